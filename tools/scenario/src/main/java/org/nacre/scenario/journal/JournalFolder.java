package org.nacre.scenario.journal;

import static java.util.Objects.requireNonNull;

import com.google.common.io.Closer;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.SnapshotException;

/**
 * The files of a journal. {@code N.snapshot} is the state before the commands in {@code N.nacre}, from 1 up. File 0 is
 * the set-up in words, which makes the {@code .nacre} files together one scenario; recovery does not read it.
 */
final class JournalFolder {
    private static final String COMMANDS = ".nacre";
    private static final String SNAPSHOT = ".snapshot";

    /** The folders that this process has open. Merely closing a second handle on a lock file would free its lock. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path folder;

    JournalFolder(Path folder) {
        this.folder = requireNonNull(folder, "folder");
    }

    /** Makes the folder if it is missing, and keeps other journals out of it until the result is closed. */
    Closeable lock() throws IOException {
        if (!Files.isDirectory(folder)) {
            if (Files.exists(folder)) {
                throw new IOException(folder + " is a file, not a folder");
            }
            Files.createDirectories(folder);
        }
        Path real = folder.toRealPath();
        if (!OPEN.add(real)) {
            throw new IOException(folder + " is open in this process already: close that journal first");
        }
        Closer held = Closer.create();
        held.register(() -> OPEN.remove(real));
        try {
            FileChannel channel = held.register(
                    FileChannel.open(real.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            if (channel.tryLock() == null) {
                throw new IOException(folder + " is open in another process");
            }
            return held;
        } catch (IOException | RuntimeException e) {
            held.close();
            throw e;
        }
    }

    /** Whether a day was begun here. Commands with no snapshot are an error, so that a new day never overwrites them. */
    boolean holdsADay() throws IOException {
        if (!snapshots().isEmpty()) {
            return true;
        }
        for (long number : numbers(COMMANDS).tailSet(1L)) {
            if (number > 1 || Files.size(file(number, COMMANDS)) > 0) {
                throw new IOException(file(number, COMMANDS) + " has no snapshot to start from");
            }
        }
        return false;
    }

    NavigableSet<Long> snapshots() throws IOException {
        return numbers(SNAPSHOT);
    }

    /** Restores a snapshot, and submits every command after it. */
    Engine play(long from, Engine.Builder listeners) throws IOException {
        Engine engine;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file(from, SNAPSHOT)))) {
            engine = listeners.restore(in);
        } catch (SnapshotException e) {
            throw new IOException(file(from, SNAPSHOT) + ": " + e.getMessage(), e);
        }
        for (long number = from, last = last(); number <= last; number++) {
            Path commands = file(number, COMMANDS);
            if (!Files.exists(commands)) {
                throw new IOException(commands + " is missing");
            }
            Segment.play(commands, engine);
        }
        return engine;
    }

    /** Writes a new day's first files. The snapshot comes last, since it is what makes the folder hold a day. */
    Segment begin(Engine engine) throws IOException {
        List<Instrument> instruments = engine.symbols().stream()
                .map(symbol -> engine.market(symbol).instrument())
                .toList();
        List<String> setUp = CommandLines.setUp(engine.rulebook(), engine.time(), instruments, engine.ports());
        Files.writeString(file(0, COMMANDS), String.join("\n", setUp) + "\n");
        segment(1).close();
        save(engine, 1);
        return segment(1);
    }

    Segment resume() throws IOException {
        return segment(last());
    }

    Segment segment(long number) throws IOException {
        Segment segment = new Segment(file(number, COMMANDS), number);
        syncNames();
        return segment;
    }

    /** A snapshot gets its name only once it is whole and on the disk. */
    void save(Engine engine, long number) throws IOException {
        Path part = folder.resolve("snapshot.part");
        try {
            try (FileOutputStream out = new FileOutputStream(part.toFile())) {
                engine.snapshot(out);
                out.getFD().sync();
            }
            Files.move(part, file(number, SNAPSHOT), StandardCopyOption.ATOMIC_MOVE);
            syncNames();
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private void syncNames() {
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and keeps a folder's names safe by itself.
        }
    }

    private long last() throws IOException {
        NavigableSet<Long> all = snapshots();
        all.addAll(numbers(COMMANDS));
        return all.last();
    }

    private NavigableSet<Long> numbers(String ending) throws IOException {
        Pattern numbered = Pattern.compile("(\\d{8})" + Pattern.quote(ending));
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> numbered.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> Long.valueOf(name.group(1)))
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    private Path file(long number, String ending) {
        return folder.resolve(String.format(Locale.ROOT, "%08d%s", number, ending));
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
