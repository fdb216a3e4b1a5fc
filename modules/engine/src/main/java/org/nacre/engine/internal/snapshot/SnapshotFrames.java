package org.nacre.engine.internal.snapshot;

import static java.lang.Math.min;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.nacre.model.SnapshotException;

/** The outer layer of a snapshot: a header, then checksummed frames, then an empty frame. */
final class SnapshotFrames {
    /** The most bytes in a frame, and so the largest allocation that a stream can ask for. */
    static final int FRAME_BYTES = 1 << 16;

    private static final long MAGIC = 0x894E414352450D0AL; // \x89 N A C R E \r \n
    private static final int VERSION = 2;
    private static final int HEADER_BYTES = 16;

    /** Runs over all frames so far, so that frames cannot be dropped or swapped. */
    private final CRC32C checksum = new CRC32C();

    static void writeHeader(OutputStream out) throws IOException {
        out.write(header(VERSION));
    }

    /** Returns the format version. */
    static int readHeader(InputStream in) throws IOException {
        byte[] found = in.readNBytes(HEADER_BYTES);
        int compared = min(found.length, Long.BYTES);
        boolean magic = Arrays.equals(found, 0, compared, header(VERSION), 0, compared);
        if (found.length < HEADER_BYTES) {
            throw magic ? truncated() : foreign();
        }
        int version = ByteBuffer.wrap(found).getInt(Long.BYTES);
        boolean checked = Arrays.equals(found, Long.BYTES, HEADER_BYTES, header(version), Long.BYTES, HEADER_BYTES);
        if (!magic && !checked) {
            throw foreign();
        }
        if (!magic || !checked || version < 1) {
            throw damaged("its header fails its checksum");
        }
        if (version > VERSION) {
            throw new SnapshotException(
                    SnapshotException.Problem.NEWER,
                    "the snapshot is newer than this Nacre: it has format version " + version + ", and " + VERSION
                            + " is the last known");
        }
        return version;
    }

    void write(OutputStream out, byte[] data, int length) throws IOException {
        checksum.update(data, 0, length);
        out.write(ByteBuffer.allocate(8).putInt(length).putInt(~length).array());
        out.write(data, 0, length);
        out.write(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    }

    /** Returns the next frame's bytes, once they have passed their checksum. */
    byte[] read(InputStream in) throws IOException {
        ByteBuffer head = ByteBuffer.wrap(readFully(in, 8));
        int length = head.getInt();
        if (head.getInt() != ~length || length < 0 || length > FRAME_BYTES) {
            throw damaged("a frame has an impossible length");
        }
        byte[] data = readFully(in, length);
        checksum.update(data);
        if (ByteBuffer.wrap(readFully(in, 4)).getInt() != (int) checksum.getValue()) {
            throw damaged("a frame fails its checksum");
        }
        return data;
    }

    static SnapshotException damaged(String how) {
        return new SnapshotException(SnapshotException.Problem.DAMAGED, "the snapshot is damaged: " + how);
    }

    private static SnapshotException truncated() {
        return new SnapshotException(SnapshotException.Problem.TRUNCATED, "the snapshot is truncated: it ends early");
    }

    private static SnapshotException foreign() {
        return new SnapshotException(
                SnapshotException.Problem.FOREIGN, "the stream is foreign: it is not a Nacre snapshot");
    }

    private static byte[] header(int version) {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).putLong(MAGIC).putInt(version);
        CRC32C crc = new CRC32C();
        crc.update(header.array(), 0, header.position());
        return header.putInt((int) crc.getValue()).array();
    }

    private static byte[] readFully(InputStream in, int length) throws IOException {
        byte[] data = new byte[length];
        if (in.readNBytes(data, 0, length) < length) {
            throw truncated();
        }
        return data;
    }
}
