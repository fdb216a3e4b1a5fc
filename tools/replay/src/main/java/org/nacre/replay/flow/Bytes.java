package org.nacre.replay.flow;

import static java.lang.Math.max;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** The bytes of a file or of standard input, unpacked if they are gzip, and counted as they lie on the disk. */
final class Bytes extends FilterInputStream {
    private static final int HEAD = 4;
    private static final int BUFFER = 1 << 16;
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "28b52ffd", "is packed with zstd; unpack it, or pipe it in with 'zstd -dc FILE | ./nacre replay -'",
            "504b0304", "is a zip archive or a workbook; unpack it, or save it as CSV",
            "377abcaf", "is a 7z archive; unpack it",
            "44424e0", "is in Databento's binary encoding; export it as CSV");

    private long count;

    private Bytes(InputStream in) {
        super(in);
    }

    static Bytes open(Path file) {
        return new Bytes(TextInput.openBytes(file));
    }

    long count() {
        return count;
    }

    /** Returns the text that the bytes hold. If that fails they are closed. */
    TextInput text(String name) {
        PushbackInputStream in = new PushbackInputStream(this, HEAD);
        TextInput plain = TextInput.of(name, in);
        try {
            byte[] head = in.readNBytes(HEAD);
            in.unread(head);
            String hex = HexFormat.of().formatHex(head);
            for (Map.Entry<String, String> format : OTHER_FORMATS.entrySet()) {
                if (hex.startsWith(format.getKey())) {
                    plain.close();
                    throw new BadInputException(name, format.getValue());
                }
            }
            return hex.startsWith("1f8b") ? TextInput.of(name, new GZIPInputStream(in, BUFFER)) : plain;
        } catch (IOException e) {
            plain.close();
            throw BadInputException.reading(name, e);
        }
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        count += next < 0 ? 0 : 1;
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += max(0, read);
        return read;
    }

    /** Never 0, at which gzip would take a pause in a pipe between two of its members for the end. */
    @Override
    public int available() {
        return 1;
    }
}
