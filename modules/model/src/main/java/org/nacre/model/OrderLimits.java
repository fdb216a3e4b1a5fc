package org.nacre.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.immutables.value.Value;
import org.nacre.model.internal.check.Phrase;
import org.nacre.model.internal.check.Require;

/** What a port or an MPID allows in one order (Rules 2614(a)(1)(ix), 2618(a)). Each is off unless set. */
@Value.Immutable
public abstract class OrderLimits {
    OrderLimits() {}

    /** Returns no limits. */
    public static OrderLimits none() {
        return ImmutableOrderLimits.builder().build();
    }

    /** Returns the price protection that replaces the exchange's default. */
    public abstract Optional<PriceProtection> protection();

    /** Returns the most shares in one order. */
    public abstract OptionalLong maxShares();

    /** Returns the most dollars, quantity times limit, in one order. */
    public abstract Optional<BigDecimal> maxNotional();

    /** Returns a copy with this price protection. */
    public abstract OrderLimits withProtection(PriceProtection protection);

    /** Returns a copy that refuses orders of more shares. */
    public abstract OrderLimits withMaxShares(long shares);

    /** Returns a copy that refuses orders of more dollars. */
    public abstract OrderLimits withMaxNotional(BigDecimal dollars);

    @Value.Check
    OrderLimits normalize() {
        maxShares()
                .ifPresent(
                        shares -> checkArgument(shares >= 0, "a share limit must not be negative, as %s is", shares));
        Optional<BigDecimal> notional = maxNotional().map(dollars -> Require.notional(dollars, "notional limit"));
        return notional.equals(maxNotional())
                ? this
                : ImmutableOrderLimits.copyOf(this).withMaxNotional(notional);
    }

    /** Returns a short text for people, such as {@code max-shares=500}. */
    @Override
    public final String toString() {
        return equals(none())
                ? "no limits"
                : Phrase.of()
                        .with("protection", protection())
                        .with("max-shares", maxShares())
                        .with("max-notional", maxNotional().map(BigDecimal::toPlainString))
                        .toString();
    }
}
