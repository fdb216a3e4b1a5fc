package org.nacre.testkit.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.engine.Engine;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.Trade;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.testkit.day.Day;

/** One flow, played through Nacre and a user's book side by side. */
final class Duel {
    /** Each of the two texts is a clause whose subject is a book. */
    record Mismatch(String expected, String actual, Optional<Throwable> thrown) {}

    private final Day flow;
    private final BookAdapter book;
    private final Engine engine;
    private final List<String> ours = new ArrayList<>();
    private final List<String> theirs = new ArrayList<>();
    private final BookAdapter.Trades trades =
            (buy, sell, quantity, price) -> theirs.add(trade(buy, sell, quantity, price));
    private boolean rejected;

    Duel(Day flow, BookAdapter book) {
        this.flow = flow;
        this.book = book;
        engine = flow.engine().onEvent(this::hear).build();
    }

    /**
     * Plays up to the first difference. Shrinking can make a flow that the book was promised it would never get, such as one
     * with an invalid order. Such a flow counts as having no difference.
     */
    Optional<BookDifference> play() {
        List<Command> commands = flow.commands();
        for (int i = 0; i < commands.size(); i++) {
            ours.clear();
            theirs.clear();
            Optional<Runnable> call = callFor(commands.get(i));
            engine.submit(commands.get(i));
            if (call.isEmpty() || rejected) {
                break;
            }
            Optional<Mismatch> mismatch = compare(call.get());
            if (mismatch.isPresent()) {
                return Optional.of(
                        new BookDifference(new Day(flow.setUp(), commands.subList(0, i + 1)), mismatch.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<Runnable> callFor(Command command) {
        if (command instanceof NewOrder order) {
            return Optional.of(() -> book.submit(order, trades));
        } else if (command instanceof Cancel cancel) {
            return Optional.of(() -> book.cancel(cancel.orderId(), trades));
        } else if (command instanceof AwayQuote quote) {
            return Optional.of(() -> book.awayQuote(quote, trades));
        }
        Replace replace = (Replace) command;
        return engine.order(replace.orderId()).flatMap(order -> callFor(replace, order));
    }

    /** Nacre's replace names a total that includes fills. Most books think in open shares, so the adapter gets those. */
    private Optional<Runnable> callFor(Replace replace, OrderView order) {
        long open = replace.quantity().orElse(order.quantity()) - order.filled();
        Price limit = replace.price().or(order::limit).orElseThrow();
        return featureOf(replace, order)
                .filter(book.features()::contains)
                .map(feature -> feature == BookFeature.REDUCE
                        ? () -> book.reduce(order.id(), open, trades)
                        : () -> book.replace(order.id(), open, limit, trades));
    }

    /** What a replace asks of a book: nothing if it changes nothing, or amounts to a cancel. */
    static Optional<BookFeature> featureOf(Replace replace, OrderView order) {
        long total = replace.quantity().orElse(order.quantity());
        boolean moves = replace.price().isPresent() && !replace.price().equals(order.limit());
        if (total == order.quantity()) {
            return moves ? Optional.of(BookFeature.REPRICE) : Optional.empty();
        }
        return total <= order.filled()
                ? Optional.empty()
                : Optional.of(moves || total > order.quantity() ? BookFeature.RESIZE : BookFeature.REDUCE);
    }

    private Optional<Mismatch> compare(Runnable call) {
        try {
            call.run();
            if (!theirs.equals(ours)) {
                return Optional.of(new Mismatch(trades(ours), trades(theirs), Optional.empty()));
            }
            return Stream.of(Side.values())
                    .flatMap(side -> compareDepth(side).stream())
                    .findFirst();
        } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
            return Optional.of(new Mismatch(trades(ours), "throws " + thrown, Optional.of(thrown)));
        }
    }

    private Optional<Mismatch> compareDepth(Side side) {
        return book.depth(side).flatMap(actual -> {
            Map<Price, Long> expected = engine.market(FlowMaker.STOCK.symbol()).depth(side).stream()
                    .collect(Collectors.toMap(PriceLevel::price, PriceLevel::size));
            return expected.equals(actual)
                    ? Optional.empty()
                    : Optional.of(new Mismatch(depth(side, expected), depth(side, actual), Optional.empty()));
        });
    }

    private void hear(Event event) {
        if (event instanceof Trade trade) {
            ours.add(trade(trade.buyOrderId(), trade.sellOrderId(), trade.quantity(), trade.price()));
        }
        rejected |= event instanceof OrderRejected
                || (event instanceof ChangeRefused && !event.reason().equals(Reason.UNKNOWN_ORDER));
    }

    private static String trade(long buy, long sell, long quantity, Price price) {
        return Day.name(buy) + "/" + Day.name(sell) + " " + quantity + "@" + price;
    }

    private static String trades(List<String> trades) {
        return "trades " + (trades.isEmpty() ? "nothing" : String.join(", ", trades));
    }

    private static String depth(Side side, Map<Price, Long> levels) {
        String what = side == Side.BUY ? "bids" : "offers";
        return levels.isEmpty()
                ? "shows no " + what
                : new TreeMap<>(levels)
                        .entrySet().stream()
                                .map(level -> level.getValue() + "@" + level.getKey())
                                .collect(Collectors.joining(", ", "shows the " + what + " ", ""));
    }
}
