package org.nacre.testkit.day;

import static java.lang.Math.min;

import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.TradingHours;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.ForceOpen;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.MemberView;
import org.nacre.model.view.OrderView;
import org.nacre.scenario.SetUp;

/**
 * Makes one day from a seed. An engine plays along, so that cancels name open orders, routes get results and halts end.
 */
public final class DayMaker {
    private static final List<String> SYMBOLS = List.of("XYZ", "ABC", "QRS");

    private final Dice dice;
    private final SetUps setUps;
    private final Orders orders;
    private final SetUp setUp;
    private final Engine engine;
    private final List<Ladder> ladders = new ArrayList<>();
    private final Deque<Instrument> late = new ArrayDeque<>();
    private final List<Command> commands = new ArrayList<>();
    private final List<Long> routed = new ArrayList<>();
    private final Deque<LocalTime> stops;
    private final boolean eventful;
    private List<Port> ports;

    private DayMaker(Scope scope, long seed) {
        dice = new Dice(seed);
        setUps = new SetUps(dice);
        orders = new Orders(dice, setUps);
        eventful = dice.percent(60);
        Rulebook rulebook = scope.rulebook().orElseGet(setUps::rulebook);
        List<Instrument> instruments = new ArrayList<>(scope.instruments());
        if (instruments.isEmpty()) {
            SYMBOLS.subList(0, dice.pick(1, 1, 1, 2, 3))
                    .forEach(symbol -> instruments.add(setUps.instrument(symbol, scope)));
            if (instruments.size() > 1 && dice.percent(30)) {
                late.add(instruments.remove(instruments.size() - 1));
            }
        }
        instruments.forEach(instrument -> ladders.add(new Ladder(instrument, dice)));
        stops = stops(rulebook.hours(), dice);
        setUp = new SetUp(rulebook, stops.getFirst(), instruments, SetUps.PORTS, List.of());
        engine = new Day(setUp, List.of()).engine().onEvent(this::note).build();
        ports = engine.ports();
    }

    /** The day of this seed. If the engine throws on a command, the day ends with that command. */
    public static Day make(Scope scope, long seed) {
        return new DayMaker(scope, seed).make();
    }

    /** The times at which the clock stops: on and around the scheduled ones, some of them jumped over. */
    private static Deque<LocalTime> stops(TradingHours hours, Dice dice) {
        NavigableSet<LocalTime> stops = new TreeSet<>();
        for (LocalTime time : List.of(
                LocalTime.MIN,
                hours.entry(),
                hours.openingRoute(),
                hours.closingRoute(),
                hours.closingRoute().plusSeconds(1),
                hours.close())) {
            if (dice.percent(60)) {
                stops.add(time);
            }
        }
        stops.add(dice.percent(70) ? hours.open() : hours.closingRoute().minusNanos(1));
        return new ArrayDeque<>(stops);
    }

    private Day make() {
        TradingHours hours = setUp.rulebook().hours();
        for (LocalTime stop : stops) {
            boolean midday = !stop.isBefore(hours.open()) && stop.isBefore(hours.closingRoute());
            boolean closed = stop.isBefore(hours.entry()) || !stop.isBefore(hours.close());
            int count = midday ? dice.between(20, 220) : dice.between(0, closed ? 4 : 16);
            if (stop.isAfter(engine.time()) && !play(MoveClock.to(stop))) {
                break;
            }
            if (!IntStream.range(0, count).allMatch(unused -> play(next()))) {
                break;
            }
        }
        return new Day(setUp, commands);
    }

    private boolean play(Command command) {
        commands.add(command);
        try {
            engine.submit(command);
        } catch (RuntimeException e) {
            // Whoever plays the day meets this again.
            return false;
        }
        if (command instanceof SetPort) {
            ports = engine.ports();
        }
        return true;
    }

    private void note(Event event) {
        if (event instanceof OrderRouted route) {
            routed.add(route.orderId());
        }
    }

    private Command next() {
        Ladder ladder = dice.pick(ladders);
        MarketView market = engine.market(ladder.symbol());
        if (market.phase() == Phase.HALTED && dice.percent(12)) {
            return Resume.of(ladder.symbol());
        }
        routed.removeIf(id -> engine.order(id).map(OrderView::away).orElse(0L) == 0);
        if (!routed.isEmpty() && dice.percent(15)) {
            return result(engine.order(dice.pick(routed)).orElseThrow());
        }
        int roll = dice.between(0, 99);
        if (roll < 62) {
            return orders.next(ladder, ports);
        } else if (roll < 76) {
            return change(market.orders(), ladder);
        } else if (roll < 91) {
            return quote(ladder);
        } else if (roll < 97 || !eventful) {
            return news(ladder);
        }
        return dice.percent(50) ? interruption(ladder) : administration(ladder);
    }

    private Command result(OrderView order) {
        if (dice.percent(55)) {
            return AwayReturn.of(order.id());
        }
        Ladder ladder = ladders.stream()
                .filter(candidate -> candidate.symbol().equals(order.symbol()))
                .findFirst()
                .orElseThrow();
        Price price = order.limit().orElseGet(() -> ladder.limit(order.side()));
        return AwayFill.of(order.id(), min(order.away(), ladder.quantity()), price);
    }

    private Command change(List<OrderView> open, Ladder ladder) {
        if (open.isEmpty() || dice.percent(3)) {
            return dice.percent(50) ? Cancel.of(orders.anyId()) : Replace.of(orders.anyId());
        }
        OrderView order = dice.pick(open);
        return dice.percent(50) ? Cancel.of(order.id()) : orders.replace(order, ladder);
    }

    private Command quote(Ladder ladder) {
        if (dice.percent(15)) {
            ladder.drift();
        }
        AwayQuote quote = AwayQuote.none(ladder.symbol());
        if (dice.percent(92)) {
            quote = quote.withBid(ladder.quote(Side.BUY));
            quote = dice.percent(10) ? quote.withBidSize(ladder.quantity()) : quote;
        }
        if (dice.percent(92)) {
            quote = quote.withOffer(ladder.quote(Side.SELL));
            quote = dice.percent(10) ? quote.withOfferSize(ladder.quantity()) : quote;
        }
        return quote;
    }

    private Command news(Ladder ladder) {
        return switch (dice.between(0, 5)) {
            case 0, 1 -> LastSale.of(ladder.symbol(), ladder.sale());
            case 2, 3 -> bands(ladder);
            case 4 -> ShortSaleRestriction.of(ladder.symbol(), dice.percent(70));
            default -> ForceOpen.of(ladder.symbol());
        };
    }

    /** Bands that cut into the ladder or leave it free, and may be off their ticks. */
    private Command bands(Ladder ladder) {
        int low = dice.percent(40) ? 50 : dice.between(-2, 4);
        int high = dice.percent(40) ? 50 : dice.between(-min(low, 2), 4);
        Price lower = ladder.at(Side.SELL, low).minus(Price.ofMicros(dice.pick(0, 0, 30)));
        return Bands.of(ladder.symbol(), lower, ladder.at(Side.BUY, high));
    }

    private Command interruption(Ladder ladder) {
        if (dice.percent(2)) {
            return Level3Halt.of();
        }
        if (dice.percent(8)) {
            return Resume.of(ladder.symbol());
        }
        Halt halt = dice.percent(65) ? Halt.regulatory(ladder.symbol()) : Halt.operational(ladder.symbol());
        return dice.percent(20) ? halt.withoutClose() : halt;
    }

    private Command administration(Ladder ladder) {
        if (!late.isEmpty()) {
            ladders.add(new Ladder(late.getFirst(), dice));
            return AddInstrument.of(late.removeFirst());
        }
        Port port = dice.pick(ports);
        MemberView member = engine.member(port.mpid());
        if (member.isBlocked() && dice.percent(80)) {
            return MassCancel.of(port.mpid(), MassCancel.Action.UNBLOCK);
        }
        return switch (member.isOverLimit() ? 0 : dice.between(0, 5)) {
            case 0, 1 -> SetMemberLimits.of(setUps.memberLimits(port.mpid(), ladder));
            case 2, 3 -> MassCancel.of(port.mpid(), dice.pick(MassCancel.Action.values()));
            case 4 ->
                SetPort.of(port.withLimits(setUps.orderLimits(ladder))
                        .withRetailMember(dice.percent(70))
                        .withRetailIdentified(dice.percent(50)));
            default ->
                SetPort.of(Port.of(isIdle("P5") ? "P5" : "P" + (ports.size() + 1))
                        .withMpid(dice.pick("M1", "M2", "M4"))
                        .withParent("G"));
        };
    }

    /** A port's identities may change only while it has no open order. */
    private boolean isIdle(String port) {
        return engine.symbols().stream()
                .flatMap(symbol -> engine.market(symbol).orders().stream())
                .noneMatch(order -> order.port().equals(port));
    }
}
