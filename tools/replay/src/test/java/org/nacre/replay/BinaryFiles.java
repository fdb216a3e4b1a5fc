package org.nacre.replay;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/** Writes DBN and ITCH files from their owners' descriptions. It shares no code with the readers. */
final class BinaryFiles {
    private BinaryFiles() {}

    static byte[] gzip(byte[] plain) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static long nanos(String instant) {
        return Duration.between(Instant.EPOCH, Instant.parse(instant)).toNanos();
    }

    private static long billionths(String dollars) {
        return dollars.isEmpty()
                ? Long.MAX_VALUE
                : new BigDecimal(dollars).movePointRight(9).longValueExact();
    }

    private static byte[] padded(String text, int length) {
        return Arrays.copyOf(text.getBytes(US_ASCII), length);
    }

    static final class Dbn {
        static final int MIXED = 0xFFFF;

        private final int version;
        private final int schema;
        private final List<byte[]> mappings = new ArrayList<>();
        private final ByteArrayOutputStream records = new ByteArrayOutputStream();
        private int extraBytes;

        Dbn(int version, int schema) {
            this.version = version;
            this.schema = schema;
        }

        /** Makes each record longer, as a send time does. */
        Dbn withSendTimes() {
            extraBytes = 8;
            return this;
        }

        Dbn map(String symbol, int from, int until, String id) {
            ByteBuffer mapping = little(2 * symbolBytes() + 12);
            mapping.put(padded(symbol, symbolBytes())).putInt(1).putInt(from).putInt(until);
            mappings.add(mapping.put(padded(id, symbolBytes())).array());
            return this;
        }

        /** Adds the rows of a CSV file that has all the vendor's columns. */
        Dbn orders(List<String> csv) {
            for (String line : csv.subList(1, csv.size())) {
                List<String> cell = Splitter.on(',').splitToList(line);
                add(0xA0, 56, Integer.parseInt(cell.get(3)), Integer.parseInt(cell.get(4)), nanos(cell.get(1)), row -> {
                    row.putLong(Long.parseUnsignedLong(cell.get(10))).putLong(billionths(cell.get(7)));
                    row.putInt(Integer.parseInt(cell.get(8))).put((byte) Integer.parseInt(cell.get(11)));
                    row.put((byte) 0).put(padded(cell.get(5) + cell.get(6), 2)).putLong(nanos(cell.get(0)));
                    row.putInt(0).putInt(Integer.parseInt(cell.get(13)));
                });
            }
            return this;
        }

        /** Adds a bid of 100 shares. */
        Dbn bid(String time, int instrument, long id, String price) {
            return orders(
                    List.of("", "%s,%1$s,160,2,%d,A,B,%s,100,0,%d,128,0,0".formatted(time, instrument, price, id)));
        }

        /** Adds a book from levels of {@code bid,offer,bid size,offer size}. An empty event time is none. */
        Dbn book(int type, int publisher, String event, String received, String... levels) {
            int depth = type == 0x0A ? 10 : 1;
            return add(type, 48 + 32 * depth, publisher, 1, event.isEmpty() ? -1 : nanos(event), row -> {
                row.putLong(32, nanos(received)).position(48);
                for (int i = 0; i < depth; i++) {
                    List<String> cell = Splitter.on(',').splitToList(i < levels.length ? levels[i] : ",,0,0");
                    row.putLong(billionths(cell.get(0))).putLong(billionths(cell.get(1)));
                    row.putInt(Integer.parseInt(cell.get(2))).putInt(Integer.parseInt(cell.get(3)));
                    row.putLong(0);
                }
            });
        }

        Dbn liveMapping(int instrument, String asked, String symbol) {
            return add(0x16, version == 1 ? 80 : 176, 0, instrument, 0, row -> {
                for (String text : List.of(asked, symbol)) {
                    row.put(version == 1 ? new byte[0] : new byte[] {1}).put(padded(text, symbolBytes()));
                }
            });
        }

        Dbn other(int type, int length) {
            return add(type, length, 0, 1, 0, row -> {});
        }

        byte[] bytes() {
            int length = 120 + symbolBytes() + mappings.size() * (2 * symbolBytes() + 12);
            int padded = version == 3 ? (length + 7) / 8 * 8 : length;
            ByteBuffer file = little(8 + padded + records.size());
            file.put("DBN".getBytes(US_ASCII)).put((byte) version).putInt(padded);
            file.put(padded("TEST.DATA", 16)).putShort((short) schema);
            if (version > 1) {
                file.putShort(8 + 45, (short) symbolBytes());
            }
            file.position(8 + 100).putInt(0).putInt(1).put(padded("ASKED", symbolBytes()));
            file.putInt(0).putInt(0).putInt(mappings.size());
            mappings.forEach(file::put);
            return file.position(8 + padded).put(records.toByteArray()).array();
        }

        private Dbn add(int type, int length, int publisher, int instrument, long time, Consumer<ByteBuffer> body) {
            ByteBuffer row = little(length + extraBytes);
            row.put((byte) (row.capacity() / 4)).put((byte) type).putShort((short) publisher);
            body.accept(row.putInt(instrument).putLong(time));
            records.writeBytes(row.array());
            return this;
        }

        private int symbolBytes() {
            return version == 1 ? 22 : 71;
        }

        private static ByteBuffer little(int length) {
            return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    /** Times are set by {@link #at}, and prices are dollars times 10,000. */
    static final class Itch {
        private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
        private boolean lengths = true;
        private String stock = "XYZ";
        private int locate = 7;
        private long time = Duration.ofSeconds(34_200).toNanos();

        Itch withoutLengths() {
            lengths = false;
            return this;
        }

        /** Makes this the stock of the messages that follow. */
        Itch stock(String name, int code) {
            stock = name;
            locate = code;
            return this;
        }

        /** Takes seconds after 09:30. */
        Itch at(int seconds) {
            time = Duration.ofSeconds(34_200 + seconds).toNanos();
            return this;
        }

        /** Adds LOBSTER's messages of types 1 to 5. */
        Itch lobster(List<String> lines) {
            for (String line : lines) {
                List<String> cell = Splitter.on(',').splitToList(line);
                time = new BigDecimal(cell.get(0)).movePointRight(9).longValueExact();
                long id = Long.parseLong(cell.get(2));
                int shares = Integer.parseInt(cell.get(3));
                int price = Integer.parseInt(cell.get(4));
                char side = cell.get(5).equals("1") ? 'B' : 'S';
                switch (cell.get(1)) {
                    case "1" -> order(id % 3 == 0 ? 'F' : 'A', id, side, shares, price);
                    case "2" -> add('X', 23, body -> body.putLong(id).putInt(shares));
                    case "3" -> add('D', 19, body -> body.putLong(id));
                    case "4" -> execute(id, shares);
                    default -> order('P', 0, side, shares, price);
                }
            }
            return this;
        }

        Itch directory() {
            return add('R', 39, body -> body.put(stock()));
        }

        Itch state(char state) {
            return add('H', 25, body -> body.put(stock()).put((byte) state));
        }

        Itch order(char type, long id, char side, int shares, int price) {
            return add(type, type == 'A' ? 36 : type == 'F' ? 40 : 44, body -> {
                body.putLong(id).put((byte) side).putInt(shares).put(stock()).putInt(price);
            });
        }

        Itch execute(long id, int shares) {
            return add('E', 31, body -> body.putLong(id).putInt(shares));
        }

        Itch executeAt(long id, int shares, char printable, int price) {
            return add('C', 36, body -> {
                body.putLong(id).putInt(shares).putLong(0).put((byte) printable).putInt(price);
            });
        }

        Itch replace(long id, long newId, int shares, int price) {
            return add(
                    'U',
                    35,
                    body -> body.putLong(id).putLong(newId).putInt(shares).putInt(price));
        }

        Itch auction(long shares, int price) {
            return add('Q', 40, body -> body.putLong(shares).put(stock()).putInt(price));
        }

        Itch add(char type, int length, Consumer<ByteBuffer> body) {
            ByteBuffer message = ByteBuffer.allocate(2 + length);
            message.putShort((short) (lengths ? length : 0)).put((byte) type).putShort((short) locate);
            body.accept(message.putLong(time));
            messages.writeBytes(message.array());
            return this;
        }

        byte[] bytes() {
            return messages.toByteArray();
        }

        private byte[] stock() {
            return Strings.padEnd(stock, 8, ' ').getBytes(US_ASCII);
        }
    }
}
