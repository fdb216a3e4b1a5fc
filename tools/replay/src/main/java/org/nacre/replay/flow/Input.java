package org.nacre.replay.flow;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/**
 * A file that can be read from its start more than once, by one reader at a time. A pipe cannot, so what is read of one
 * is copied to a temporary file, until {@link #beginLastReading} says that nobody will ask for it again.
 */
public final class Input implements AutoCloseable {
    private final Path file;
    private @Nullable InputStream pipe;
    private @Nullable FileChannel copy;
    private long copied;
    private boolean copying = true;

    /** Takes a file, or {@code -} for standard input. Nothing is opened yet. */
    public Input(Path file) {
        this.file = file;
    }

    /** Returns the file as the user named it. */
    public Path file() {
        return file;
    }

    /** Returns what messages call it. */
    public String name() {
        return TextInput.nameOf(file);
    }

    /** Promises that no reader will start after the present one, or after the next if none is open. */
    public void beginLastReading() {
        copying = false;
    }

    InputStream open() {
        if (!TextInput.isStandardInput(file) && Files.isRegularFile(file)) {
            return openRegular();
        }
        if (pipe == null) {
            pipe = TextInput.openBytes(file);
        }
        return new CopyThenPipe(pipe);
    }

    @Override
    public void close() {
        try {
            if (copy != null) {
                copy.close();
            }
            if (pipe != null) {
                pipe.close();
            }
        } catch (IOException e) {
            throw BadInputException.reading(name(), e);
        }
    }

    /** A channel's stream copies each byte once more, which took a third of the time of reading DBN. */
    private InputStream openRegular() {
        try {
            return new FileInputStream(file.toFile());
        } catch (FileNotFoundException | UnsupportedOperationException e) {
            // This reads other file systems too, and otherwise says what is wrong.
            return TextInput.openBytes(file);
        }
    }

    private void keep(ByteBuffer bytes) throws IOException {
        if (copy == null) {
            copy = FileChannel.open(Files.createTempFile("nacre-", ".pipe"), READ, WRITE, DELETE_ON_CLOSE);
        }
        while (bytes.hasRemaining()) {
            copied += copy.write(bytes, copied);
        }
    }

    private final class CopyThenPipe extends InputStream {
        private final InputStream rest;
        private long position;

        CopyThenPipe(InputStream rest) {
            this.rest = rest;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read;
            if (copy != null && position < copied) {
                read = copy.read(ByteBuffer.wrap(buffer, offset, length), position);
            } else {
                read = rest.read(buffer, offset, length);
                if (copying && read > 0) {
                    keep(ByteBuffer.wrap(buffer, offset, read));
                }
            }
            position += Math.max(0, read);
            return read;
        }
    }
}
