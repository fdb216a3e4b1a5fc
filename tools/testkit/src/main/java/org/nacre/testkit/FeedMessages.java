package org.nacre.testkit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.feed.Added;
import org.nacre.model.feed.Changed;
import org.nacre.model.feed.Executed;
import org.nacre.model.feed.FeedRefresh;
import org.nacre.model.feed.HiddenTrade;
import org.nacre.model.feed.Removed;
import org.nacre.model.feed.TradingStatus;
import org.nacre.model.feed.internal.ImmutableAdded;
import org.nacre.model.feed.internal.ImmutableChanged;
import org.nacre.model.feed.internal.ImmutableExecuted;
import org.nacre.model.feed.internal.ImmutableFeedRefresh;
import org.nacre.model.feed.internal.ImmutableHiddenTrade;
import org.nacre.model.feed.internal.ImmutableRemoved;
import org.nacre.model.feed.internal.ImmutableTradingStatus;

/**
 * Makes messages of the public feed, to unit-test a consumer with no engine. It numbers messages and trades from 1.
 *
 * <pre>{@code
 * FeedMessages feed = FeedMessages.of("XYZ");
 * consumer.accept(feed.status(Phase.CONTINUOUS));
 * consumer.accept(feed.added(1, Side.BUY, 300, Price.parse("10.00")));
 * feed.removed(1); // made but not delivered, so the consumer meets a gap
 * consumer.accept(feed.hiddenTrade(100, Price.parse("10.01")));
 * }</pre>
 *
 * <p>It does not check that the messages fit one another, so you can also make a feed that is wrong.
 */
public final class FeedMessages {
    private String symbol;
    private long sequence;
    private long tradeId;

    private FeedMessages(String symbol) {
        this.symbol = requireNonNull(symbol, "symbol");
    }

    /** Returns a maker whose messages are about this symbol. */
    public static FeedMessages of(String symbol) {
        return new FeedMessages(symbol);
    }

    /** Makes the later messages about another symbol. Their numbers go on. */
    public FeedMessages symbol(String other) {
        symbol = requireNonNull(other, "symbol");
        return this;
    }

    /** Returns that the symbol has entered a phase. */
    public TradingStatus status(Phase phase) {
        return ImmutableTradingStatus.of(++sequence, symbol, phase);
    }

    /** Returns that shares are displayed under a new feed id. */
    public Added added(long feedId, Side side, long size, Price price) {
        return ImmutableAdded.of(++sequence, symbol, feedId, side, price, size, false);
    }

    /** Returns that shares are displayed and marked as retail. */
    public Added addedRetail(long feedId, Side side, long size, Price price) {
        return ImmutableAdded.copyOf(added(feedId, side, size, price)).withRetail(true);
    }

    /** Returns that displayed shares have this size and price now. */
    public Changed changed(long feedId, long size, Price price) {
        return ImmutableChanged.of(++sequence, symbol, feedId, price, size);
    }

    /** Returns that displayed shares traded. */
    public Executed executed(long feedId, long size, Price price) {
        return ImmutableExecuted.of(++sequence, symbol, feedId, ++tradeId, size, price);
    }

    /** Returns that displayed shares are gone. */
    public Removed removed(long feedId) {
        return ImmutableRemoved.of(++sequence, symbol, feedId);
    }

    /** Returns that shares traded which were not displayed. */
    public HiddenTrade hiddenTrade(long size, Price price) {
        return ImmutableHiddenTrade.of(++sequence, symbol, ++tradeId, size, price);
    }

    /** Returns a refresh as of the last message made, with these phases and these displayed shares. */
    public FeedRefresh refresh(Map<String, Phase> phases, List<Added> displayed) {
        return ImmutableFeedRefresh.of(
                sequence,
                ImmutableMap.copyOf(phases),
                displayed.stream()
                        .<Added>map(added -> ImmutableAdded.copyOf(added).withSequence(sequence))
                        .toList());
    }
}
