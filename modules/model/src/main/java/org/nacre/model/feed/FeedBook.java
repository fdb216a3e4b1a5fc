package org.nacre.model.feed;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.Quote;
import org.nacre.model.view.internal.ImmutablePriceLevel;
import org.nacre.model.view.internal.ImmutableQuote;

/**
 * The displayed book of every symbol, rebuilt from the public feed alone.
 *
 * <pre>{@code
 * FeedBook book = FeedBook.create();
 * Engine engine = Engine.builder().addInstrument(Instrument.equity("XYZ")).onFeed(book).build();
 * }</pre>
 *
 * <p>It must see every message, in order and on one thread, either from the first or from a {@link #refresh}.
 */
public final class FeedBook implements Consumer<FeedMessage> {
    private final Map<Long, Shown> byId = new HashMap<>();
    private final Map<String, Depth> bySymbol = new HashMap<>();
    private long sequence;
    private long refreshedAt;

    private FeedBook() {}

    /** Returns a book that has seen no message. */
    public static FeedBook create() {
        return new FeedBook();
    }

    /**
     * Applies the next message. One that the last refresh already covers is ignored.
     *
     * @throws IllegalArgumentException if it is out of sequence or does not fit the book, which is then unchanged
     */
    @Override
    public void accept(FeedMessage message) {
        if (refreshedAt > 0 && message.sequence() <= refreshedAt) {
            return;
        }
        checkArgument(
                message.sequence() == sequence + 1,
                "feed message %s came after %s: to go on past a gap, refresh the book",
                message.sequence(),
                sequence);
        if (message instanceof Added added) {
            add(added);
        } else if (message instanceof Changed changed) {
            put(changed.feedId(), new Shown(remove(changed.feedId()).levels(), changed.price(), changed.size()));
        } else if (message instanceof Executed executed) {
            Shown before = find(executed.feedId());
            checkArgument(
                    executed.size() <= before.size(), "feed id %s shows only %s", executed.feedId(), before.size());
            remove(executed.feedId());
            put(executed.feedId(), new Shown(before.levels(), before.price(), before.size() - executed.size()));
        } else if (message instanceof Removed removed) {
            remove(removed.feedId());
        } else if (message instanceof TradingStatus status) {
            depthOf(status.symbol()).phase = status.phase();
        }
        sequence++;
    }

    /** Forgets what it knew, and goes on from this refresh. That is how to join a feed late, or get past a gap. */
    public void refresh(FeedRefresh refresh) {
        sequence = refresh.sequence();
        refreshedAt = sequence;
        byId.clear();
        bySymbol.clear();
        refresh.phases().forEach((symbol, phase) -> depthOf(symbol).phase = phase);
        refresh.displayed().forEach(this::add);
    }

    /** Returns the number of the last message that the book reflects, or 0. */
    public long sequence() {
        return sequence;
    }

    /** Returns every display price of a side with the shares shown there, best first. */
    public List<PriceLevel> depth(String symbol, Side side) {
        return levels(symbol, side).collect(toImmutableList());
    }

    /** Returns the best display price of each side, odd lots included. */
    public Quote top(String symbol) {
        return ImmutableQuote.of(
                levels(symbol, Side.BUY).findFirst(), levels(symbol, Side.SELL).findFirst());
    }

    /** Returns the symbol's phase: closed until the feed says otherwise. */
    public Phase phase(String symbol) {
        Depth depth = bySymbol.get(symbol);
        return depth == null ? Phase.CLOSED : depth.phase;
    }

    private Stream<PriceLevel> levels(String symbol, Side side) {
        return Stream.ofNullable(bySymbol.get(symbol))
                .flatMap(depth -> depth.side(side).entrySet().stream())
                .map(level -> ImmutablePriceLevel.of(level.getKey(), level.getValue()));
    }

    private void add(Added added) {
        checkArgument(!byId.containsKey(added.feedId()), "feed id %s is already displayed", added.feedId());
        put(added.feedId(), new Shown(depthOf(added.symbol()).side(added.side()), added.price(), added.size()));
    }

    private Depth depthOf(String symbol) {
        return bySymbol.computeIfAbsent(symbol, unused -> new Depth());
    }

    private void put(long feedId, Shown shown) {
        if (shown.size() > 0) {
            byId.put(feedId, shown);
            shown.levels().merge(shown.price(), shown.size(), Long::sum);
        }
    }

    private Shown remove(long feedId) {
        Shown shown = find(feedId);
        byId.remove(feedId);
        shown.levels()
                .computeIfPresent(shown.price(), (price, size) -> size == shown.size() ? null : size - shown.size());
        return shown;
    }

    private Shown find(long feedId) {
        Shown shown = byId.get(feedId);
        if (shown == null) {
            throw new IllegalArgumentException("feed id " + feedId + " is not displayed");
        }
        return shown;
    }

    private record Shown(Map<Price, Long> levels, Price price, long size) {}

    private static final class Depth {
        final Map<Price, Long> bids = new TreeMap<>(Comparator.reverseOrder());
        final Map<Price, Long> offers = new TreeMap<>();
        Phase phase = Phase.CLOSED;

        Map<Price, Long> side(Side side) {
            return side == Side.BUY ? bids : offers;
        }
    }

    /** Returns a short text for people, such as {@code feed book of 2 symbols at message 17}. */
    @Override
    public String toString() {
        return "feed book of " + bySymbol.size() + " symbols at message " + sequence;
    }
}
