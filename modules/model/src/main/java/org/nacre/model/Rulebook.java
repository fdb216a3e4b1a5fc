package org.nacre.model;

import java.util.Set;
import java.util.stream.Collectors;
import org.immutables.value.Value;
import org.nacre.model.internal.check.Phrase;
import org.nacre.model.internal.check.Require;

/** What the exchange sets for a whole day: fees, hours, risk defaults, and which amendments are in force. */
@Value.Immutable
public abstract class Rulebook {
    Rulebook() {}

    /** Returns the rulebook as the five filings leave it, with a $0.15 collar and protection of $0.50 and 10%. */
    public static Rulebook standard() {
        return ImmutableRulebook.builder()
                .fees(FeeSchedule.standard())
                .hours(TradingHours.standard())
                .collar(Price.parse("0.15"))
                .protection(PriceProtection.of(Price.parse("0.50"), Percent.parse("10%")))
                .build();
    }

    /** Returns the fees that the Post Only test uses. */
    public abstract FeeSchedule fees();

    /** Returns the day's times. */
    public abstract TradingHours hours();

    /** Returns the Trading Collar's dollar value: its width is never less (Rule 2618(b)(1)(E)). */
    public abstract Price collar();

    /** Returns the price protection of orders whose port and MPID set none. */
    public abstract PriceProtection protection();

    abstract Set<Amendment> switchedOff();

    /** Returns whether this amendment is in force. */
    public final boolean has(Amendment amendment) {
        return !switchedOff().contains(amendment);
    }

    /** Returns a copy in which this amendment was never made. */
    public final Rulebook without(Amendment amendment) {
        return ImmutableRulebook.builder().from(this).addSwitchedOff(amendment).build();
    }

    /** Returns a copy with these fees. */
    public abstract Rulebook withFees(FeeSchedule fees);

    /** Returns a copy with these hours. */
    public abstract Rulebook withHours(TradingHours hours);

    /** Returns a copy with this dollar value for the collar, from 0 to $10,000,000. */
    public abstract Rulebook withCollar(Price collar);

    /** Returns a copy with this default price protection. */
    public abstract Rulebook withProtection(PriceProtection protection);

    @Value.Check
    void check() {
        Require.amount(collar().micros(), "the collar's dollar value");
    }

    /** Returns a short text for people, such as {@code rulebook without=SR-PEARL-2025-50}. */
    @Override
    public final String toString() {
        Rulebook standard = standard();
        String without =
                switchedOff().stream().sorted().map(Amendment::toString).collect(Collectors.joining(","));
        return equals(standard)
                ? "standard rulebook"
                : Phrase.of("rulebook")
                        .unless("", "without", without)
                        .when(!fees().equals(standard.fees()), fees())
                        .when(!hours().equals(standard.hours()), hours())
                        .unless(standard.collar(), "collar", collar())
                        .unless(standard.protection(), "protection", protection())
                        .toString();
    }
}
