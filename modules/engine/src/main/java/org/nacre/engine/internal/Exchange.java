package org.nacre.engine.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.book.internal.Book;
import org.nacre.book.internal.BookOrder;
import org.nacre.book.internal.OrderValidation;
import org.nacre.book.internal.Outbox;
import org.nacre.book.internal.PortOrders;
import org.nacre.book.internal.RestingOrders;
import org.nacre.book.internal.SharedState;
import org.nacre.book.internal.Tape;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.ForceOpen;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.MemberStatusChanged;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableOrderRejected;
import org.nacre.model.feed.FeedRefresh;
import org.nacre.model.feed.internal.ImmutableFeedRefresh;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.view.OrderView;
import org.nacre.risk.internal.entry.Members;
import org.nacre.risk.internal.entry.SymbolRisk;
import org.nacre.session.internal.Clock;
import org.nacre.session.internal.SymbolSession;

/** The whole state, and the hand-off of each command to the symbol or the member that it concerns. */
public final class Exchange {
    public final Rulebook rulebook;
    public final Clock clock;
    public final SharedState shared;
    public final Members members;
    public final Directory<Market> markets = new Directory<>();
    public final Directory<PortState> ports = new Directory<>();
    final ShortCut shortCut;

    private final HeldOrders held = new HeldOrders();
    private final Phases phases;
    private final Outbox outbox;
    private final Tape tape;
    private final RestingOrders restingOrders;

    /** The id of the last trade that the risk checks have been told of. */
    private long lastRecorded;

    public Exchange(Rulebook rulebook, LocalTime time, Delivery delivery) {
        this.rulebook = rulebook;
        this.outbox = delivery.outbox;
        this.clock = new Clock(rulebook.hours(), time);
        this.shared = SharedState.create(rulebook, outbox, delivery.hasFeed());
        this.tape = shared.tape();
        this.restingOrders = shared.orders();
        this.members = new Members(rulebook);
        this.phases = new Phases(clock, shared, markets);
        this.shortCut = new ShortCut(markets, ports, restingOrders, outbox);
        set(Port.of(Port.DEFAULT_NAME));
    }

    /**
     * Applies a command whole. The first {@code earlierMessages} in the outbox are those of earlier commands. As one method
     * this is too long for the JVM to inline, which keeps it from crowding the {@link ShortCut}.
     */
    void apply(Command command, int earlierMessages) {
        if (command instanceof NewOrder order) {
            enter(order);
        } else if (command instanceof Cancel cancel) {
            cancel(cancel.orderId());
        } else if (command instanceof Replace replace) {
            replace(replace);
        } else if (command instanceof MarketCommand news) {
            apply(market(news.symbol()), news);
        } else if (command instanceof MoveClock move) {
            phases.moveClock(move.time());
        } else if (command instanceof AwayFill fill) {
            OpenOrder order = routed(fill.orderId()).fillAway(fill);
            members.awayFill(port(order.port()).risk(), order.request().side(), fill.quantity(), fill.price());
        } else if (command instanceof AwayReturn returned) {
            Market market = routed(returned.orderId());
            market.takeBack(returned.orderId());
            phases.settle(market);
        } else if (command instanceof Level3Halt) {
            phases.level3Halt();
        } else if (command instanceof AddInstrument add) {
            phases.announce(add(add.instrument()).session.declared());
        } else if (command instanceof SetPort set) {
            set(set.port());
        } else if (command instanceof SetMemberLimits set) {
            members.set(set.limits()).ifPresent(outbox::add);
        } else if (command instanceof MassCancel massCancel) {
            massCancel(massCancel.mpid(), massCancel.action());
        } else {
            throw new IllegalArgumentException("unknown command " + requireNonNull(command, "command"));
        }
        if (tape.lastId() != lastRecorded || command instanceof SetMemberLimits) {
            enforceLimits(earlierMessages);
        }
    }

    /** Cancelling one member's orders lets others move and trade, which may take more members past a limit. */
    private void enforceLimits(int earlierMessages) {
        int seen = recordTrades(earlierMessages);
        while (members.hasNewlyOverLimit()) {
            MemberStatusChanged overLimit = members.nextOverLimit();
            outbox.add(overLimit);
            cancelAll(overLimit.mpid(), CancelRequest.RISK_LIMIT);
            seen = recordTrades(seen);
        }
    }

    /** Tells the risk checks of the trades in the outbox from this position on, and returns the position after the last. */
    private int recordTrades(int seen) {
        for (int next = seen; next < outbox.waiting(); next++) {
            if (outbox.peek(next) instanceof Trade trade) {
                market(trade.symbol())
                        .risk
                        .references()
                        .trade(trade.quantity(), trade.price().micros());
                members.trade(
                        port(trade.buyPort()).risk(), port(trade.sellPort()).risk(), trade.quantity(), trade.price());
            }
        }
        lastRecorded = tape.lastId();
        return outbox.waiting();
    }

    private void enter(NewOrder order) {
        Market market = markets.find(order.symbol());
        PortState port = ports.find(order.port());
        if (market == null || port == null) {
            outbox.add(ImmutableOrderRejected.of(
                    market == null ? OrderValidation.UNKNOWN_SYMBOL : OrderValidation.UNKNOWN_PORT, order));
        } else {
            market.enter(order, port);
            phases.settle(market);
        }
    }

    private void cancel(long id) {
        BookOrder resting = restingOrders.find(id);
        if (resting != null) {
            Book book = resting.book();
            book.cancel(resting, CancelRequest.USER.cause());
            book.settle();
            return;
        }
        Market market = heldOrRefuse(id);
        if (market != null) {
            market.cancel(id, CancelRequest.USER);
            phases.settle(market);
        }
    }

    private void replace(Replace request) {
        BookOrder resting = restingOrders.find(request.orderId());
        Market market = resting != null ? market(resting.book().symbol()) : heldOrRefuse(request.orderId());
        if (market == null) {
            return;
        } else if (resting != null) {
            market.replace(resting, request);
        } else {
            market.replaceHeld(request);
        }
        phases.settle(market);
    }

    private void apply(Market market, MarketCommand news) {
        if (news instanceof LastSale sale) {
            market.risk.references().sale(sale.price(), clock.hasBegunRegularHours());
        } else if (news instanceof Halt halt) {
            phases.halt(market, halt);
        } else if (news instanceof Resume) {
            phases.resume(market);
        } else if (news instanceof ForceOpen) {
            phases.forceOpen(market);
        } else {
            market.book.apply(news);
        }
        phases.settle(market);
    }

    private void massCancel(String mpid, MassCancel.Action action) {
        if (action != MassCancel.Action.CANCEL) {
            outbox.add(members.block(mpid, action != MassCancel.Action.UNBLOCK));
        }
        if (action == MassCancel.Action.CANCEL || action == MassCancel.Action.CANCEL_AND_BLOCK) {
            cancelAll(mpid, CancelRequest.MASS_CANCEL);
        }
    }

    /** Cancels a member's orders, oldest first, and only then lets their books settle. */
    private void cancelAll(String mpid, CancelRequest request) {
        List<OpenOrder> orders = members.portsOf(mpid)
                .flatMap(this::ordersOf)
                .sorted(OpenOrder.OLDEST_FIRST)
                .toList();
        orders.forEach(order -> market(order.symbol()).cancel(order.id(), request));
        orders.stream().map(OpenOrder::symbol).distinct().forEach(symbol -> phases.settle(market(symbol)));
    }

    private Stream<OpenOrder> ordersOf(String port) {
        return Stream.concat(port(port).orders().resting(), held.ordersOf(port));
    }

    public Market add(Instrument instrument) {
        checkArgument(
                markets.find(instrument.symbol()) == null, "the symbol %s is already declared", instrument.symbol());
        Market market = new Market(
                new Book(instrument, shared),
                new SymbolRisk(instrument, rulebook),
                new SymbolSession(instrument, rulebook, clock),
                shared,
                held,
                ports);
        markets.add(instrument.symbol(), market);
        return market;
    }

    public void set(Port port) {
        PortState known = ports.find(port.name());
        if (known == null) {
            ports.add(port.name(), new PortState(members.set(port, false), new PortOrders(port)));
        } else {
            members.set(port, !known.orders().isEmpty() || held.hasAny(port.name()));
            known.orders().set(port);
        }
    }

    public Market market(String symbol) {
        Market market = markets.find(requireNonNull(symbol, "symbol"));
        if (market == null) {
            throw new IllegalArgumentException("the symbol " + symbol + " is not declared");
        }
        return market;
    }

    public PortState port(String name) {
        return requireNonNull(ports.find(name), "an order's port is not declared");
    }

    public Optional<OrderView> order(long id) {
        Market holder = held.marketOf(id);
        return holder != null
                ? Optional.of(LiveMarketView.ofHeld(holder, holder.find(id)))
                : Optional.ofNullable(restingOrders.find(id)).map(BookOrder::view);
    }

    /** Begins the public feed with each symbol's phase and displayed orders. */
    public void startFeed() {
        for (Market market : markets.all()) {
            shared.feed().status(market.book.symbol(), market.session.phase());
            shared.feed().begin(market.book);
        }
    }

    public FeedRefresh refresh() {
        checkState(shared.feed().isOn(), "this engine has no public feed: give its builder a listener with onFeed");
        return ImmutableFeedRefresh.of(
                shared.feed().sequence(),
                markets.all().stream()
                        .collect(ImmutableMap.toImmutableMap(
                                market -> market.book.symbol(), market -> market.session.phase())),
                markets.all().stream()
                        .flatMap(market -> shared.feed().displayed(market.book))
                        .collect(toImmutableList()));
    }

    private @Nullable Market heldOrRefuse(long id) {
        Market market = held.marketOf(id);
        if (market == null) {
            outbox.add(OrderValidation.unknownOrder(id));
        }
        return market;
    }

    private Market routed(long id) {
        Market market = held.marketOf(id);
        if (market == null || market.session.router().find(id) == null) {
            throw new IllegalArgumentException("the order has no shares away");
        }
        return market;
    }
}
