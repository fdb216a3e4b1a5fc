package org.nacre.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.internal.check.Phrase;
import org.nacre.model.internal.check.Require;

/** An equity or an option series that the exchange trades. */
@Value.Immutable
public abstract class Instrument {
    Instrument() {}

    /** Returns an equity with a round lot of 100 and no prior close. */
    public static Instrument equity(String symbol) {
        return ImmutableInstrument.builder()
                .symbol(symbol)
                .option(false)
                .ticks(Ticks.EQUITY)
                .roundLot(100)
                .build();
    }

    /** Returns an option series with {@link Ticks#NICKEL} ticks. Its round lot is one contract. */
    public static Instrument option(String symbol) {
        return ImmutableInstrument.builder()
                .symbol(symbol)
                .option(true)
                .ticks(Ticks.NICKEL)
                .roundLot(1)
                .build();
    }

    /** Returns the symbol: any text of up to 256 characters, such as an OSI name with its spaces. */
    public abstract String symbol();

    /** Returns whether the options rules apply, and not the equities rules. */
    public abstract boolean isOption();

    /** Returns the tick table. */
    public abstract Ticks ticks();

    /** Returns the least size that makes a quote or a last sale (Rule 2610). */
    public abstract long roundLot();

    /** Returns the primary market's last official close, adjusted for corporate actions. */
    public abstract Optional<Price> priorClose();

    /** Returns a copy of an option series with this tick table. */
    public abstract Instrument withTicks(Ticks ticks);

    /** Returns a copy of an equity with this round lot. */
    public abstract Instrument withRoundLot(long roundLot);

    /** Returns a copy with this prior close, the reference of the risk checks until there is a last sale. */
    public abstract Instrument withPriorClose(Price priorClose);

    @Value.Check
    void check() {
        Require.name(symbol(), "a symbol");
        Require.quantity(roundLot(), "a round lot");
        priorClose().ifPresent(close -> Require.price(close.micros(), "a prior close"));
        checkArgument(
                isOption() != (ticks() == Ticks.EQUITY),
                "an %s cannot have %s ticks",
                isOption() ? "option" : "equity",
                ticks());
        checkArgument(!isOption() || roundLot() == 1, "an option's round lot is 1, not %s", roundLot());
    }

    /** Returns a short text for people, such as {@code XYZ close=10.00}. */
    @Override
    public final String toString() {
        Instrument plain = isOption() ? option(symbol()) : equity(symbol());
        return Phrase.of(symbol())
                .when(isOption(), "option")
                .with("close", priorClose())
                .unless(plain.roundLot(), "lot", roundLot())
                .unless(plain.ticks(), "ticks", ticks())
                .toString();
    }
}
