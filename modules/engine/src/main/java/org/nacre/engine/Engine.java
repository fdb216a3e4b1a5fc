package org.nacre.engine;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.internal.Delivery;
import org.nacre.engine.internal.Exchange;
import org.nacre.engine.internal.LiveMarketView;
import org.nacre.engine.internal.PortState;
import org.nacre.engine.internal.snapshot.Snapshots;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.model.SnapshotException;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedBook;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.feed.FeedRefresh;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.MemberView;
import org.nacre.model.view.OrderView;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The exchange: commands in, events out.
 *
 * <pre>{@code
 * Engine engine = Engine.builder().addInstrument(Instrument.equity("XYZ")).onEvent(System.out::println).build();
 * engine.submit(NewOrder.limit(1, "XYZ", SELL, 100, Price.parse("0.5000")).with(Instructions.hidden()));
 * engine.submit(NewOrder.limit(2, "XYZ", BUY, 100, Price.parse("0.5005")).with(Instructions.postOnly()));
 * }</pre>
 *
 * <p>It is a deterministic state machine with no clock, thread or I/O of its own: the same commands give the same events.
 * It is not thread-safe. Use it, and its live views, on one thread at a time; commands and events may go anywhere.
 */
public final class Engine {
    private static final Logger LOG = LoggerFactory.getLogger(Engine.class);

    private final Exchange exchange;
    private final Delivery delivery;

    private Engine(Exchange exchange, Delivery delivery) {
        this.exchange = exchange;
        this.delivery = delivery;
        delivery.deliver();
    }

    /** Returns a builder of an engine with the standard rulebook, at 10:00, with the market open. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Applies a command whole, and then gives its events and feed messages to the listeners. A bad order, cancel or
     * replace is an event, not an exception.
     *
     * <p>A listener may look at the engine, which stands as the whole command left it. It may submit: that command is
     * applied at once, and its events follow those still to be delivered. If a listener throws, the command stands and every
     * listener still gets every message. This method then throws the first {@link Error}, or else the first exception, with
     * the others suppressed. That can be an {@link IllegalArgumentException} too, for instance from a listener's own call of
     * this method: {@link Builder#onCommand} tells whether a command was applied.
     *
     * @throws IllegalArgumentException before any change, if a command of the market or the operator does not fit: an
     *     unknown symbol or MPID, an away quote off its tick, a clock that runs back, a result for shares that are not away, a
     *     fill beyond the limit
     */
    public void submit(Command command) {
        delivery.submit(command, exchange);
    }

    /** Returns an order as it stands, if it is open. The engine keeps nothing of a finished order. */
    public Optional<OrderView> order(long id) {
        return exchange.order(id);
    }

    /**
     * Returns a live view of a symbol.
     *
     * @throws IllegalArgumentException if it is not declared
     */
    public MarketView market(String symbol) {
        return new LiveMarketView(exchange.market(symbol));
    }

    /** Returns the symbols, in the order declared. */
    public List<String> symbols() {
        return exchange.markets.all().stream()
                .map(market -> market.book.symbol())
                .collect(ImmutableList.toImmutableList());
    }

    /** Returns the ports, in the order declared, after the default one. */
    public List<Port> ports() {
        return exchange.ports.all().stream().map(PortState::port).collect(ImmutableList.toImmutableList());
    }

    /**
     * Returns an MPID as it stands.
     *
     * @throws IllegalArgumentException if no port has had it
     */
    public MemberView member(String mpid) {
        return exchange.members.view(mpid);
    }

    /** Returns the clock's time, Eastern. */
    public LocalTime time() {
        return exchange.clock.time();
    }

    /** Returns the rulebook. */
    public Rulebook rulebook() {
        return exchange.rulebook;
    }

    /**
     * Returns each symbol's phase and displayed orders as of the feed's latest message, so that a consumer can join late or
     * get past a gap. Within a listener, that message may be one that is still to be delivered.
     *
     * @throws IllegalStateException if the engine was built with no feed listener, and so keeps no feed
     */
    public FeedRefresh refresh() {
        return exchange.refresh();
    }

    /**
     * Writes the whole state, configuration included, for {@link Builder#restore}. Equal states give equal bytes.
     *
     * @throws IOException if the stream fails. It is flushed and left open
     * @throws IllegalStateException if a listener calls this while messages are still to be delivered, since a restored
     *     engine would never send them. Take snapshots between calls of {@link #submit}
     */
    public void snapshot(OutputStream out) throws IOException {
        checkState(
                delivery.hasDeliveredAll(),
                "a snapshot taken inside a listener would lose the events not yet delivered: take it after submit returns");
        Snapshots.write(exchange, out);
    }

    /**
     * Returns a SHA-256 of the state, in hexadecimal, for replicas of one version to compare. It does not depend on who
     * listens, and costs as much as a snapshot.
     */
    public String stateHash() {
        return Snapshots.hash(exchange);
    }

    /** Builds an engine, new or from a snapshot. */
    public static final class Builder {
        private static final LocalTime DEFAULT_START = LocalTime.of(10, 0);

        private final List<Instrument> instruments = new ArrayList<>();
        private final List<Port> ports = new ArrayList<>();
        private @Nullable Rulebook rulebook;
        private @Nullable LocalTime startTime;
        private final List<Consumer<? super Event>> eventListeners = new ArrayList<>();
        private final List<Consumer<? super FeedMessage>> feedListeners = new ArrayList<>();
        private final List<Consumer<? super Command>> commandListeners = new ArrayList<>();

        private Builder() {}

        /** Sets the fees, hours, risk defaults and amendments. */
        public Builder rulebook(Rulebook rulebook) {
            this.rulebook = requireNonNull(rulebook, "rulebook");
            return this;
        }

        /** Sets the clock's first time, Eastern: by default 10:00. */
        public Builder startTime(LocalTime time) {
            this.startTime = requireNonNull(time, "time");
            return this;
        }

        /** Declares a symbol. Symbols open in the order declared. */
        public Builder addInstrument(Instrument instrument) {
            instruments.add(requireNonNull(instrument, "instrument"));
            return this;
        }

        /** Declares a port, or replaces one of that name. */
        public Builder addPort(Port port) {
            ports.add(requireNonNull(port, "port"));
            return this;
        }

        /** Adds a listener to the events, which tell members what became of their orders. */
        public Builder onEvent(Consumer<? super Event> listener) {
            eventListeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /** Adds a listener to the public feed, which begins with each symbol's phase as the engine is built. */
        public Builder onFeed(Consumer<? super FeedMessage> listener) {
            feedListeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /**
         * Adds a listener to the commands, for a journal. It gets each command that the engine has applied, in the order
         * applied and before that command's events. That includes the commands that listeners submit and the orders that
         * are rejected, but not a command that {@link Engine#submit} refuses because it does not fit.
         */
        public Builder onCommand(Consumer<? super Command> listener) {
            commandListeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /**
         * Returns a new engine.
         *
         * @throws IllegalArgumentException if a symbol is declared twice
         */
        public Engine build() {
            Delivery delivery = new Delivery(eventListeners, feedListeners, commandListeners);
            Exchange exchange = new Exchange(
                    rulebook == null ? Rulebook.standard() : rulebook,
                    startTime == null ? DEFAULT_START : startTime,
                    delivery);
            ports.forEach(exchange::set);
            instruments.forEach(exchange::add);
            exchange.startFeed();
            return new Engine(exchange, delivery);
        }

        /**
         * Returns the engine that a {@link Engine#snapshot} saved, with this builder's listeners. It gives the events that
         * the original would have. Its feed goes on from the original's; if that had no listener, it begins with each
         * symbol's phase and displayed orders. A {@link FeedBook} among the listeners is refreshed first. The
         * stream is read to the snapshot's last byte, and left open.
         *
         * @throws SnapshotException if the stream is foreign, newer, truncated or damaged
         * @throws IOException if the stream fails
         * @throws IllegalStateException if this builder was given more than listeners: the snapshot holds all the rest
         */
        public Engine restore(InputStream in) throws IOException {
            checkState(
                    rulebook == null && startTime == null && instruments.isEmpty() && ports.isEmpty(),
                    "a snapshot holds its own rulebook, time, instruments and ports: give the builder only listeners");
            Delivery delivery = new Delivery(eventListeners, feedListeners, commandListeners);
            Exchange exchange = Snapshots.read(in, delivery);
            LOG.debug("restored {} symbols at {}", exchange.markets.all().size(), exchange.clock.time());
            for (Consumer<?> listener : feedListeners) {
                if (listener instanceof FeedBook book) {
                    book.refresh(exchange.refresh());
                }
            }
            return new Engine(exchange, delivery);
        }
    }
}
