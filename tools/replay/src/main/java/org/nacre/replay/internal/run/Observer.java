package org.nacre.replay.internal.run;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.OrderEvent;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.internal.book.BookListener.Party;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.book.RecordedBook;

/** Watches a run from the exchange's side, with no latency, to write a report. */
public interface Observer {
    /** The run begins. */
    default void start(String symbol, Clock clock, Recording recording) {}

    /** This is the book after each data row from {@code first} to {@code last}. All but the first are of other symbols. */
    default void rows(long first, long last, RecordedBook book) {}

    /** Two orders traded. There is no taker in an auction. */
    default void trade(Price price, long shares, @Nullable Side taker, Party buyer, Party seller) {}

    /** Something other than a fill happened to an own order. */
    default void event(OrderEvent event) {}

    /** An own order traded. */
    default void fill(OwnFill fill) {}

    /** A resting own order has a new place in its queue, or a new size. */
    default void place(long id, Price price, long ahead, long open) {}

    /** The replay has something to say of an own order that the engine's events do not. */
    default void note(long id, String text) {}

    /** The midpoint or the account has changed. */
    default void value(Valuation valuation) {}
}
