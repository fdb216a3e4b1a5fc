package org.nacre.cluster.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.nacre.cluster.Members;
import org.nacre.codec.internal.Protocol.Status;

/** A member's folder: whose it is, in which format, and that only one process has it. Aeron writes all the rest. */
public final class NodeFolder implements Closeable {
    static final int FORMAT = 1;

    private static final String LABEL = "node.properties";
    private static final String NEW_LABEL = LABEL + ".new";
    private static final String LOCK = "lock";
    private static final Set<String> IN_AN_EMPTY_FOLDER = Set.of(LOCK, NEW_LABEL, "lost+found");

    private final Path path;
    private final Members members;
    private final int id;
    private final FileChannel lock;
    private volatile long founded;

    NodeFolder(Path path, Members members, int id) throws IOException {
        this.path = path;
        this.members = members;
        this.id = id;
        if (Files.exists(path.resolve(LABEL))) {
            checkLabel();
        } else if (Files.exists(path)) {
            checkEmpty();
        }
        Files.createDirectories(path);
        lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock()) {
            lock.close();
            throw refusal("another node is using it");
        }
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    /** When the cluster first had a leader, or 0 if this member has not yet seen one. */
    long founded() {
        return founded;
    }

    void noteFounding(long time) {
        if (founded == 0) {
            founded = time;
            try {
                writeLabel();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Two clusters may have had the same addresses, one after the other. The members that are up can tell. */
    void checkAgainstOtherMembers() throws IOException {
        for (int other = 0; other < members.size() && founded != 0; other++) {
            long theirs = other == id
                    ? 0
                    : StatusPort.ask(members, other).map(Status::founded).orElse(0L);
            if (theirs != 0 && theirs != founded) {
                throw refusal("it belongs to another cluster, founded at " + Instant.ofEpochMilli(founded)
                        + "; that of member " + other + " was founded at " + Instant.ofEpochMilli(theirs));
            }
        }
    }

    void writeLabel() throws IOException {
        String label = "format=" + FORMAT + "\nmembers=" + members + "\nid=" + id + "\nfounded=" + founded + "\n";
        Files.writeString(
                path.resolve(NEW_LABEL),
                label,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
        Files.move(path.resolve(NEW_LABEL), path.resolve(LABEL), StandardCopyOption.ATOMIC_MOVE);
    }

    private void checkLabel() throws IOException {
        Properties label = new Properties();
        try {
            String text = new String(Files.readAllBytes(path.resolve(LABEL)), StandardCharsets.UTF_8);
            label.load(new StringReader(text.replace("\uFEFF", "")));
            long format = number(label, "format");
            if (format > FORMAT) {
                throw refusal("it has format " + format + ", from a newer Nacre; this one reads format " + FORMAT);
            }
            checkArgument(format == FORMAT, "there is no format %s", format);
            if (!value(label, "members").equals(members.toString())) {
                throw refusal("it belongs to another cluster, " + value(label, "members"));
            } else if (number(label, "id") != id) {
                throw refusal("it belongs to member " + number(label, "id") + ", not to member " + id);
            }
            founded = number(label, "founded");
        } catch (IllegalArgumentException e) {
            throw refusal("its " + LABEL + " is damaged: " + e.getMessage());
        }
    }

    private static String value(Properties label, String key) {
        String value = label.getProperty(key, "").strip();
        checkArgument(!value.isEmpty(), "'%s' is missing", key);
        return value;
    }

    private static long number(Properties label, String key) {
        checkArgument(value(label, key).matches("\\d{1,18}"), "'%s' is not a number", key);
        return Long.parseLong(value(label, key));
    }

    private void checkEmpty() throws IOException {
        if (!Files.isDirectory(path)) {
            throw refusal("it is not a folder");
        }
        try (Stream<Path> files = Files.list(path)) {
            if (files.anyMatch(
                    file -> !IN_AN_EMPTY_FOLDER.contains(file.getFileName().toString()))) {
                throw refusal("it is neither empty nor a node's folder, which has a " + LABEL);
            }
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
    }

    private IOException refusal(String cause) {
        return new IOException(path + " cannot be used: " + cause);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
