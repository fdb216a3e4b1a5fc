package org.nacre.replay.flow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Locale;
import org.nacre.scenario.io.BadInputException;

/** Streams the records of a binary file through one buffer. Fields are read by their offset in the current record. */
final class BinaryInput {
    /** Room for the longest record that a 16-bit length can give. */
    private static final int BUFFER = 1 << 17;

    private static final VarHandle CHARS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final Bytes bytes;
    private final byte[] array = new byte[BUFFER];
    private final boolean swapped;
    private int start;
    private int limit;
    private long offset;

    BinaryInput(Bytes bytes, ByteOrder order) {
        this.bytes = bytes;
        swapped = order == ByteOrder.BIG_ENDIAN;
    }

    /** Returns where the current record starts in the unpacked file. */
    long offset() {
        return offset;
    }

    /** Makes the bytes after these the current record. */
    void skip(int length) {
        start += length;
        offset += length;
    }

    /** Returns whether the file has so many bytes from the current record's start, and makes them readable. */
    boolean has(int length) {
        return limit - start >= length || fill(length);
    }

    void require(int length) {
        if (!has(length)) {
            throw error("the file is truncated: it ends after " + (limit - start) + " of the " + length
                    + " bytes needed here");
        }
    }

    int u8(int at) {
        return Byte.toUnsignedInt(array[start + at]);
    }

    int u16(int at) {
        char value = (char) CHARS.get(array, start + at);
        return swapped ? Character.reverseBytes(value) : value;
    }

    long u32(int at) {
        int value = (int) INTS.get(array, start + at);
        return Integer.toUnsignedLong(swapped ? Integer.reverseBytes(value) : value);
    }

    long i64(int at) {
        long value = (long) LONGS.get(array, start + at);
        return swapped ? Long.reverseBytes(value) : value;
    }

    /** Reads a size, and refuses one beyond the engine's limit. */
    long shares(int at) {
        long shares = u32(at);
        if (shares > Message.MAX_SHARES) {
            throw error("the size " + shares + " is not from 0 to 1,000,000,000");
        }
        return shares;
    }

    /** Reads a text that is padded with zeros or spaces. */
    String text(int at, int length) {
        int end = 0;
        while (end < length && u8(at + end) != 0) {
            end++;
        }
        return new String(array, start + at, end, ISO_8859_1).strip();
    }

    /** Returns a byte as a message shows it. */
    String letter(int at) {
        int code = u8(at);
        return code > ' ' && code < 127 ? "'" + (char) code + "'" : String.format(Locale.ROOT, "0x%02X", code);
    }

    /** Returns, for the caller to throw, this problem with the current record. */
    BadInputException error(String problem) {
        return new BadInputException(
                bytes.name(),
                "the record at byte offset " + offset + (bytes.isPacked() ? " of the unpacked data: " : ": ")
                        + problem);
    }

    private boolean fill(int length) {
        System.arraycopy(array, start, array, 0, limit - start);
        limit -= start;
        start = 0;
        try {
            while (limit < length) {
                int read = bytes.stream().read(array, limit, BUFFER - limit);
                if (read < 0) {
                    return false;
                }
                limit += read;
            }
            return true;
        } catch (IOException e) {
            throw error(bytes.failure(e));
        }
    }
}
