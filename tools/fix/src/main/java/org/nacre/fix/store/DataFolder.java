package org.nacre.fix.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.io.Closer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.fix.store.Journal.Position;
import org.nacre.scenario.io.BadInputException;

/** One day's files: the journal, the last snapshot, and a mailbox for each port. */
public final class DataFolder implements Closeable {
    /** What the folder keeps, beside the sessions. */
    public interface State {
        void replay(Journal.Entry entry);

        void save(DataOutputStream out) throws IOException;

        /** Reads what {@link #save} wrote. If it fails, the state is as it was. */
        void restore(DataInputStream in) throws IOException;
    }

    /** A version that changes what any file means takes the next number, and still reads all the earlier ones. */
    static final int FORMAT = 1;

    private static final String JOURNAL = "journal.nacre";
    private static final String SNAPSHOT = "state.snapshot";
    private static final Pattern FIRST_LINE =
            Pattern.compile("# nacre-journal format=(\\d{1,9})(?: day=(\\d{4}-\\d\\d-\\d\\d) venue=(\\w+))?");
    private static final int FIRST_LINE_LENGTH = 200;
    private static final long SNAPSHOT_AFTER_BYTES = 16 << 20;

    private final Path folder;
    private final List<String> ports;
    private final Consumer<String> notices;
    private final Closer files = Closer.create();
    private final Map<String, SessionStore> sessions = new LinkedHashMap<>();
    private Optional<Journal> journal = Optional.empty();
    private long snapshotDue = SNAPSHOT_AFTER_BYTES;

    /** Makes the folder if need be, and locks it. {@link #create} or {@link #recover} comes next. */
    public DataFolder(Path folder, List<String> ports, Consumer<String> notices) throws IOException {
        this.folder = folder;
        this.ports = ports;
        this.notices = notices;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder.toString(), "is a file, not a folder");
        }
        Files.createDirectories(folder);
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
    public void create(LocalDate day, String venue, Runnable opening) throws IOException {
        Path draft = draftOf(JOURNAL);
        try {
            Journal first = files.register(new Journal(draft));
            journal = Optional.of(first);
            openSessions();
            sessions.values().forEach(SessionStore::markDelivered);
            append(
                    "",
                    new Note("nacre-journal")
                            .with("format", FORMAT)
                            .with("day", day)
                            .with("venue", venue));
            opening.run();
            first.force();
            first.close();
            publish(draft, JOURNAL);
        } finally {
            Files.deleteIfExists(draft);
        }
        openJournal().check(Position.START);
    }

    /**
     * Brings the state to the journal's end, and returns the day on which the journal began.
     *
     * @throws BadInputException with no file changed, if the journal is damaged or was begun with another venue
     */
    public LocalDate recover(String venue, State state) throws IOException {
        Matcher first = readFirstLine();
        Optional<Snapshot> snapshot = readSnapshot();
        Journal lines = openJournal();
        boolean reachesSnapshot = lines.check(snapshot.map(Snapshot::position).orElse(Position.START));
        if (lines.end().lines() == 0 || first.group(3) == null) {
            throw refusal("the journal is damaged: its first line is cut short");
        }
        if (!venue.equals(first.group(3))) {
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
        Position from = snapshot.isPresent() ? restore(snapshot.get(), state) : Position.START;
        lines.replay(from, entry -> {
            SessionStore session = sessions.get(entry.note().find("port").orElse(""));
            if (session == null || !session.replay(entry.note())) {
                state.replay(entry);
            }
        });
        notices.accept("recovered " + (from.lines() > 0 ? "from the snapshot and " : "from ")
                + (lines.end().lines() - from.lines()) + " lines of the journal");
        return LocalDate.parse(first.group(2));
    }

    /** Puts all that has happened on the disk. Nothing may be sent before this returns. */
    public void commit() throws IOException {
        sessions.values().forEach(SessionStore::note);
        journal.orElseThrow().force();
    }

    public boolean isSnapshotDue() {
        return end().bytes() >= snapshotDue;
    }

    /** Commits, and writes a snapshot. One that cannot be written only makes the next start slower. */
    public void snapshot(State state) throws IOException {
        commit();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            DataOutputStream out = new DataOutputStream(bytes);
            for (SessionStore session : sessions.values()) {
                session.save(out);
            }
            state.save(out);
            publish(Files.write(draftOf(SNAPSHOT), new Snapshot(end(), bytes.toByteArray()).toFile()), SNAPSHOT);
        } catch (IOException e) {
            notices.accept(BadInputException.writing(folder.resolve(SNAPSHOT).toString(), e)
                    .getMessage());
        }
        // The larger the state, the rarer the snapshots, so that they take a fixed share of the time.
        snapshotDue = end().bytes() + Math.max(SNAPSHOT_AFTER_BYTES, 4L * bytes.size());
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private Position end() {
        return journal.orElseThrow().end();
    }

    private Journal openJournal() throws IOException {
        journal = Optional.of(files.register(new Journal(journalFile())));
        return journal.get();
    }

    private void openSessions() throws IOException {
        sessions.clear();
        for (String port : ports) {
            Mailbox mailbox = files.register(new Mailbox(folder.resolve("port-" + (sessions.size() + 1) + ".reports")));
            sessions.put(port, new SessionStore(port, mailbox, note -> append("", note)));
        }
    }

    private Matcher readFirstLine() throws IOException {
        try (InputStream in = Files.newInputStream(journalFile())) {
            Matcher first = FIRST_LINE.matcher(new String(in.readNBytes(FIRST_LINE_LENGTH), ISO_8859_1));
            if (!first.lookingAt()) {
                throw new BadInputException(journalFile().toString(), 1, "this is no journal, or it is damaged");
            }
            if (Integer.parseInt(first.group(1)) > FORMAT) {
                throw refusal("a later version of Nacre wrote it, in format " + first.group(1));
            }
            return first;
        }
    }

    private Optional<Snapshot> readSnapshot() {
        Path file = folder.resolve(SNAPSHOT);
        try {
            return Files.exists(file) ? Optional.of(Snapshot.parse(Files.readAllBytes(file))) : Optional.empty();
        } catch (IOException e) {
            passOverSnapshot(e);
            return Optional.empty();
        }
    }

    private Position restore(Snapshot snapshot, State state) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(snapshot.state()));
        try {
            for (SessionStore session : sessions.values()) {
                session.restore(in);
            }
            state.restore(in);
            snapshotDue += snapshot.position().bytes();
            return snapshot.position();
        } catch (IOException e) {
            passOverSnapshot(e);
            openSessions();
            return Position.START;
        }
    }

    private void passOverSnapshot(IOException cause) {
        notices.accept(folder.resolve(SNAPSHOT) + " is of no use, so the whole journal is replayed: "
                + Objects.requireNonNullElse(cause.getMessage(), "a file ends early"));
    }

    private Path draftOf(String name) throws IOException {
        Path draft = folder.resolve(name + ".part");
        Files.deleteIfExists(draft);
        return draft;
    }

    private void publish(Path draft, String name) throws IOException {
        try (FileChannel file = FileChannel.open(draft, WRITE)) {
            file.force(true);
        }
        Files.move(draft, folder.resolve(name), ATOMIC_MOVE);
        try (FileChannel directory = FileChannel.open(folder, READ)) {
            directory.force(true);
        } catch (AccessDeniedException e) {
            // Windows cannot open a folder, so there the rename is left to the file system.
        }
    }

    private BadInputException refusal(String cause) {
        return new BadInputException(journalFile().toString(), cause);
    }
}
