package org.nacre.testkit.check;

import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.Trade;
import org.nacre.model.feed.Added;
import org.nacre.model.feed.Changed;
import org.nacre.model.feed.Executed;
import org.nacre.model.feed.FeedBook;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.feed.HiddenTrade;
import org.nacre.model.feed.Removed;
import org.nacre.model.feed.TradingStatus;
import org.nacre.model.view.PriceLevel;
import org.nacre.testkit.shadow.Market;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Shadow;

/**
 * Invariant 10: the public feed alone rebuilds the displayed book, and reveals no hidden order, reserve or working price
 * before it trades. So each size and price that it shows is one that an order displayed, and it prints each trade once.
 */
final class FeedRebuildsBook extends Checker {
    /** What the market may see of an order. */
    private record Display(String symbol, Side side, Price price, long size, boolean retail) {}

    /** What the market may see of a trade. */
    private record Print(String symbol, long size, Price price, boolean displayed) {}

    private final FeedBook book = FeedBook.create();
    private final Map<Long, Display> displays = new HashMap<>();
    private final List<Print> prints = new ArrayList<>();
    private Set<Display> allowed = new HashSet<>();

    FeedRebuildsBook(List<? extends FeedMessage> firstMessages) {
        firstMessages.forEach(this::read);
    }

    @Override
    void judge(Event event, Shadow shadow) {
        if (event instanceof OrderPriced priced) {
            allow(shadow.order(priced.orderId()), priced.displayPrice().orElse(null), priced.shown());
        } else if (event instanceof OrderReplaced replace) {
            allowShrinking(shadow.order(replace.orderId()), replace.open());
        } else if (event instanceof OrderDecremented decrement) {
            allowShrinking(shadow.order(decrement.orderId()), decrement.open());
        } else if (event instanceof Trade trade) {
            Side side = trade.takerSide().orElse(null);
            boolean displayed = side != null && shadow.order(trade, side.opposite()).shown > 0;
            prints.add(new Print(trade.symbol(), trade.quantity(), trade.price(), displayed));
            if (side != null) {
                Order taker = shadow.order(trade, side);
                allowShrinking(taker, taker.open - trade.quantity());
            }
        }
    }

    private void allowShrinking(Order order, long open) {
        allow(order, order.display, min(order.shown, open));
    }

    private void allow(Order order, @Nullable Price price, long size) {
        if (price != null) {
            allowed.add(new Display(order.sent.symbol(), order.side, price, size, order.isRetailIdentified()));
        }
    }

    @Override
    void judge(Step step, Shadow shadow) {
        step.feed().forEach(this::read);
        require(prints.isEmpty(), "the feed left out %s", prints);
        allowed = new HashSet<>();
        for (Market market : step.markets(shadow)) {
            requireSame("the feed's phase", market, book.phase(market.instrument.symbol()), market.phase);
        }
    }

    private void read(FeedMessage message) {
        try {
            book.accept(message);
        } catch (IllegalArgumentException e) {
            require(false, "%s", e.getMessage());
        }
        if (message instanceof TradingStatus) {
            return;
        }
        if (message instanceof Removed removed) {
            displays.remove(removed.feedId());
            return;
        }
        require(book.phase(message.symbol()) == Phase.CONTINUOUS, "published outside continuous trading: %s", message);
        if (message instanceof Added added) {
            show(
                    added.feedId(),
                    new Display(added.symbol(), added.side(), added.price(), added.size(), added.isRetail()));
        } else if (message instanceof Changed changed) {
            Display was = requireNonNull(displays.get(changed.feedId()));
            show(
                    changed.feedId(),
                    new Display(changed.symbol(), was.side(), changed.price(), changed.size(), was.retail()));
        } else if (message instanceof Executed executed) {
            print(new Print(executed.symbol(), executed.size(), executed.price(), true));
        } else if (message instanceof HiddenTrade hidden) {
            print(new Print(hidden.symbol(), hidden.size(), hidden.price(), false));
        }
    }

    private void show(long feedId, Display display) {
        require(allowed.contains(display), "the feed shows what no order displayed: %s", display);
        displays.put(feedId, display);
    }

    private void print(Print print) {
        requireSame("the next trade", "the feed", print, prints.isEmpty() ? null : prints.remove(0));
    }

    @Override
    void audit(Engine engine, Shadow shadow) {
        for (Market market : shadow.markets.values()) {
            String symbol = market.instrument.symbol();
            for (Side side : Side.values()) {
                List<PriceLevel> depth = book.depth(symbol, side);
                Map<Price, Long> shown = market.side(side).shown;
                require(isSame(depth, shown), "the feed gives %s %s, but its orders show %s", market, depth, shown);
                requireSame("the depth", market, engine.market(symbol).depth(side), depth);
            }
        }
    }

    private static boolean isSame(List<PriceLevel> depth, Map<Price, Long> shown) {
        Iterator<PriceLevel> levels = depth.iterator();
        for (Map.Entry<Price, Long> expected : shown.entrySet()) {
            PriceLevel level = levels.hasNext() ? levels.next() : null;
            if (level == null || !level.price().equals(expected.getKey()) || level.size() != expected.getValue()) {
                return false;
            }
        }
        return !levels.hasNext();
    }
}
