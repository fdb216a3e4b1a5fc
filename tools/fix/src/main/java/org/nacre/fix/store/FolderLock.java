package org.nacre.fix.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.nacre.scenario.io.BadInputException;

/** Keeps a second server out of a folder. The system lets go of it when the process ends, however it ends. */
final class FolderLock implements Closeable {
    /** Closing any channel to a file drops the whole process's lock on it, so this process must not even try twice. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    static synchronized FolderLock take(Path folder) throws IOException {
        Path real = folder.toRealPath();
        if (!HELD_HERE.contains(real)) {
            FileChannel channel = FileChannel.open(real.resolve("lock"), CREATE, WRITE);
            try {
                if (channel.tryLock() != null) {
                    HELD_HERE.add(real);
                    return new FolderLock(real, channel);
                }
            } finally {
                if (!HELD_HERE.contains(real)) {
                    channel.close();
                }
            }
        }
        throw new BadInputException(folder.toString(), "is in use: another server is running and holds its lock");
    }

    @Override
    public void close() throws IOException {
        channel.close();
        HELD_HERE.remove(folder);
    }
}
