package org.nacre.fix;

import com.google.common.io.Closer;
import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.nacre.fix.orders.Gateway;
import org.nacre.fix.session.Acceptor;
import org.nacre.fix.session.Exchange;
import org.nacre.fix.store.DataFolder;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.SessionStore;
import org.nacre.fix.store.Timestamps;
import org.nacre.scenario.Login;
import org.nacre.scenario.io.BadInputException;
import quickfix.Message;

/**
 * The exchange. The thread that calls {@link #run} does everything, in rounds: it acts on what has come, forces the
 * journal once for all of it, and only then lets the answers out. So nothing that a client or the operator has been told
 * can be lost, and no queue stands between a socket and the engine.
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
    private final List<Runnable> answers = new ArrayList<>();
    private long linesTyped;
    private volatile boolean stopping;

    private Server(Venue venue, Settings settings, Console console, Closer resources) throws IOException {
        this.venue = venue;
        this.settings = settings;
        this.console = console;
        this.resources = resources;
        folder = resources.register(new DataFolder(settings.data(), venue.ports(), console::say));
        gateway = new Gateway(folder);
        try {
            acceptor = resources.register(new Acceptor(settings.address(), settings.patience(), new Backend()));
        } catch (IOException e) {
            throw new BadInputException(
                    address(settings.address().getPort()), "cannot listen there: " + e.getMessage());
        }
        LocalDate day = folder.isNew() ? beginDay() : folder.recover(venue.fingerprint(), gateway);
        wallClock = settings.wallClock().map(clock -> new WallClock(clock, day, gateway));
        wallClock.ifPresent(WallClock::catchUp);
        operator = new Operator(gateway, venue, wallClock.isPresent());
        for (Login login : venue.logins()) {
            SessionStore store =
                    Objects.requireNonNull(folder.sessions().get(login.port().name()));
            acceptor.addPort(login, store, settings.rate());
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
        if (operator.takeSnapshotRequest() || folder.isSnapshotDue()) {
            folder.snapshot(gateway);
        }
        answers.forEach(Runnable::run);
        answers.clear();
    }

    private void obeyOperator() {
        for (int left = typed.size(); left > 0 && !operator.hasQuit(); left--) {
            wallClock.ifPresent(WallClock::catchUp);
            try {
                String answer = String.join("\n", operator.execute(++linesTyped, typed.remove()));
                answers.add(() -> console.say(answer));
            } catch (BadInputException e) {
                answers.add(() -> console.complain(String.valueOf(e.getMessage())));
            }
        }
    }

    private LocalDate beginDay() throws IOException {
        LocalDateTime now = WallClock.eastern(settings.wallClock().orElseGet(Clock::systemUTC));
        folder.create(
                now.toLocalDate(),
                venue.fingerprint(),
                () -> venue.open(gateway, settings.wallClock().map(unused -> now.toLocalTime())));
        return now.toLocalDate();
    }

    private void greet() {
        console.say("""
                listening on %s for FIX.4.2
                  TargetCompID  %s
                  SenderCompID  %s
                  symbols       %s
                  journal       %s
                It is %s. Market statements are about %s until you type another 'symbol'; 'help' lists them.""".formatted(
                        address(port()),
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
        folder.snapshot(gateway);
        folder.append("", new Note("stopped").with("time", Timestamps.now()));
        folder.commit();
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
        public void receive(String port, Message message) {
            wallClock.ifPresent(WallClock::catchUp);
            gateway.receive(port, message);
        }

        @Override
        public void cancelAll(String port) {
            wallClock.ifPresent(WallClock::catchUp);
            gateway.cancelAll(port);
        }

        @Override
        public void notice(String text) {
            answers.add(() -> console.say(text));
        }
    }
}
