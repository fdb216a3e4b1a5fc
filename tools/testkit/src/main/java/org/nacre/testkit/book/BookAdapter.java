package org.nacre.testkit.book;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.NewOrder;

/**
 * One symbol's order book of your own, as a {@link BookComparison} drives it. Each call is carried out at once, and tells
 * {@link Trades} of every trade that it causes, in order. Orders are always valid, and no id is used twice.
 */
public interface BookAdapter {
    /** Takes the trades of one call. */
    @FunctionalInterface
    interface Trades {
        /** Reports a trade. */
        void trade(long buyId, long sellId, long quantity, Price price);
    }

    /** Returns what the book can do. It gets no order or call that needs anything else. */
    Set<BookFeature> features();

    /** Enters an order. */
    void submit(NewOrder order, Trades trades);

    /** Cancels what is left of an order. The order may be finished already, and then nothing must happen. */
    void cancel(long id, Trades trades);

    /** Leaves a resting order with fewer shares open, at least one. It keeps its place in line. */
    default void reduce(long id, long open, Trades trades) {
        throw new UnsupportedOperationException("the adapter declares REDUCE, but does not override reduce");
    }

    /** Gives a resting order this limit and so many open shares. It loses its place in line, and may trade. */
    default void replace(long id, long open, Price limit, Trades trades) {
        throw new UnsupportedOperationException(
                "the adapter declares REPRICE or RESIZE, but does not override replace");
    }

    /** Tells of the best bid and offer on other markets. */
    default void awayQuote(AwayQuote quote, Trades trades) {
        throw new UnsupportedOperationException("the adapter declares AWAY_QUOTES, but does not override awayQuote");
    }

    /**
     * Returns the shares displayed at each price of a side, if the book can tell. They are compared after every call. Without
     * them a difference shows only once it changes a trade.
     */
    default Optional<Map<Price, Long>> depth(Side side) {
        return Optional.empty();
    }
}
