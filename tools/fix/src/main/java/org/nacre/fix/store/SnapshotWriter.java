package org.nacre.fix.store;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.nacre.fix.store.DataFolder.State;
import org.nacre.fix.store.Journal.Position;
import org.nacre.scenario.io.BadInputException;

/**
 * Takes snapshots on a thread of its own. To write the live state down would stop trading for as long as that takes, so
 * this thread has a copy of the state, which it brings up to date from the journal just as a restart would.
 */
final class SnapshotWriter implements Closeable {
    /** What came of a snapshot: the size of its file, or why there is none. */
    record Outcome(long bytes, Optional<String> failure) {}

    private final Path file;
    private final Journal journal;
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "nacre-snapshots"));

    /** The copy is given up if it once fails to follow, as it may for want of memory. */
    private Optional<State> copy;

    private Position reached;

    /** Copies a state that stands at the journal's end. */
    SnapshotWriter(Path file, Journal journal, State live) throws IOException {
        this.file = file;
        this.journal = journal;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        live.save(new DataOutputStream(bytes));
        State blank = live.newCopy();
        blank.restore(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())), DataFolder.FORMAT);
        copy = Optional.of(blank);
        reached = journal.end();
    }

    /** Starts a snapshot at a line that is already on disk, with the sessions as they stood there. */
    CompletableFuture<Outcome> start(Position position, List<Snapshot.Part> sessions, Runnable done) {
        CompletableFuture<Outcome> outcome = CompletableFuture.supplyAsync(
                        () -> write(position, sessions, follow(position)), thread)
                .exceptionally(cause -> new Outcome(
                        0, Optional.of(file + ": no snapshot is taken until the server stops: " + cause.getCause())));
        thread.execute(done);
        return outcome;
    }

    /** Writes a snapshot of any state, on the caller's thread. */
    Outcome write(Position position, List<Snapshot.Part> sessions, State state) {
        try {
            List<Snapshot.Part> parts = ImmutableList.<Snapshot.Part>builder()
                    .addAll(sessions)
                    .add(state::save)
                    .build();
            return new Outcome(Snapshot.write(file, position, parts), Optional.empty());
        } catch (IOException e) {
            return new Outcome(
                    0,
                    Optional.of(String.valueOf(
                            BadInputException.writing(file.toString(), e).getMessage())));
        }
    }

    /** Waits for the snapshot under way, so that none is written after the folder's lock is gone. */
    @Override
    public void close() {
        thread.shutdown();
        Uninterruptibles.awaitTerminationUninterruptibly(thread);
    }

    private State follow(Position position) {
        State state = copy.orElseThrow(() -> new IllegalStateException("an earlier one failed"));
        copy = Optional.empty();
        try {
            journal.replay(reached, position, entry -> {
                if (!SessionStore.owns(entry.note())) {
                    state.replay(entry);
                }
            });
        } catch (IOException e) {
            throw BadInputException.reading("the journal", e);
        }
        reached = position;
        copy = Optional.of(state);
        return state;
    }
}
