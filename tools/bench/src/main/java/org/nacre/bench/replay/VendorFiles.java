package org.nacre.bench.replay;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;

/** Writes invented orders as Databento would: each at an instant of its own, and an execution in three rows. */
final class VendorFiles {
    static final long NANOS_A_STEP = 1_000_000;

    private static final long START = Instant.parse("2026-01-05T14:30:00Z").getEpochSecond() * 1_000_000_000;
    private static final int METADATA_BYTES = 120;
    private static final int RECORD_BYTES = 56;
    private static final int LAST_OF_EVENT = 128;
    private static final DateTimeFormatter ISO =
            new DateTimeFormatterBuilder().appendInstant(9).toFormatter();

    private VendorFiles() {}

    private interface RowWriter {
        void write(int step, char action, char side, int flags) throws IOException;
    }

    /** Writes the first so many orders as DBN. */
    static Path dbn(InventedOrders orders, int count, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            ByteBuffer start = ByteBuffer.allocate(8 + METADATA_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            start.put("DBN\3".getBytes(US_ASCII)).putInt(METADATA_BYTES).putShort(8 + 45, (short) 71);
            out.write(start.array());
            ByteBuffer row = ByteBuffer.allocate(RECORD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            rows(orders, count, (step, action, side, flags) -> {
                row.clear()
                        .put((byte) (RECORD_BYTES / 4))
                        .put((byte) 0xA0)
                        .putShort((short) 2)
                        .putInt(1);
                row.putLong(time(step)).putLong(orders.id[step]).putLong(orders.cents[step] * 10_000_000L);
                row.putInt(orders.size[step])
                        .put((byte) flags)
                        .put((byte) 0)
                        .put((byte) action)
                        .put((byte) side);
                out.write(row.putLong(time(step)).putInt(0).putInt(step + 1).array());
            });
        }
        return file;
    }

    /** Writes the first so many orders as CSV, with dates and decimal prices. */
    static Path csv(InventedOrders orders, int count, Path file) throws IOException {
        try (var out = Files.newBufferedWriter(file)) {
            out.write("ts_recv,ts_event,rtype,publisher_id,instrument_id,action,side,price,size,channel_id,order_id,"
                    + "flags,ts_in_delta,sequence,symbol\n");
            rows(orders, count, (step, action, side, flags) -> {
                String time = ISO.format(Instant.ofEpochSecond(0, time(step)));
                out.write(time + "," + time + ",160,2,1," + action + "," + side + ","
                        + BigDecimal.valueOf(orders.cents[step] * 10_000_000L, 9) + "," + orders.size[step] + ",0,"
                        + orders.id[step] + "," + flags + ",0," + (step + 1) + ",XYZ\n");
            });
        }
        return file;
    }

    private static void rows(InventedOrders orders, int count, RowWriter writer) throws IOException {
        for (int step = 0; step < count; step++) {
            char side = orders.buy[step] ? 'B' : 'A';
            if (orders.action[step] == InventedOrders.EXECUTE) {
                writer.write(step, 'T', orders.buy[step] ? 'A' : 'B', 0);
                writer.write(step, 'F', side, 0);
            }
            writer.write(step, orders.action[step] == InventedOrders.ADD ? 'A' : 'C', side, LAST_OF_EVENT);
        }
    }

    private static long time(int step) {
        return START + step * NANOS_A_STEP;
    }
}
