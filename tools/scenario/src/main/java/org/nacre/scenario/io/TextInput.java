package org.nacre.scenario.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lines of a text file, however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or
 * Windows-1252; with LF, CRLF or CR. It never waits for more than the line in hand, so it serves a console too. Every
 * failure is a {@link BadInputException}.
 */
public final class TextInput implements AutoCloseable {
    /** The most characters in a line. Outside UTF-16 and UTF-32 each byte counts as one. */
    public static final int MAX_LINE_LENGTH = 100_000;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int HEAD = 4;

    private final String name;
    private final PushbackInputStream bytes;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder carried = new StringBuilder();
    private @Nullable Reader reader;
    private boolean wide;
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean lineEnded = true;
    private long lineNumber;

    private TextInput(String name, InputStream bytes) {
        this.name = name;
        this.bytes = new PushbackInputStream(bytes, HEAD);
    }

    /** Reads this stream, and calls it so in messages. Closing the input closes the stream. */
    public static TextInput of(String name, InputStream bytes) {
        return new TextInput(name, bytes);
    }

    /** Reads this file, or standard input if it is {@code -}. */
    public static TextInput open(Path file) {
        return of(nameOf(file), openBytes(file));
    }

    /** Returns what messages call this file. */
    public static String nameOf(Path file) {
        return isStandardInput(file) ? "<stdin>" : file.toString();
    }

    /** Returns whether the file is {@code -}. */
    public static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** Opens a file or standard input undecoded, for a caller that must count or unpack the bytes first. */
    public static InputStream openBytes(Path file) {
        if (isStandardInput(file)) {
            return System.in;
        }
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toString(), "is a folder, not a file");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw BadInputException.reading(file.toString(), e);
        }
    }

    /** Returns what messages call this input. */
    public String name() {
        return name;
    }

    /** Returns the number of the line last read, counted from 1. */
    public long lineNumber() {
        return lineNumber;
    }

    /** Returns whether the line last read had its line end. The last line of a file that was cut short has none. */
    public boolean lineEnded() {
        return lineEnded;
    }

    /** Returns, for the caller to throw, this problem on the line last read. */
    public BadInputException error(String problem) {
        return new BadInputException(name, lineNumber, problem);
    }

    /** Returns the next line without its line end, or null at the end of the input. */
    public @Nullable String readLine() {
        carried.setLength(0);
        int seen = 0;
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            int end = start;
            for (; end < limit && buffer[end] != '\n' && buffer[end] != '\r'; end++) {
                // Negative for a NUL, and 128 or more for what is not ASCII.
                seen |= buffer[end] | (buffer[end] - 1);
            }
            carried.append(buffer, start, end - start);
            check(seen);
            position = end;
            if (end < limit) {
                afterReturn = buffer[position++] == '\r';
                return finish(seen, true);
            }
        }
        return carried.isEmpty() ? null : finish(seen, false);
    }

    private void check(int seen) {
        if (seen < 0) {
            throw new BadInputException(name, lineNumber + 1, "this is not text: it holds a NUL character");
        }
        if (carried.length() > MAX_LINE_LENGTH) {
            throw new BadInputException(
                    name,
                    lineNumber + 1,
                    String.format(Locale.ROOT, "the line is longer than the limit of %,d characters", MAX_LINE_LENGTH));
        }
    }

    private String finish(int seen, boolean ended) {
        lineNumber++;
        lineEnded = ended;
        String line = carried.toString();
        if (seen < 128) {
            return line;
        }
        String text = wide ? line : decode(line.getBytes(ISO_8859_1));
        // Files that were joined have a byte-order mark on later lines too.
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decode(byte[] line) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(line, WINDOWS_1252);
        }
    }

    private boolean fill() {
        try {
            if (reader == null) {
                Charset charset = sniff();
                wide = !charset.equals(ISO_8859_1);
                reader = new InputStreamReader(bytes, charset);
            }
            position = 0;
            limit = Math.max(0, reader.read(buffer));
            return limit > 0;
        } catch (IOException e) {
            throw BadInputException.reading(name, e);
        }
    }

    /** Tells the wide encodings by their mark or their zeros. The others pass as bytes, to be decoded line by line. */
    private Charset sniff() throws IOException {
        byte[] head = new byte[HEAD];
        int count = bytes.readNBytes(head, 0, 2);
        if (head[0] <= 0 || head[1] <= 0) {
            count += bytes.readNBytes(head, count, HEAD - count);
        }
        bytes.unread(head, 0, count);
        String hex = HexFormat.of().formatHex(head, 0, count);
        if (hex.matches("(fffe|(?!00)..00)0000")) {
            return Charset.forName("UTF-32LE");
        } else if (hex.matches("0000(feff|00(?!00)..)")) {
            return Charset.forName("UTF-32BE");
        } else if (hex.matches("(fffe|..00).*")) {
            return UTF_16LE;
        }
        return hex.matches("(feff|00..).*") ? UTF_16BE : ISO_8859_1;
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw BadInputException.reading(name, e);
        }
    }
}
