package org.nacre.scenario.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;

/** One file of a journal's commands: UTF-8, with one command a line. A line counts once its line end is there. */
final class Segment implements Closeable {
    private static final int LONGEST_DROPPED = 10_000;

    private final long number;
    private final String dropped;

    // A channel would close itself for good if the writing thread were interrupted.
    private final RandomAccessFile file;

    /** Opens a file to append to, and drops a last line that was cut short. */
    Segment(Path path, long number) throws IOException {
        this.number = number;
        file = new RandomAccessFile(path.toFile(), "rw");
        try {
            long end = file.length();
            for (; end > 0; end--) {
                file.seek(end - 1);
                if (isLineEnd(file.read())) {
                    break;
                }
            }
            byte[] tail = new byte[(int) Math.min(file.length() - end, LONGEST_DROPPED)];
            file.seek(end);
            file.readFully(tail);
            dropped = new String(tail, UTF_8);
            file.setLength(end);
            file.seek(end);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Submits each whole line's command. A line has no longest length, since a rejected order may hold any text. */
    static void play(Path path, Engine engine) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            byte[] block = new byte[1 << 16];
            long number = 1;
            for (int count = in.read(block); count > 0; count = in.read(block)) {
                int start = 0;
                for (int at = 0; at < count; at++) {
                    if (isLineEnd(block[at])) {
                        line.write(block, start, at - start);
                        submit(line.toByteArray(), engine, path + ":" + number);
                        line.reset();
                        start = at + 1;
                        number += block[at] == '\n' ? 1 : 0;
                    }
                }
                line.write(block, start, count - start);
            }
        }
    }

    private static void submit(byte[] line, Engine engine, String where) throws IOException {
        try {
            CommandLines.read(UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString())
                    .ifPresent(engine::submit);
        } catch (CharacterCodingException e) {
            throw new IOException(where + ": the line is not UTF-8", e);
        } catch (IllegalArgumentException e) {
            throw new IOException(where + ": " + e.getMessage(), e);
        }
    }

    private static boolean isLineEnd(int value) {
        return value == '\n' || value == '\r';
    }

    /** The start of the line that was dropped, or nothing. */
    String dropped() {
        return dropped;
    }

    long number() {
        return number;
    }

    void append(Command command) throws IOException {
        file.write((CommandLines.format(command) + "\n").getBytes(UTF_8));
    }

    void sync() throws IOException {
        file.getFD().sync();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
