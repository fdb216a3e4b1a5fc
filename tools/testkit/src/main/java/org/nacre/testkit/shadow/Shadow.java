package org.nacre.testkit.shadow;

import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Phase;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.TradingHours;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Command;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.CancelPending;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.OrderRested;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.event.Trade;
import org.nacre.model.event.WalkStopped;

/**
 * The whole exchange, as its commands and events describe it. For each command call {@link #begin}, and then for each
 * of its events {@link #prepare} and {@link #apply}. Between those two the event can be judged.
 */
public final class Shadow {
    private static final long DEFAULT_PROTECTION_TICKS = 5;

    /** The reasons for which an incoming order is cancelled only after it has taken what it can. */
    private static final Set<Reason> AFTER_A_WALK = Set.of(
            Reason.UNFILLED, Reason.POST_ONLY, Reason.PRICE_SLIDING, Reason.TRADING_COLLAR, Reason.PRICE_PROTECTION);

    public final Rulebook rulebook;
    public final Map<String, Market> markets = new LinkedHashMap<>();
    private final Map<String, Port> ports = new HashMap<>();
    private final OpenOrders open = new OpenOrders();
    public final Map<Long, Order> orders = open.byId;

    /** The orders that the command in hand has changed, finished ones too. */
    public final Set<Order> changed = open.changed;

    /** The walk under way. */
    public @Nullable Walk walk;

    private LocalTime time;
    private boolean level3;

    public Shadow(Rulebook rulebook, LocalTime time) {
        this.rulebook = rulebook;
        this.time = time;
        begin(SetPort.of(Port.of(Port.DEFAULT_NAME)));
    }

    public Market market(String symbol) {
        return requireNonNull(markets.get(symbol), symbol);
    }

    public LocalTime time() {
        return time;
    }

    public Port port(String name) {
        return requireNonNull(ports.get(name), name);
    }

    /** Whether the orders that the event changes are open. */
    public boolean knowsOrdersOf(Event event) {
        if (event instanceof Trade trade) {
            return orders.containsKey(trade.buyOrderId()) && orders.containsKey(trade.sellOrderId());
        }
        return !changesAnOrder(event) || orders.containsKey(((OrderEvent) event).orderId());
    }

    public Order order(long id) {
        return requireNonNull(orders.get(id));
    }

    public Order order(Trade trade, Side side) {
        return order(side == Side.BUY ? trade.buyOrderId() : trade.sellOrderId());
    }

    /** The phase of a symbol that has no halt and whose opening does not wait. */
    public Phase scheduledPhase() {
        TradingHours hours = rulebook.hours();
        if (level3 || time.isBefore(hours.entry()) || !time.isBefore(hours.close())) {
            return Phase.CLOSED;
        }
        return time.isBefore(hours.open()) ? Phase.PRE_OPEN : Phase.CONTINUOUS;
    }

    /** Takes in what the command itself says. */
    public void begin(Command command) {
        changed.clear();
        if (command instanceof MarketCommand news) {
            market(news.symbol()).apply(news, time);
        } else if (command instanceof MoveClock move) {
            time = move.time();
        } else if (command instanceof Level3Halt) {
            level3 = true;
        } else if (command instanceof SetPort set) {
            ports.put(set.port().name(), set.port());
        } else if (command instanceof AddInstrument add) {
            markets.put(add.instrument().symbol(), new Market(add.instrument(), rulebook, scheduledPhase()));
        }
    }

    /** Whether self-trade prevention caused the event. */
    public static boolean isPrevention(Event event) {
        return (event instanceof OrderCancelled || event instanceof OrderDecremented)
                && event.reason().equals(Reason.SELF_TRADE);
    }

    /** Notes an opening that the event shows to have begun, and returns a taker whose walk it shows to have begun. */
    public Settling.@Nullable Due prepare(Event event) {
        if (event instanceof PhaseChanged change && change.phase() == Phase.CONTINUOUS) {
            assignOpeningCollars(market(change.symbol()));
        } else if (event instanceof Trade trade && trade.takerSide().isEmpty()) {
            assignOpeningCollars(market(trade.symbol()));
        }
        Settling.Due taker = walk == null && knowsOrdersOf(event) ? takerOf(event) : null;
        return taker == null || taker.origin() == null ? null : taker;
    }

    private Settling.@Nullable Due takerOf(Event event) {
        if (event instanceof Trade trade) {
            return trade.takerSide()
                    .map(side -> new Settling.Due(order(trade, side), trade.origin()))
                    .orElse(null);
        }
        Order order = event instanceof OrderEvent about ? orders.get(about.orderId()) : null;
        if (order == null || order.market.phase != Phase.CONTINUOUS) {
            return null;
        }
        Order incoming = open.incoming();
        if (isPrevention(event)) {
            // The event may name only the resting order.
            return incoming == null ? Settling.next(order.market) : new Settling.Due(incoming, Trade.Origin.ENTRY);
        }
        if (event instanceof OrderMoved move) {
            return move.isAdvance() ? new Settling.Due(order, Trade.Origin.ADVANCE) : null;
        }
        boolean entered = event instanceof OrderRested || (order == incoming && followsAWalk(event, order));
        return entered ? new Settling.Due(order, Trade.Origin.ENTRY) : null;
    }

    private static boolean followsAWalk(Event event, Order order) {
        boolean mayTake =
                order.routedTo != Destination.CLOSING && !(order.sent.isMarket() && order.instructions.isPac());
        return mayTake
                && (event instanceof OrderRouted
                        || (event instanceof OrderCancelled && AFTER_A_WALK.contains(event.reason())));
    }

    private static void assignOpeningCollars(Market market) {
        market.queue.forEach(order -> market.collars.assign(order, true));
    }

    public void beginWalk(Settling.Due due) {
        Order taker = due.order();
        Trade.Origin origin = requireNonNull(due.origin());
        Market market = taker.market;
        if (origin != Trade.Origin.UNBLOCK) {
            open.lift(taker);
        }
        if (origin == Trade.Origin.ENTRY) {
            market.collars.assign(taker, false);
            Price quote = market.instrument.isOption() ? market.nbbo(taker.side.opposite()) : null;
            long ticks = taker.instructions.ownProtectionTicks().orElse(DEFAULT_PROTECTION_TICKS);
            taker.protectionLimit = quote == null ? null : market.ticks.step(taker.side, quote, ticks);
        }
        walk = new Walk(taker, origin);
    }

    /** Makes the change that the event reports. */
    public void apply(Event event) {
        if (event instanceof Trade trade) {
            trade(trade);
        } else if (event instanceof PhaseChanged change) {
            market(change.symbol()).phase = change.phase();
        } else if (event instanceof OrderAccepted accepted) {
            NewOrder sent = accepted.order();
            open.accept(new Order(sent, market(sent.symbol()), port(sent.port())));
        } else if (event instanceof OrderEvent about && changesAnOrder(event)) {
            Order order = order(about.orderId());
            if (event instanceof OrderReplaced replace && !replace.isTimestampKept()) {
                order.port = port(order.sent.port());
            }
            if (walk != null && isPrevention(event)) {
                walk.prevented.remove(order);
            }
            open.change(order, about);
        }
        if (walk != null && walk.isOver() && (walk.taker.open == 0 || walk.taker.place != Order.Place.INCOMING)) {
            walk = null;
        }
    }

    /** Whether the event is about an order that was open before it, and changes that order. */
    public static boolean changesAnOrder(Event event) {
        return event instanceof OrderEvent
                && !(event instanceof OrderAccepted
                        || event instanceof OrderRejected
                        || event instanceof ChangeRefused
                        || event instanceof CancelPending
                        || event instanceof WalkStopped);
    }

    private void trade(Trade trade) {
        for (Side side : Side.values()) {
            open.fill(order(trade, side), trade);
        }
        Market market = market(trade.symbol());
        if (trade.quantity() >= market.instrument.roundLot()) {
            market.collars.sale(trade.price());
        }
        if (walk != null) {
            walk.fills.poll();
        }
    }
}
