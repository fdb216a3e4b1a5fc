package org.nacre.fix.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.nacre.fix.store.Journal.Position;

/** The state after one line of the journal. Its file is a checksum, the format, that line's position, and the state. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Snapshot(Position position, byte[] state) {
    static Snapshot parse(byte[] file) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(file));
        if (file.length < Integer.BYTES || in.readInt() != checksum(file)) {
            throw new IOException("it fails its checksum");
        }
        if (in.readInt() != DataFolder.FORMAT) {
            throw new IOException("it has another format");
        }
        return new Snapshot(new Position(in.readLong(), in.readLong(), in.readInt()), in.readAllBytes());
    }

    byte[] toFile() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(0);
        out.writeInt(DataFolder.FORMAT);
        out.writeLong(position.bytes());
        out.writeLong(position.lines());
        out.writeInt(position.checksum());
        out.write(state);
        byte[] file = bytes.toByteArray();
        return ByteBuffer.wrap(file).putInt(checksum(file)).array();
    }

    private static int checksum(byte[] file) {
        CRC32C checksum = new CRC32C();
        checksum.update(file, Integer.BYTES, file.length - Integer.BYTES);
        return (int) checksum.getValue();
    }
}
