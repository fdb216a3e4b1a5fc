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
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.model.SnapshotException;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Outbox;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.MemberView;
import org.nacre.model.view.OrderView;
import org.nacre.session.internal.TradingDay;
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
    private final Outbox outbox;

    private Engine(Exchange exchange, Outbox outbox) {
        this.exchange = exchange;
        this.outbox = outbox;
        outbox.deliver();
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
     * applied at once, and its events follow those still to be delivered. If it throws, the command stands, the other
     * events are still delivered, and this method then throws the first such exception, with the others suppressed.
     *
     * @throws IllegalArgumentException before any change, if a command of the market or the operator does not fit: an
     *     unknown symbol or MPID, an away quote off its tick, a clock that runs back, a result for shares that are not away
     */
    public void submit(Command command) {
        exchange.apply(command);
        outbox.deliver();
    }

    /** Returns an order as it stands, if it is open. The engine keeps nothing of a finished order. */
    public Optional<OrderView> order(long id) {
        return Optional.ofNullable(exchange.ledger.find(id)).map(OpenOrder::view);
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
        return exchange.markets.all().stream().map(market -> market.symbol).collect(ImmutableList.toImmutableList());
    }

    /** Returns the ports, in the order declared, after the default one. */
    public List<Port> ports() {
        return exchange.members.ports();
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
        return exchange.day.time();
    }

    /** Returns the rulebook. */
    public Rulebook rulebook() {
        return exchange.rulebook;
    }

    /**
     * Writes the whole state, configuration included, for {@link Builder#restore}. Equal states give equal bytes.
     *
     * @throws IOException if the stream fails. It is flushed and left open
     */
    public void snapshot(OutputStream out) throws IOException {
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
        private @Nullable Consumer<? super Event> eventListener;
        private @Nullable Consumer<? super FeedMessage> feedListener;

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

        /** Adds a listener to the members' events. If one throws, those added after it miss that event. */
        public Builder onEvent(Consumer<? super Event> listener) {
            eventListener = both(eventListener, listener);
            return this;
        }

        /** Adds a listener to the public feed, which begins with each symbol's phase as the engine is built. */
        public Builder onFeed(Consumer<? super FeedMessage> listener) {
            feedListener = both(feedListener, listener);
            return this;
        }

        /**
         * Returns a new engine.
         *
         * @throws IllegalArgumentException if a symbol is declared twice
         */
        public Engine build() {
            Rulebook rules = rulebook == null ? Rulebook.standard() : rulebook;
            Outbox outbox = outbox();
            Ledger ledger = new Ledger(outbox);
            Exchange exchange = new Exchange(
                    rules, ledger, new TradingDay(rules, ledger, startTime == null ? DEFAULT_START : startTime));
            ports.forEach(exchange.members::set);
            instruments.forEach(exchange::add);
            exchange.startFeed();
            return new Engine(exchange, outbox);
        }

        /**
         * Returns the engine that a {@link Engine#snapshot} saved, with this builder's listeners. It gives the events that
         * the original would have. Its feed goes on from the original's; if that had no listener, it begins with each
         * symbol's phase and displayed orders. The stream is read to the snapshot's last byte, and left open.
         *
         * @throws SnapshotException if the stream is foreign, newer, truncated or damaged
         * @throws IOException if the stream fails
         * @throws IllegalStateException if this builder was given more than listeners: the snapshot holds all the rest
         */
        public Engine restore(InputStream in) throws IOException {
            checkState(
                    rulebook == null && startTime == null && instruments.isEmpty() && ports.isEmpty(),
                    "a snapshot holds its own rulebook, time, instruments and ports: give the builder only listeners");
            Outbox outbox = outbox();
            Exchange exchange = Snapshots.read(in, new Ledger(outbox));
            LOG.debug("restored {} symbols at {}", exchange.markets.all().size(), exchange.day.time());
            return new Engine(exchange, outbox);
        }

        private Outbox outbox() {
            return new Outbox(eventListener == null ? event -> {} : eventListener, feedListener);
        }

        private static <T> Consumer<? super T> both(@Nullable Consumer<? super T> first, Consumer<? super T> second) {
            requireNonNull(second, "listener");
            if (first == null) {
                return second;
            }
            return (T item) -> {
                first.accept(item);
                second.accept(item);
            };
        }
    }
}
