package org.nacre.replay;

import org.nacre.model.event.OrderEvent;

/**
 * Your trading logic. Override the methods that you need, and act through the {@link Market} that each is given, which
 * also sets timers.
 *
 * <p>All calls come on the thread that runs the backtest, one at a time, and take no simulated time. The exchange's news
 * comes in batches, one for each instant. A batch first updates the market, then makes the calls for its trades, fills
 * and events in the order in which they happened, and last calls {@link #onBook}. An exception that you throw ends the
 * backtest and reaches its caller unchanged.
 */
public interface Strategy {
    /** Called once, at the time of the recording's first row and before any other call. */
    default void onStart(Market market) {}

    /**
     * Called when the recording has changed the book, the away quote has changed, or a halt has begun or ended. Your own
     * commands do not cause this call, so you can answer it with an order and not be called again for that.
     */
    default void onBook(Market market) {}

    /** Called for each trade that the recording reports, as it was recorded. */
    default void onTrade(Market market, RecordedTrade trade) {}

    /** Called when shares of one of your orders have traded. */
    default void onFill(Market market, Fill fill) {}

    /**
     * Called when anything else has happened to one of your orders: it was accepted, rejected, placed on the book, moved,
     * replaced or cancelled, or a cancel came too late. The event names the rule that applied.
     */
    default void onOrder(Market market, OrderEvent event) {}

    /** Called once, at the time of the recording's last row. What you submit now never arrives. */
    default void onEnd(Market market) {}
}
