package org.nacre.scenario.journal;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.scenario.io.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An engine whose day is kept in a folder, so that it outlives its process.
 *
 * <pre>{@code
 * try (Journal journal = Journal.open(Path.of("today"),
 *         setUp -> setUp.addInstrument(Instrument.equity("XYZ")),
 *         listeners -> listeners.onEvent(System.out::println))) {
 *     journal.engine().submit(NewOrder.limit(1, "XYZ", Side.BUY, 100, Price.parse("10.00")));
 * }
 * }</pre>
 *
 * <p>Each command is handed to the operating system, as a line of {@link CommandLines}, before any listener hears of it.
 * So a process that is killed loses nothing that a listener has seen. To outlive a power cut too, call {@link #sync}
 * before you pass results on.
 *
 * <p>If a line cannot be written, {@link Engine#submit} throws {@link UncheckedIOException} for that command and every
 * later one, although the engine has applied them. Close the journal and open it again, to go on from the last command
 * that was written. Like its engine, a journal is for one thread at a time.
 */
public final class Journal implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Journal.class);

    private final JournalFolder folder;
    private final Closeable lock;
    private final Engine engine;
    private final boolean recovered;
    private final Optional<String> droppedLine;
    private Segment segment;
    private @Nullable IOException failure;
    private boolean closed;

    private Journal(
            JournalFolder folder, Closeable lock, Consumer<Engine.Builder> setUp, Consumer<Engine.Builder> listeners)
            throws IOException {
        this.folder = folder;
        this.lock = lock;
        Engine.Builder builder = Engine.builder().onCommand(this::write);
        recovered = folder.holdsADay();
        if (recovered) {
            // The past is replayed on an engine that nobody hears: listeners that submit would otherwise do so twice.
            // It keeps a feed, so that the sequence numbers go on.
            ByteArrayOutputStream state = new ByteArrayOutputStream();
            folder.play(folder.snapshots().last(), Engine.builder().onFeed(message -> {}))
                    .snapshot(state);
            listeners.accept(builder);
            engine = builder.restore(new ByteArrayInputStream(state.toByteArray()));
            segment = folder.resume();
        } else {
            setUp.andThen(listeners).accept(builder);
            engine = builder.build();
            segment = folder.begin(engine);
        }
        droppedLine = Optional.of(segment.dropped()).filter(line -> !line.isBlank());
        droppedLine.ifPresent(
                line -> LOG.warn("{}: dropped a last line that has no line end: {}", folder, Text.excerpt(line)));
    }

    /**
     * Begins a day in a folder, or recovers the day that the folder holds. Recovery loads the last snapshot and applies
     * the commands after it. The listeners do not hear those again, and a {@code FeedBook} among them is refreshed. A last
     * line that a crash cut short is dropped: no listener had heard of that command.
     *
     * @param folder the day's folder, which is made if it is missing
     * @param setUp gives the builder its rulebook, time, symbols and ports. It is called only for a new day
     * @param listeners gives the builder its listeners, and nothing else
     * @throws IOException if the folder cannot be used, is open elsewhere, or is damaged. The message names the file
     */
    public static Journal open(Path folder, Consumer<Engine.Builder> setUp, Consumer<Engine.Builder> listeners)
            throws IOException {
        requireNonNull(setUp, "setUp");
        requireNonNull(listeners, "listeners");
        JournalFolder files = new JournalFolder(folder);
        Closeable lock = files.lock();
        try {
            return new Journal(files, lock, setUp, listeners);
        } catch (IOException | RuntimeException | Error e) {
            lock.close();
            throw e;
        }
    }

    /**
     * Plays a folder's day again for these listeners, from its oldest snapshot, and returns the engine as the day leaves
     * it. That is how to rebuild totals or reports from past events. It writes nothing, and the folder may be open.
     *
     * @throws IOException if the folder holds no day or is damaged
     */
    public static Engine replay(Path folder, Consumer<Engine.Builder> listeners) throws IOException {
        if (!exists(folder)) {
            throw new IOException(folder + " holds no journal");
        }
        JournalFolder files = new JournalFolder(folder);
        Engine.Builder builder = Engine.builder();
        listeners.accept(builder);
        return files.play(files.snapshots().first(), builder);
    }

    /** Returns whether a day has been begun in this folder. */
    public static boolean exists(Path folder) throws IOException {
        return Files.isDirectory(folder) && new JournalFolder(folder).holdsADay();
    }

    /** Returns the engine. Every command that it takes is written to the journal. */
    public Engine engine() {
        return engine;
    }

    /** Returns whether the folder held a day already, so that the set-up was not used. */
    public boolean isRecovered() {
        return recovered;
    }

    /** Returns the text of a last line that recovery dropped because it had no line end. That is logged as a warning too. */
    public Optional<String> droppedLine() {
        return droppedLine;
    }

    /**
     * Saves a snapshot and starts a new file of commands, so that recovery has less to replay. Older files are kept.
     *
     * @throws IOException if the disk fails. No command is lost
     * @throws IllegalStateException if a listener calls this while messages are still to be delivered
     */
    public void checkpoint() throws IOException {
        sync();
        // Commands go to the new file from here on, so they follow the snapshot whether or not it comes to be saved.
        Segment finished = segment;
        segment = folder.segment(finished.number() + 1);
        finished.close();
        folder.save(engine, segment.number());
    }

    /** Waits until the disk itself holds every command so far. */
    public void sync() throws IOException {
        requireSound();
        try {
            segment.sync();
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Frees the folder. It adds nothing to the files, so they are as a crash would have left them. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (lock) {
                segment.close();
            }
        }
    }

    @Override
    public String toString() {
        return "journal in " + folder;
    }

    private void write(Command command) {
        try {
            requireSound();
            segment.append(command);
        } catch (IOException e) {
            failure = failure == null ? e : failure;
            throw new UncheckedIOException("the command is not in the " + this + ": " + e.getMessage(), e);
        }
    }

    /** After a failure nothing more is written, since a journal with a gap would recover a day that never was. */
    private void requireSound() throws IOException {
        checkState(!closed, "the %s is closed", this);
        if (failure != null) {
            throw new IOException("an earlier write failed; close the journal and open it again", failure);
        }
    }
}
