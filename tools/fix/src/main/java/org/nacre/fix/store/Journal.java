package org.nacre.fix.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.nacre.scenario.io.BadInputException;

/**
 * The day, as a scenario that only grows. A line is a statement, a comment or both, and ends with a checksum of itself
 * and of the line before, so that a line that is changed, lost or out of place shows:
 *
 * <pre>{@code
 * buy 7:B1 100 @ 10.00 port=ALICE # request port=ALICE seq=2 time=20260105-15:00:00.250 id=B1 crc=1a2b3c4d
 * }</pre>
 *
 * <p>A line counts once its line end is written. So a last line without one is torn: it was never forced, and nothing
 * in it was acknowledged. Any other bad line is damage.
 */
public final class Journal implements Closeable {
    /** A line: its statement, which may be empty, and its comment. */
    public record Entry(long line, String statement, Note note) {}

    /** The place after a line. */
    record Position(long bytes, long lines, int checksum) {
        static final Position START = new Position(0, 0, 0);
    }

    private static final String CHECKSUM = " crc=";
    private static final int ENDING = CHECKSUM.length() + "1a2b3c4d\n".length();

    private final Path path;
    private final ByteArrayOutputStream group = new ByteArrayOutputStream();
    private final RandomAccessFile file;
    private Position end = Position.START;

    Journal(Path path) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    Position end() {
        return end;
    }

    /** Adds a line to the group that the next {@link #force} writes. */
    public void append(String statement, Note note) {
        byte[] text = ((statement.isEmpty() ? "# " : statement + " # ") + note).getBytes(UTF_8);
        end = after(end, text, text.length);
        group.writeBytes(text);
        group.writeBytes(ending(end));
    }

    /** Returns once every line is on the disk. After a failure the journal must not be used again. */
    void force() throws IOException {
        if (group.size() > 0) {
            file.seek(end.bytes() - group.size());
            file.write(group.toByteArray());
            file.getChannel().force(false);
            group.reset();
        }
    }

    /**
     * Checks every line, finds the end, and shows the reader each note that stands alone on its line and is of this kind.
     *
     * @return whether some line ends at {@code wanted}
     * @throws BadInputException at the first damaged line
     */
    boolean check(Position wanted, String kind, Consumer<Entry> reader) throws IOException {
        byte[] start = ("# " + kind + " ").getBytes(US_ASCII);
        boolean[] found = {false};
        end = scan(Position.START, Long.MAX_VALUE, (position, line) -> {
            found[0] |= position.equals(wanted);
            if (Arrays.equals(line, 0, Math.min(line.length, start.length), start, 0, start.length)) {
                read(position, line, reader);
            }
        });
        return found[0];
    }

    /** Drops what follows the last whole line, and returns how many bytes that was. */
    long dropTornLine() throws IOException {
        long torn = file.length() - end.bytes();
        file.setLength(end.bytes());
        // A process that was killed may have written lines that it never forced. They are about to be acted on.
        file.getChannel().force(true);
        return torn;
    }

    /** Reads the lines between two places. Any thread may, as long as they have been forced. */
    void replay(Position from, Position to, Consumer<Entry> reader) throws IOException {
        scan(from, to.bytes() - from.bytes(), (position, line) -> read(position, line, reader));
    }

    private void read(Position position, byte[] line, Consumer<Entry> reader) {
        String text = new String(line, 0, line.length - ENDING, UTF_8);
        try {
            int comment = text.lastIndexOf("# ");
            Note note = Note.parse(text.substring(comment + 2));
            reader.accept(new Entry(position.lines(), text.substring(0, Math.max(0, comment - 1)), note));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(path.toString(), position.lines(), "cannot be replayed: " + e.getMessage());
        }
    }

    private interface LineReader {
        void read(Position after, byte[] line);
    }

    private Position scan(Position from, long length, LineReader reader) throws IOException {
        Position position = from;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        try (InputStream whole = Files.newInputStream(path)) {
            whole.skipNBytes(from.bytes());
            InputStream in = ByteStreams.limit(whole, length);
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                int start = 0;
                for (int at = 0; at < count; at++) {
                    if (buffer[at] == '\n') {
                        line.write(buffer, start, at + 1 - start);
                        byte[] bytes = line.toByteArray();
                        position = verify(position, bytes);
                        reader.read(position, bytes);
                        line.reset();
                        start = at + 1;
                    }
                }
                line.write(buffer, start, count - start);
            }
        }
        return position;
    }

    private Position verify(Position before, byte[] line) {
        int length = Math.max(0, line.length - ENDING);
        Position position = after(before, line, length);
        if (!Arrays.equals(line, length, line.length, ending(position), 0, ENDING)) {
            throw new BadInputException(
                    path.toString(),
                    position.lines(),
                    "the journal is damaged: this line fails its checksum, so it was changed or a line before it is"
                            + " missing; restore the journal, or start a new day in another folder");
        }
        return position;
    }

    private static Position after(Position before, byte[] text, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(
                ByteBuffer.allocate(Integer.BYTES).putInt(before.checksum()).array());
        checksum.update(text, 0, length);
        return new Position(before.bytes() + length + ENDING, before.lines() + 1, (int) checksum.getValue());
    }

    private static byte[] ending(Position position) {
        return (CHECKSUM + HexFormat.of().toHexDigits(position.checksum()) + '\n').getBytes(US_ASCII);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
