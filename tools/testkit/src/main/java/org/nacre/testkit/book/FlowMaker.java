package org.nacre.testkit.book;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Side;
import org.nacre.model.Sliding;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.view.OrderView;
import org.nacre.scenario.SetUp;
import org.nacre.testkit.day.Day;
import org.nacre.testkit.day.Dice;

/** Makes a flow from only the features that a book has. An engine plays along, and what it would refuse is left out. */
final class FlowMaker {
    static final Instrument STOCK = Instrument.equity("XYZ");

    /** So close together that no collar or price protection is ever reached. */
    private static final List<Price> CENTS = prices("9.96 9.97 9.98 9.99 10.00 10.01 10.02 10.03 10.04");

    private static final List<Price> AROUND_A_DOLLAR = prices("0.9950 0.9990 0.9997 0.9998 0.9999 1.00 1.01 1.02 1.03");

    private final Dice dice;
    private final Set<BookFeature> features;
    private final Map<BookFeature, Integer> chances = new EnumMap<>(BookFeature.class);
    private final List<Price> ladder;
    private final int spread;
    private final SetUp setUp;
    private final Engine engine;
    private final List<Command> commands = new ArrayList<>();
    private long lastId;
    private boolean rejected;

    private FlowMaker(Set<BookFeature> features, long seed) {
        this.features = features;
        dice = new Dice(seed);
        for (BookFeature feature : BookFeature.values()) {
            chances.put(feature, features.contains(feature) ? dice.pick(0, 10, 20, 40) : 0);
        }
        ladder = features.contains(BookFeature.SUB_DOLLAR) && dice.percent(50) ? AROUND_A_DOLLAR : CENTS;
        spread = dice.between(1, 4);
        List<Port> ports =
                features.contains(BookFeature.SELF_TRADE_PREVENTION) ? List.of(Port.of("A"), Port.of("B")) : List.of();
        setUp = new SetUp(Rulebook.standard(), LocalTime.of(10, 0), List.of(STOCK), ports, List.of());
        engine = new Day(setUp, List.of())
                .engine()
                .onEvent(event -> rejected |= event instanceof OrderRejected)
                .build();
    }

    static Day make(Set<BookFeature> features, long seed) {
        return new FlowMaker(features, seed).make();
    }

    private Day make() {
        for (int left = dice.between(5, 100); left > 0; left--) {
            int roll = dice.between(0, 99);
            if (roll < 12 && lastId > 0) {
                play(Cancel.of(dice.between(1, (int) lastId)));
            } else if (roll < 30) {
                replace().ifPresent(this::play);
            } else if (roll < 42 && features.contains(BookFeature.AWAY_QUOTES)) {
                play(AwayQuote.of(STOCK.symbol(), price(Side.BUY), price(Side.SELL)));
            } else {
                play(order());
            }
        }
        // Two last orders trade with whatever rests, which shows the queues of a book that cannot tell its depth.
        long id = lastId + 1;
        play(NewOrder.limit(id, STOCK.symbol(), Side.BUY, 100_000, ladder.get(ladder.size() - 1)));
        play(Cancel.of(id));
        play(NewOrder.limit(id + 1, STOCK.symbol(), Side.SELL, 100_000, ladder.get(0)));
        return new Day(setUp, commands);
    }

    private void play(Command command) {
        rejected = false;
        engine.submit(command);
        if (!rejected) {
            commands.add(command);
            lastId = command instanceof NewOrder order ? order.id() : lastId;
        }
    }

    private NewOrder order() {
        Side side = dice.pick(Side.BUY, Side.SELL);
        long quantity = quantity();
        boolean market = has(BookFeature.MARKET) && dice.percent(50);
        NewOrder order = market
                ? NewOrder.market(lastId + 1, STOCK.symbol(), side, quantity)
                : NewOrder.limit(lastId + 1, STOCK.symbol(), side, quantity, price(side));
        if (!market) {
            order = order.with(timeInForce()).with(display());
        }
        if (has(BookFeature.MINIMUM_QUANTITY)) {
            order = order.with(Instructions.minimum(Math.min(quantity, quantity())));
            order = dice.percent(40) ? order.with(Instructions.aggregate()) : order;
        }
        order = has(BookFeature.POST_ONLY) ? order.with(Instructions.postOnly()) : order;
        order = has(BookFeature.ISO) ? order.with(Instructions.iso()) : order;
        if (features.contains(BookFeature.SELF_TRADE_PREVENTION) && dice.percent(60)) {
            order = order.withPort(dice.pick("A", "B"))
                    .with(Instructions.preventSelfTrade(
                            SelfTradePrevention.of(dice.pick(SelfTradePrevention.Mode.values()))));
        }
        return order;
    }

    private Instructions timeInForce() {
        if (has(BookFeature.IOC)) {
            return Instructions.ioc();
        }
        return has(BookFeature.FOK) ? Instructions.fok() : Instructions.none();
    }

    private Instructions display() {
        if (has(BookFeature.HIDDEN)) {
            return Instructions.hidden();
        } else if (has(BookFeature.MIDPOINT_PEG)) {
            return Instructions.midpointPeg();
        } else if (has(BookFeature.PRIMARY_PEG)) {
            return Instructions.primaryPeg()
                    .and(
                            dice.percent(50)
                                    ? Instructions.none()
                                    : Instructions.offset(Price.parse(dice.pick("0.01", "-0.01"))));
        }
        Instructions reserve =
                has(BookFeature.RESERVE) ? Instructions.reserve(dice.pick(100, 200)) : Instructions.none();
        return has(BookFeature.SLIDING) ? reserve.and(Instructions.slide(dice.pick(Sliding.values()))) : reserve;
    }

    private Optional<Replace> replace() {
        List<OrderView> open = engine.market(STOCK.symbol()).orders();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        OrderView order = dice.pick(open);
        Replace resized = Replace.of(order.id()).withQuantity(order.filled() + quantity());
        Price limit = price(order.side());
        Replace replace = dice.pick(
                resized, resized.withPrice(limit), Replace.of(order.id()).withPrice(limit));
        return Duel.featureOf(replace, order).filter(features::contains).map(feature -> replace);
    }

    /** Mostly on the order's own side of the middle, so that queues build up. */
    private Price price(Side side) {
        int back = dice.percent(70) ? dice.between(0, spread) : -dice.between(0, spread);
        return ladder.get(ladder.size() / 2 + (side == Side.BUY ? -back : back));
    }

    private long quantity() {
        return dice.percent(75) ? 100L * dice.between(1, 5) : dice.between(1, 350);
    }

    private boolean has(BookFeature feature) {
        return dice.percent(chances.getOrDefault(feature, 0));
    }

    private static List<Price> prices(String all) {
        return Stream.of(all.split(" ")).map(Price::parse).toList();
    }
}
