package org.nacre.fix.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import quickfix.field.ExecType;

/**
 * Every report made for one port, in order, whether sent or not. They wait on disk, so a client that is away or slow
 * costs no memory. The file is forced only for a snapshot: the journal's tail makes the later reports again.
 *
 * <p>It holds the count of reports handed to a socket, then each report after its length.
 */
public final class Mailbox implements Closeable {
    private static final int HEADER = Integer.BYTES;
    private static final int BUFFER = 1 << 16;

    private final Path path;
    private final RandomAccessFile file;
    private final ByteBuffer unwritten = ByteBuffer.allocate(BUFFER);
    private final CRC32C checksum = new CRC32C();
    private final ReportIndex index = new ReportIndex();
    private long[] starts = {HEADER};
    private int size;
    private int delivered;

    /** Opens a mailbox that counts as empty until {@link #restore} reads it. */
    public Mailbox(Path path) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "rw");
        delivered = file.length() < HEADER ? 0 : file.readInt();
    }

    public int size() {
        return size;
    }

    public void add(Report report) {
        byte[] bytes = report.fields().getBytes(ISO_8859_1);
        if (unwritten.remaining() < Integer.BYTES + bytes.length) {
            flush();
        }
        unwritten.putInt(bytes.length).put(bytes);
        index(report, bytes);
    }

    /** Returns a report by its place, from 0. */
    public Report get(int number) {
        long start = starts[number] + Integer.BYTES;
        byte[] bytes = new byte[(int) (starts[number + 1] - start)];
        if (start > endOfFile()) {
            unwritten.get((int) (start - endOfFile()), bytes);
        } else {
            try {
                file.seek(start);
                file.readFully(bytes);
            } catch (IOException e) {
                throw failure(e);
            }
        }
        return new Report(new String(bytes, ISO_8859_1));
    }

    /** Returns the last word on what had this ClOrdID. A refusal counts only if nothing else ever had it. */
    public Optional<Report> latest(String clOrdId) {
        return index.lastWith(clOrdId).map(this::get);
    }

    /** Returns the last report on the order that has or once had this ClOrdID, whatever it has been called since. */
    public Optional<Report> lastOnOrder(String clOrdId) {
        return latest(clOrdId)
                .filter(report -> report.get(ExecType.FIELD).isPresent())
                .map(report -> report.orderId().flatMap(this::lastOnOrder).orElse(report));
    }

    /** Returns the last report on the order with this OrderID. */
    public Optional<Report> lastOnOrder(long orderId) {
        return index.lastOn(orderId).map(this::get);
    }

    /** Returns how many reports are known to have reached a socket. After a crash it may be too few. */
    int delivered() {
        return delivered;
    }

    void markDelivered(int count) {
        if (count != delivered) {
            delivered = count;
            write(0, ByteBuffer.allocate(HEADER).putInt(count));
        }
    }

    /** Returns what forces the reports so far to disk, from any thread, and writes what {@link #restore} checks. */
    Snapshot.Part capture() {
        flush();
        int count = size;
        long sum = checksum.getValue();
        return snapshot -> {
            file.getFD().sync();
            snapshot.writeInt(count);
            snapshot.writeLong(sum);
        };
    }

    /** Reads the reports that a snapshot counted. Later ones are overwritten as the journal makes them again. */
    void restore(DataInput snapshot) throws IOException {
        int count = snapshot.readInt();
        file.seek(HEADER);
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.getChannel())));
        while (size < count) {
            int length = in.readInt();
            if (length < 0 || length > BUFFER) {
                break;
            }
            byte[] bytes = new byte[length];
            ByteStreams.readFully(in, bytes);
            index(new Report(new String(bytes, ISO_8859_1)), bytes);
        }
        if (snapshot.readLong() != checksum.getValue()) {
            throw new IOException(path.getFileName() + " fails its checksum");
        }
    }

    private void index(Report report, byte[] bytes) {
        int number = size++;
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
        }
        starts[size] = starts[number] + Integer.BYTES + bytes.length;
        checksum.update(bytes);
        index.add(report, number);
    }

    private long endOfFile() {
        return starts[size] - unwritten.position();
    }

    private void flush() {
        write(endOfFile(), unwritten);
        unwritten.clear();
    }

    private void write(long position, ByteBuffer filled) {
        try {
            ByteBuffer rest = filled.duplicate().flip();
            while (rest.hasRemaining()) {
                file.getChannel().write(rest, position + rest.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(new IOException(path + ": " + cause.getMessage(), cause));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
