package org.nacre.replay.flow;

import static java.lang.Math.max;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.nacre.scenario.io.BadInputException;

/** The bytes of a file, unpacked if they are gzip or zstd, and counted as they lie on the disk. */
final class Bytes implements AutoCloseable {
    private static final int HEAD = 32;
    private static final int BUFFER = 1 << 16;
    private static final Pattern GZIP = Pattern.compile("1f8b.*");

    /** The second kind of frame holds no data, and parallel compressors begin with one. */
    private static final Pattern ZSTD = Pattern.compile("(28b52ffd|5.2a4d18).*");

    private final String name;
    private final Counted disk;
    private InputStream stream;
    private byte[] head = {};
    private boolean packed;

    private Bytes(Input input) {
        name = input.name();
        disk = new Counted(input.open());
        stream = disk;
    }

    static Bytes open(Input input) {
        Bytes bytes = new Bytes(input);
        try {
            bytes.unpack();
            return bytes;
        } catch (IOException e) {
            bytes.close();
            throw new BadInputException(bytes.name, bytes.failure(e) + ", at byte offset 0");
        } catch (LinkageError e) {
            bytes.close();
            throw new BadInputException(
                    bytes.name,
                    "is packed with zstd, whose native library does not load here (" + e.getMessage()
                            + "); unpack it with 'zstd -d'");
        }
    }

    String name() {
        return name;
    }

    /** Returns the unpacked bytes, from the first. */
    InputStream stream() {
        return stream;
    }

    /** Returns the first few unpacked bytes, which tell the format. */
    byte[] head() {
        return head;
    }

    boolean isPacked() {
        return packed;
    }

    long count() {
        return disk.count;
    }

    /** Says why the stream failed. */
    String failure(IOException cause) {
        String problem = BadInputException.reading(name, cause).problem();
        return packed ? problem + " (the packed file is truncated or damaged)" : problem;
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw BadInputException.reading(name, e);
        }
    }

    private void unpack() throws IOException {
        String hex = peek();
        boolean gzip = GZIP.matcher(hex).matches();
        packed = gzip || ZSTD.matcher(hex).matches();
        if (packed) {
            stream = gzip ? new GZIPInputStream(stream, BUFFER) : new ZstdInputStreamNoFinalizer(stream);
            peek();
        }
    }

    private String peek() throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, HEAD);
        stream = in;
        head = in.readNBytes(HEAD);
        in.unread(head);
        return HexFormat.of().formatHex(head);
    }

    private static final class Counted extends FilterInputStream {
        long count;

        Counted(InputStream in) {
            super(in);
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
}
