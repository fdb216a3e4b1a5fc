package org.nacre.fix.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Makes files and folders that outlast a power cut. A file's name is on disk only once its folder has been forced. */
final class Disk {
    private Disk() {}

    /**
     * Makes a folder if need be, and forces its name to disk with the names of the folders above it. One that is there
     * already may have been made a moment ago, by {@code mkdir} or by a server that was killed, so it is forced too.
     */
    static void makeFolder(Path folder) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        Path known = existing.toRealPath();
        Path made = Files.createDirectories(folder).toRealPath();
        for (Path above = made.getParent(); above != null; above = above.getParent()) {
            try {
                forceFolder(above);
            } catch (IOException e) {
                // A folder far above, in which nothing was made here, may be on a file system that cannot be forced.
                if (above.startsWith(known)) {
                    throw e;
                }
            }
        }
    }

    /** Returns a free name under which to write a file, before {@link #publish} gives it its own. */
    static Path draftOf(Path file) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        Files.deleteIfExists(draft);
        return draft;
    }

    /** Puts a finished draft in a file's place, whole or not at all. */
    static void publish(Path draft, Path file) throws IOException {
        try (FileChannel written = FileChannel.open(draft, WRITE)) {
            written.force(true);
        }
        Files.move(draft, file, ATOMIC_MOVE);
        forceFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    private static void forceFolder(Path folder) throws IOException {
        try (FileChannel entries = FileChannel.open(folder, READ)) {
            entries.force(true);
        } catch (AccessDeniedException e) {
            // Windows cannot open a folder, so there the names are left to the file system.
        }
    }
}
