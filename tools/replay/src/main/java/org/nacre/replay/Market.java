package org.nacre.replay;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Command;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.Quote;

/**
 * What a {@link Strategy} knows and can do. Every answer is made from the news that has reached the strategy, so with a
 * data latency it describes the exchange as it stood that long ago. Use it only inside the strategy's calls and timers.
 */
public interface Market {
    /** Returns the symbol that orders must name. */
    String symbol();

    /** Returns the simulated time, Eastern. A recording that gives no date is taken to be of 1970-01-01. */
    LocalDateTime time();

    /**
     * Returns a side's best prices on this exchange, best first, with the shares displayed at each. They include your own
     * displayed shares, as the public feed does.
     */
    List<PriceLevel> depth(Side side, int most);

    /** Returns the highest bid for {@code BUY} or the lowest offer for {@code SELL}, whether shown here or away. */
    Optional<Price> best(Side side);

    /** Returns the best bid and offer of the other markets. It is empty if the backtest has no away file. */
    Quote awayQuote();

    /** Returns whether trading is halted. Orders and replaces are then refused, and cancels still work. */
    boolean isHalted();

    /** Returns the shares that you have bought less those that you have sold. */
    long position();

    /** Returns your dollars: sales less purchases, less fees, plus rebates. */
    BigDecimal cash();

    /** Returns your open orders, oldest first. An order is among them once the exchange's answer has reached you. */
    List<OrderView> orders();

    /** Returns one of {@link #orders}. */
    Optional<OrderView> order(long id);

    /** Returns an order's place in the queue: the shares that trade before it at its price. It has none unless it rests. */
    OptionalLong sharesAhead(long id);

    /**
     * Sends a {@code NewOrder}, {@code Replace} or {@code Cancel}. It reaches the exchange after the order latency, and
     * never before this call of the strategy has returned. Ids are yours to choose, and must be unique among open orders.
     *
     * @throws IllegalArgumentException if it is another command, or its id is negative
     */
    void submit(Command command);

    /** Sets a timer. The task runs after the news of that instant, or at once after this call if the time has passed. */
    void at(LocalDateTime time, Runnable task);

    /**
     * Sets a timer for so long from now.
     *
     * @throws IllegalArgumentException if the delay is negative
     */
    void after(Duration delay, Runnable task);
}
