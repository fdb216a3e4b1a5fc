package org.nacre.model.command;

import java.util.Optional;
import java.util.OptionalLong;
import org.immutables.value.Value;
import org.nacre.model.Price;
import org.nacre.model.internal.check.Require;

/** The best protected bid and offer of other markets, in place of the last. Submitting one off its tick throws. */
@Value.Immutable
public abstract class AwayQuote extends MarketCommand {
    AwayQuote() {}

    /** Returns a quote of one round lot on each side. */
    public static AwayQuote of(String symbol, Price bid, Price offer) {
        return ImmutableAwayQuote.of(
                symbol, Optional.of(bid), OptionalLong.empty(), Optional.of(offer), OptionalLong.empty());
    }

    /** Returns a quote with neither side. */
    public static AwayQuote none(String symbol) {
        return ImmutableAwayQuote.of(
                symbol, Optional.empty(), OptionalLong.empty(), Optional.empty(), OptionalLong.empty());
    }

    @Override
    public abstract String symbol();

    /** Returns the bid, if there is one. */
    public abstract Optional<Price> bid();

    /** Returns the bid's size, if it is not one round lot by default. */
    public abstract OptionalLong bidSize();

    /** Returns the offer, if there is one. */
    public abstract Optional<Price> offer();

    /** Returns the offer's size, if it is not one round lot by default. */
    public abstract OptionalLong offerSize();

    /** Returns a copy with this bid. */
    public abstract AwayQuote withBid(Price bid);

    /** Returns a copy with this size at the bid. */
    public abstract AwayQuote withBidSize(long size);

    /** Returns a copy with this offer. */
    public abstract AwayQuote withOffer(Price offer);

    /** Returns a copy with this size at the offer. */
    public abstract AwayQuote withOfferSize(long size);

    @Value.Check
    void check() {
        bid().ifPresent(price -> Require.price(price.micros(), "an away bid"));
        offer().ifPresent(price -> Require.price(price.micros(), "an away offer"));
        bidSize().ifPresent(size -> Require.quantity(size, "an away bid's size"));
        offerSize().ifPresent(size -> Require.quantity(size, "an away offer's size"));
    }

    /** Returns a short text for people, such as {@code away XYZ 9.99(200) x 10.01}. */
    @Override
    public final String toString() {
        return "away " + symbol() + " " + side(bid(), bidSize()) + " x " + side(offer(), offerSize());
    }

    private static String side(Optional<Price> price, OptionalLong size) {
        return price.map(Price::toString).orElse("-") + (size.isPresent() ? "(" + size.getAsLong() + ")" : "");
    }
}
