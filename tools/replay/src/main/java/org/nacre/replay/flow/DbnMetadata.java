package org.nacre.replay.flow;

import java.util.List;

/** Reads the metadata at the start of a DBN file, in pieces, so that a damaged count cannot ask for memory. */
final class DbnMetadata {
    private static final int NEWEST_VERSION = 3;
    private static final int PRELUDE_BYTES = 8;
    private static final int FIXED_BYTES = 100;
    private static final int SYMBOL_BYTES_OF_VERSION_1 = 22;
    private static final int SYMBOL_LISTS = 3;
    private static final int MIXED = 0xFFFF;
    private static final int FIRST_SCHEMA_WITHOUT_BOOKS = 4;
    private static final List<String> SCHEMAS = List.of(
            "mbo",
            "mbp-1",
            "mbp-10",
            "tbbo",
            "trades",
            "ohlcv-1s",
            "ohlcv-1m",
            "ohlcv-1h",
            "ohlcv-1d",
            "definition",
            "statistics",
            "status",
            "imbalance",
            "ohlcv-eod");

    private final BinaryInput in;
    private final long end;
    private final int schema;
    private final int symbolBytes;

    /** Leaves the input at the first record, and gives the mappings to the symbols. */
    DbnMetadata(BinaryInput in, DbnSymbols symbols) {
        this.in = in;
        in.require(PRELUDE_BYTES);
        int version = in.u8(3);
        if (version < 1 || version > NEWEST_VERSION) {
            throw in.error("this is DBN version " + version + ", and only 1 to " + NEWEST_VERSION
                    + " are read; export it as CSV");
        }
        end = PRELUDE_BYTES + in.u32(4);
        in.skip(PRELUDE_BYTES);
        require(FIXED_BYTES);
        schema = in.u16(16);
        symbolBytes = version == 1 ? SYMBOL_BYTES_OF_VERSION_1 : in.u16(45);
        if (symbolBytes == 0) {
            throw in.error("the metadata is damaged: its symbols have no length");
        }
        in.skip(FIXED_BYTES);
        pass(number());
        for (int list = 0; list < SYMBOL_LISTS; list++) {
            pass(number() * symbolBytes);
        }
        for (long mappings = number(); mappings > 0; mappings--) {
            String symbol = symbol();
            for (long intervals = number(); intervals > 0; intervals--) {
                symbols.map(symbol, number(), number(), symbol());
            }
        }
        pass(end - in.offset());
    }

    String schema() {
        return schema < SCHEMAS.size() ? SCHEMAS.get(schema) : isMixed() ? "mixed" : "number " + schema;
    }

    /** Returns whether records of several schemas may follow, as in a file saved from the live feed. */
    boolean isMixed() {
        return schema == MIXED;
    }

    boolean hasNoOrdersOrBooks() {
        return schema >= FIRST_SCHEMA_WITHOUT_BOOKS && schema < SCHEMAS.size();
    }

    private long number() {
        require(Integer.BYTES);
        long number = in.u32(0);
        in.skip(Integer.BYTES);
        return number;
    }

    private String symbol() {
        require(symbolBytes);
        String symbol = in.text(0, Math.min(symbolBytes, DbnSymbols.MAX_SYMBOL_BYTES));
        in.skip(symbolBytes);
        return symbol;
    }

    private void pass(long bytes) {
        requireInside(bytes);
        for (long left = bytes; left > 0; left -= FIXED_BYTES) {
            int step = (int) Math.min(left, FIXED_BYTES);
            in.require(step);
            in.skip(step);
        }
    }

    private void require(int bytes) {
        requireInside(bytes);
        in.require(bytes);
    }

    private void requireInside(long bytes) {
        if (in.offset() + bytes > end) {
            throw in.error("the metadata is damaged: it runs past its own end, at byte offset " + end);
        }
    }
}
