package org.nacre.fix.store;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.nacre.fix.store.Journal.Position;
import org.nacre.scenario.io.BadInputException;

/** One day's files: the journal, the last snapshot, and a mailbox for each port. */
public final class DataFolder implements Closeable {
    /** What the folder keeps, beside the sessions. */
    public interface State {
        void replay(Journal.Entry entry);

        void save(DataOutputStream out) throws IOException;

        /** Reads what {@link #save} wrote in this format. If it fails, the state is as it was. */
        void restore(DataInputStream in, int format) throws IOException;

        /** Sees a line from before a snapshot of an earlier format, to take from it what that format left out. */
        void complete(Journal.Entry entry);

        /** Returns a blank state that shares nothing with this one, and whose reports go nowhere. */
        State newCopy();
    }

    /** A version that changes what any file means takes the next number, and still reads all the earlier ones. */
    static final int FORMAT = 2;

    private static final String JOURNAL = "journal.nacre";
    private static final String SNAPSHOT = "state.snapshot";

    /** The note after which a journal that began in an earlier format goes on in a later one. */
    private static final String UPGRADED = "upgraded";

    private static final long SNAPSHOT_AFTER_BYTES = 16 << 20;

    private final Path folder;
    private final List<String> ports;
    private final Consumer<String> notices;
    private final Closer files = Closer.create();
    private final Map<String, SessionStore> sessions = new LinkedHashMap<>();
    private Optional<Journal> journal = Optional.empty();
    private Optional<SnapshotWriter> snapshots = Optional.empty();
    private Optional<CompletableFuture<SnapshotWriter.Outcome>> underWay = Optional.empty();
    private long lastSnapshotAt;
    private long snapshotAfter = SNAPSHOT_AFTER_BYTES;

    /** Makes the folder if need be, and locks it. {@link #create} or {@link #recover} comes next. */
    public DataFolder(Path folder, List<String> ports, Consumer<String> notices) throws IOException {
        this.folder = folder;
        this.ports = ports;
        this.notices = notices;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder.toString(), "is a file, not a folder");
        }
        Disk.makeFolder(folder);
        files.register(FolderLock.take(folder));
    }

    public Path journalFile() {
        return folder.resolve(JOURNAL);
    }

    public boolean isNew() {
        if (Files.exists(journalFile())) {
            return false;
        }
        if (Files.exists(folder.resolve(SNAPSHOT))) {
            throw new BadInputException(folder.toString(), "is damaged: it has a snapshot, but no " + JOURNAL);
        }
        return true;
    }

    /** Returns the stores by port, in the order in which the ports were declared. */
    public Map<String, SessionStore> sessions() {
        return sessions;
    }

    public void append(String statement, Note note) {
        journal.orElseThrow().append(statement, note);
    }

    /** Starts a journal with the lines that {@code opening} appends. It appears whole or not at all. */
    public Heading create(LocalDate day, String venue, State state, Runnable opening) throws IOException {
        Heading heading =
                new Heading(FORMAT, day, venue, Clock.systemUTC().instant().truncatedTo(ChronoUnit.MILLIS));
        Path draft = Disk.draftOf(journalFile());
        try {
            Journal first = openJournal(draft);
            openSessions();
            sessions.values().forEach(SessionStore::markDelivered);
            append("", heading.toNote());
            opening.run();
            first.force();
            first.close();
            Disk.publish(draft, journalFile());
        } finally {
            Files.deleteIfExists(draft);
        }
        openJournal(journalFile()).check(Position.START, UPGRADED, entry -> {});
        prepareSnapshots(state);
        return heading;
    }

    /**
     * Brings the state to the journal's end, and returns how the journal began.
     *
     * @throws BadInputException with no file changed, if the journal is damaged or was begun with another venue
     */
    public Heading recover(String venue, State state) throws IOException {
        Optional<Heading> firstLine = Heading.read(journalFile());
        Optional<Snapshot> snapshot = readSnapshot();
        Journal lines = openJournal(journalFile());
        List<Integer> upgrades = new ArrayList<>();
        boolean reachesSnapshot = lines.check(
                snapshot.map(Snapshot::position).orElse(Position.START),
                UPGRADED,
                entry -> upgrades.add(Heading.requireKnown(entry.note().number("format"), journalFile())));
        Heading heading = firstLine.orElseThrow(() -> refusal("the journal is damaged: its first line is cut short"));
        if (!venue.equals(heading.venue())) {
            throw refusal("the venue file has changed since this journal began; serve it as it was, or start a new"
                    + " day in another folder");
        }
        if (snapshot.isPresent() && !reachesSnapshot) {
            throw refusal("the journal is damaged: it has lost lines that " + SNAPSHOT + " had seen, up to line "
                    + snapshot.get().position().lines());
        }
        long torn = lines.dropTornLine();
        if (torn > 0) {
            notices.accept(journalFile() + ":" + (lines.end().lines() + 1) + ": dropped a torn last line of " + torn
                    + " bytes, which was never acknowledged");
        }
        openSessions();
        replayFrom(snapshot.isPresent() ? restore(snapshot.get(), state) : Position.START, state);
        prepareSnapshots(state);
        if (heading.format() < FORMAT && !upgrades.contains(FORMAT)) {
            append("", new Note(UPGRADED).with("format", FORMAT));
        }
        return heading;
    }

    /** Puts all that has happened on the disk. Nothing may be sent before this returns. */
    public void commit() throws IOException {
        sessions.values().forEach(SessionStore::note);
        journal.orElseThrow().force();
    }

    /** The larger the state, the rarer the snapshots, so that they take a fixed share of the time. */
    public boolean isSnapshotDue() {
        return end().bytes() - lastSnapshotAt >= snapshotAfter;
    }

    /** Returns whether a snapshot is being taken. One that could not be written only makes the next start slower. */
    public boolean isTakingSnapshot() {
        underWay.filter(CompletableFuture::isDone).ifPresent(done -> finish(done.join()));
        return underWay.isPresent();
    }

    /** Commits, and starts a snapshot on another thread. None may be under way. {@code done} runs once it is over. */
    public void startSnapshot(Runnable done) throws IOException {
        List<Snapshot.Part> captured = captureSessions();
        underWay = Optional.of(snapshots.orElseThrow().start(end(), captured, done));
    }

    /** Commits, and writes a snapshot of the live state before it returns. */
    public void snapshotNow(State state) throws IOException {
        underWay.ifPresent(earlier -> finish(earlier.join()));
        List<Snapshot.Part> captured = captureSessions();
        finish(snapshots.orElseThrow().write(end(), captured, state));
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private List<Snapshot.Part> captureSessions() throws IOException {
        commit();
        lastSnapshotAt = end().bytes();
        return sessions.values().stream().map(SessionStore::capture).toList();
    }

    private void finish(SnapshotWriter.Outcome outcome) {
        underWay = Optional.empty();
        snapshotAfter = Math.max(SNAPSHOT_AFTER_BYTES, 4 * outcome.bytes());
        outcome.failure().ifPresent(notices);
    }

    private void prepareSnapshots(State state) throws IOException {
        snapshots =
                Optional.of(files.register(new SnapshotWriter(folder.resolve(SNAPSHOT), journal.orElseThrow(), state)));
    }

    private Position end() {
        return journal.orElseThrow().end();
    }

    private Journal openJournal(Path file) throws IOException {
        journal = Optional.of(files.register(new Journal(file)));
        return journal.get();
    }

    private void openSessions() throws IOException {
        sessions.clear();
        for (String port : ports) {
            Mailbox mailbox = files.register(new Mailbox(folder.resolve("port-" + (sessions.size() + 1) + ".reports")));
            sessions.put(port, new SessionStore(port, mailbox, note -> append("", note)));
        }
    }

    private Optional<Snapshot> readSnapshot() {
        Path file = folder.resolve(SNAPSHOT);
        try {
            return Files.exists(file) ? Optional.of(Snapshot.read(file)) : Optional.empty();
        } catch (IOException e) {
            passOverSnapshot(e);
            return Optional.empty();
        }
    }

    private Position restore(Snapshot snapshot, State state) throws IOException {
        try {
            for (SessionStore session : sessions.values()) {
                session.restore(snapshot.state());
            }
            state.restore(snapshot.state(), snapshot.format());
        } catch (IOException e) {
            passOverSnapshot(e);
            openSessions();
            return Position.START;
        }
        if (snapshot.format() < FORMAT) {
            journal.orElseThrow().replay(Position.START, snapshot.position(), state::complete);
        }
        lastSnapshotAt = snapshot.position().bytes();
        return snapshot.position();
    }

    private void replayFrom(Position from, State state) throws IOException {
        journal.orElseThrow().replay(from, end(), entry -> {
            entry.note().find("port").map(sessions::get).ifPresent(session -> session.replay(entry.note()));
            if (!SessionStore.owns(entry.note())) {
                state.replay(entry);
            }
        });
        sessions.forEach((port, session) -> {
            if (!session.hasAllItSent()) {
                throw refusal("cannot be replayed: it gives " + port + " fewer reports than were sent; open the folder"
                        + " with the version of Nacre that wrote it and type 'quit', which takes a snapshot");
            }
        });
        notices.accept("recovered " + (from.lines() > 0 ? "from the snapshot and " : "from ")
                + (end().lines() - from.lines()) + " lines of the journal");
    }

    private void passOverSnapshot(IOException cause) {
        notices.accept(folder.resolve(SNAPSHOT) + " is of no use, so the whole journal is replayed: "
                + Objects.requireNonNullElse(cause.getMessage(), "a file ends early"));
    }

    private BadInputException refusal(String cause) {
        return new BadInputException(journalFile().toString(), cause);
    }
}
