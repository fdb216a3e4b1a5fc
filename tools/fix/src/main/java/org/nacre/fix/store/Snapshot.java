package org.nacre.fix.store;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.nacre.fix.store.Journal.Position;

/**
 * The state after one line of the journal. Its file is a checksum, the format, that line's position, and the state.
 *
 * @param state the rest of the file, to be read once
 */
record Snapshot(int format, Position position, DataInputStream state) {
    /** A share of the state. */
    interface Part {
        void save(DataOutputStream out) throws IOException;
    }

    /** Forcing the journal waits for what else the disk has been given, so it is given no more than this at a time. */
    private static final int PORTION = 1 << 20;

    static Snapshot read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (bytes.length < Integer.BYTES || in.readInt() != checksum(bytes)) {
            throw new IOException("it fails its checksum");
        }
        int format = in.readInt();
        if (format < 1 || format > DataFolder.FORMAT) {
            throw new IOException("it has another format");
        }
        return new Snapshot(format, new Position(in.readLong(), in.readLong(), in.readInt()), in);
    }

    /** Replaces the file, whole or not at all, and returns its size. */
    static long write(Path file, Position position, List<Part> parts) throws IOException {
        Path draft = Disk.draftOf(file);
        try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
            CRC32C checksum = new CRC32C();
            CheckedOutputStream forced =
                    new CheckedOutputStream(Channels.newOutputStream(channel.position(Integer.BYTES)), checksum) {
                        @Override
                        public void write(byte[] bytes, int start, int length) throws IOException {
                            super.write(bytes, start, length);
                            channel.force(false);
                        }
                    };
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(forced, PORTION));
            out.writeInt(DataFolder.FORMAT);
            out.writeLong(position.bytes());
            out.writeLong(position.lines());
            out.writeInt(position.checksum());
            for (Part part : parts) {
                part.save(out);
            }
            out.flush();
            channel.write(ByteBuffer.allocate(Integer.BYTES).putInt(0, (int) checksum.getValue()), 0);
        } catch (IOException e) {
            // On a disk that is nearly full, the journal needs the room.
            Files.deleteIfExists(draft);
            throw e;
        }
        Disk.publish(draft, file);
        return Files.size(file);
    }

    private static int checksum(byte[] file) {
        CRC32C checksum = new CRC32C();
        checksum.update(file, Integer.BYTES, file.length - Integer.BYTES);
        return (int) checksum.getValue();
    }
}
