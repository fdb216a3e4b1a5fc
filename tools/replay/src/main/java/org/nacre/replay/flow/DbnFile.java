package org.nacre.replay.flow;

import java.nio.ByteOrder;
import org.nacre.model.Price;
import org.nacre.scenario.io.BadInputException;

/**
 * A file in Databento's binary encoding, DBN, of version 1 to 3. It steps through the records by their lengths, stops
 * at those that hold an order or a book, and learns symbols from the others.
 */
final class DbnFile extends DataFile {
    static final int MBO = 0xA0;
    static final int TEN_LEVELS = 0x0A;
    static final long NO_PRICE = Long.MAX_VALUE;

    private static final int SYMBOL_MAPPING = 0x16;
    private static final int HEADER_BYTES = 16;
    private static final int MBO_BYTES = 56;
    private static final long BILLIONTHS_A_MILLIONTH = 1_000;

    final BinaryInput in;

    private final DbnMetadata metadata;
    private final DbnSymbols symbols;
    private int length;
    private boolean started;

    DbnFile(Bytes bytes) {
        super(bytes);
        in = new BinaryInput(bytes, ByteOrder.LITTLE_ENDIAN);
        symbols = new DbnSymbols(in);
        metadata = new DbnMetadata(in, symbols);
        if (metadata.hasNoOrdersOrBooks() || !advance()) {
            throw new BadInputException(
                    name(),
                    "this DBN file, of the schema " + metadata.schema()
                            + ", holds no orders or quotes; a replay needs the schema mbo");
        }
    }

    /** The version that follows the name is no printable character, which tells the file from a text about DBN. */
    static boolean starts(byte[] head) {
        return head.length >= 3
                && head[0] == 'D'
                && head[1] == 'B'
                && head[2] == 'N'
                && (head.length == 3 || (head[3] >= 0 && head[3] < '\t'));
    }

    @Override
    public boolean holdsBooks() {
        return type() != MBO;
    }

    @Override
    public BadInputException error(String problem) {
        return in.error(problem);
    }

    @Override
    RowReader rows(SymbolFilter filter) {
        if (holdsBooks() && !metadata.isMixed()) {
            throw new BadInputException(name(), NOT_FLOW);
        }
        return new DbnOrders(this, filter);
    }

    @Override
    Books books(SymbolFilter filter, boolean timed) {
        if (!holdsBooks() && !metadata.isMixed()) {
            throw new BadInputException(name(), NOT_BOOKS);
        }
        return new DbnBooks(this, filter);
    }

    /** Moves to the first order or book, or to the next, and returns whether there is one. */
    boolean next() {
        boolean first = !started;
        started = true;
        return first || advance();
    }

    int type() {
        return in.u8(1);
    }

    int publisher() {
        return in.u16(2);
    }

    /** Returns the venue's time, or the vendor's if the record has none. */
    long eventTime() {
        return in.i64(8) == -1 ? receiveTime() : time(8);
    }

    long receiveTime() {
        return time(type() == MBO ? 40 : 32);
    }

    /**
     * Returns whether the record is of the wanted symbol.
     *
     * @throws IllegalArgumentException as the filter does
     */
    boolean isWanted(SymbolFilter filter) {
        long received = in.i64(type() == MBO ? 40 : 32);
        return symbols.isWanted(in.u32(4), received > 0 ? received : in.i64(8), filter);
    }

    Price price(int at) {
        long billionths = in.i64(at);
        long micros = billionths / BILLIONTHS_A_MILLIONTH;
        if (Math.abs(micros) > Price.MAX.micros()) {
            throw in.error(billionths == NO_PRICE ? "the order has no price" : "the price is beyond $10,000,000");
        } else if (micros * BILLIONTHS_A_MILLIONTH != billionths) {
            throw in.error("the price, " + billionths + " billionths of a dollar, is finer than $0.000001");
        }
        return Price.ofMicros(micros);
    }

    private long time(int at) {
        long nanos = in.i64(at);
        if (!EasternClock.isTime(nanos)) {
            throw in.error("the time is not from 1970 to 2199");
        }
        return nanos;
    }

    private boolean advance() {
        for (in.skip(length); in.has(1); in.skip(length)) {
            length = 4 * in.u8(0);
            requireLength(HEADER_BYTES);
            in.require(length);
            int type = type();
            if (type == MBO) {
                requireLength(MBO_BYTES);
                return true;
            } else if (DbnBooks.isBook(type)) {
                requireLength(DbnBooks.bytes(type));
                return true;
            } else if (type == SYMBOL_MAPPING) {
                requireLength(DbnSymbols.OLD_MAPPING_BYTES);
                symbols.readMapping(length);
            }
        }
        length = 0;
        return false;
    }

    private void requireLength(int least) {
        if (length < least) {
            throw in.error(
                    "the file is damaged: the record's length is " + length + " bytes, and must be at least " + least);
        }
    }
}
