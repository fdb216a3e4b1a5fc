package org.nacre.fix;

import com.google.common.io.Closer;
import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.nacre.fix.marketdata.MarketData;
import org.nacre.fix.orders.Gateway;
import org.nacre.fix.session.Acceptor;
import org.nacre.fix.session.Exchange;
import org.nacre.fix.session.Policy;
import org.nacre.fix.store.DataFolder;
import org.nacre.fix.store.Heading;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.SessionStore;
import org.nacre.fix.store.Timestamps;
import org.nacre.model.view.BookView;
import org.nacre.scenario.Login;
import org.nacre.scenario.io.BadInputException;
import quickfix.Message;

/**
 * The exchange. The thread that calls {@link #run} works in rounds: it acts on what has come, forces the
 * journal once for all of it, and only then lets the answers out. So nothing that a client or the operator has been told
 * can be lost, and no queue stands between a socket and the engine. Only snapshots are left to another thread.
 */
public final class Server {
    private static final int MAX_TYPED = 1_000;
    private static final Duration FAREWELL = Duration.ofSeconds(3);

    private final Venue venue;
    private final Settings settings;
    private final Console console;
    private final Closer resources;
    private final DataFolder folder;
    private final Gateway gateway;
    private final Acceptor acceptor;
    private final Optional<WallClock> wallClock;
    private final Operator operator;
    private final BlockingQueue<String> typed = new ArrayBlockingQueue<>(MAX_TYPED);
    private final Deque<Answer> answers = new ArrayDeque<>();
    private final SnapshotSchedule snapshots;
    private long linesTyped;
    private volatile boolean stopping;

    /** Something for the console, and the number of the snapshot that must be on disk before it is said, or 0. */
    private record Answer(Runnable print, long snapshot) {}

    private Server(Venue venue, Settings settings, Console console, Closer resources) throws IOException {
        this.venue = venue;
        this.settings = settings;
        this.console = console;
        this.resources = resources;
        folder = resources.register(new DataFolder(settings.data(), venue.ports(), console::say));
        MarketData marketData = new MarketData(this::book);
        gateway = new Gateway(folder, marketData);
        Policy policy = new Policy(settings.rate(), settings.patience(), settings.plainFix());
        try {
            acceptor = resources.register(new Acceptor(settings.address(), policy, new Backend(), marketData));
        } catch (IOException e) {
            throw new BadInputException(
                    address(settings.address().getPort()), "cannot listen there: " + e.getMessage());
        }
        Heading heading = folder.isNew() ? beginDay() : folder.recover(venue.fingerprint(), gateway);
        wallClock = settings.wallClock().map(clock -> new WallClock(clock, heading.day(), gateway));
        wallClock.ifPresent(WallClock::catchUp);
        snapshots = new SnapshotSchedule(folder, acceptor::wake);
        operator = new Operator(gateway, venue, wallClock.isPresent());
        for (Login login : venue.logins()) {
            SessionStore store =
                    Objects.requireNonNull(folder.sessions().get(login.port().name()));
            acceptor.addPort(login, store, heading.began());
            if (login.cancelOnDisconnect() && store.getNextSenderMsgSeqNum() > 1) {
                // A crash was a disconnect too.
                gateway.cancelAll(login.port().name());
            }
        }
        folder.commit();
    }

    /**
     * Locks the data folder, listens, and begins the day or recovers it. {@link #run} must follow.
     *
     * @throws BadInputException if any of that cannot be done
     */
    public static Server open(Venue venue, Settings settings, Console console) {
        if (!settings.address().getAddress().isLoopbackAddress()) {
            venue.requirePasswords();
        }
        Closer resources = Closer.create();
        boolean opened = false;
        try {
            Server server = new Server(venue, settings, console, resources);
            opened = true;
            return server;
        } catch (IOException e) {
            throw BadInputException.writing(settings.data().toString(), e);
        } catch (UncheckedIOException e) {
            throw BadInputException.writing(settings.data().toString(), Objects.requireNonNull(e.getCause()));
        } finally {
            if (!opened) {
                close(resources, console);
            }
        }
    }

    /** Returns the port on which it listens. */
    public int port() {
        return acceptor.localPort();
    }

    /**
     * Serves until {@link #stop}, and then logs the clients out and takes a snapshot.
     *
     * @throws BadInputException if the disk fails, with no word said about what could not be written
     */
    public void run() {
        try {
            greet();
            while (!stopping && !operator.hasQuit()) {
                round();
            }
            finish();
        } catch (IOException e) {
            throw diskFailure(e);
        } catch (UncheckedIOException e) {
            throw diskFailure(Objects.requireNonNull(e.getCause()));
        } finally {
            close(resources, console);
        }
    }

    /** Gives the operator's next line, from any thread. It waits while many lines do. */
    public void type(String line) {
        Uninterruptibles.putUninterruptibly(typed, line);
        acceptor.wake();
    }

    /** Makes {@link #run} return soon, from any thread. */
    public void stop() {
        stopping = true;
        acceptor.wake();
    }

    private void round() throws IOException {
        acceptor.await();
        wallClock.ifPresent(WallClock::keepSchedule);
        obeyOperator();
        acceptor.receive();
        acceptor.deliver();
        folder.commit();
        acceptor.release();
        snapshots.keep();
        speak();
    }

    /** Only the console's answers wait for a snapshot that was typed. The lines typed after it are acted on at once. */
    private void speak() {
        while (!answers.isEmpty() && snapshots.hasTaken(answers.element().snapshot())) {
            answers.remove().print().run();
        }
    }

    private Optional<BookView> book(String symbol) {
        return gateway.book(symbol);
    }

    private void obeyOperator() {
        for (int left = typed.size(); left > 0 && !operator.hasQuit(); left--) {
            wallClock.ifPresent(WallClock::catchUp);
            try {
                String answer = String.join("\n", operator.execute(++linesTyped, typed.remove()));
                long awaited = operator.takeSnapshotRequest() ? snapshots.ask() : 0;
                answers.add(new Answer(() -> console.say(answer), awaited));
            } catch (BadInputException e) {
                answers.add(new Answer(() -> console.complain(String.valueOf(e.getMessage())), 0));
            }
        }
    }

    private Heading beginDay() throws IOException {
        LocalDateTime now = WallClock.eastern(settings.wallClock().orElseGet(Clock::systemUTC));
        return folder.create(
                now.toLocalDate(),
                venue.fingerprint(),
                gateway,
                () -> venue.open(gateway, settings.wallClock().map(unused -> now.toLocalTime())));
    }

    private void greet() {
        console.say("""
                listening on %s for FIX.4.2%s
                  TargetCompID  %s
                  SenderCompID  %s
                  symbols       %s
                  journal       %s
                It is %s. Market statements are about %s until you type another 'symbol'; 'help' lists them.""".formatted(
                        address(port()),
                        settings.plainFix() ? ", with no tags or values of its own" : "",
                        SessionStore.COMP_ID,
                        String.join(", ", venue.ports()),
                        String.join(", ", gateway.engine().symbols()),
                        folder.journalFile(),
                        gateway.engine().time(),
                        operator.symbol()));
    }

    private void finish() throws IOException {
        acceptor.sendAway("the exchange is stopping");
        acceptor.wake();
        long start = System.nanoTime();
        do {
            round();
        } while (acceptor.hasClients() && System.nanoTime() - start < FAREWELL.toNanos());
        folder.snapshotNow(gateway);
        folder.append("", new Note("stopped").with("time", Timestamps.now()));
        folder.commit();
        answers.forEach(answer -> answer.print().run());
    }

    private String address(int port) {
        return HostAndPort.fromParts(
                        InetAddresses.toAddrString(settings.address().getAddress()), port)
                .toString();
    }

    private BadInputException diskFailure(IOException cause) {
        return new BadInputException(
                settings.data().toString(),
                "cannot be written, so the server has stopped: " + cause.getMessage()
                        + "; all that it acknowledged is in the journal");
    }

    private static void close(Closer resources, Console console) {
        try {
            resources.close();
        } catch (IOException e) {
            console.complain("a file or socket did not close: " + e.getMessage());
        }
    }

    /** The gateway, as the sessions see it. */
    private final class Backend implements Exchange {
        @Override
        public void receive(String port, Message message, boolean stale) {
            wallClock.ifPresent(WallClock::catchUp);
            gateway.receive(port, message, stale);
        }

        @Override
        public void cancelAll(String port) {
            wallClock.ifPresent(WallClock::catchUp);
            gateway.cancelAll(port);
        }

        @Override
        public void notice(String text) {
            answers.add(new Answer(() -> console.say(text), 0));
        }
    }
}
