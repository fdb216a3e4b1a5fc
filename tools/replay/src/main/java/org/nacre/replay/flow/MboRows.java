package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.flow.Message.Kind;

/** What the fields of Databento's market-by-order (MBO) schema mean. Subclasses get them from CSV or from DBN. */
abstract class MboRows extends RowReader {
    static final String BAD_ACTION = "is none of Databento's: A, C, M, R, T, F or N";
    static final String BAD_SIDE = "of an order is not B (bid) or A (ask)";
    static final String OTHER_VENUE = ": give each venue's book a file of its own";

    private static final long LAST_OF_EVENT = 128;
    private static final long TOP_OF_BOOK = 64;
    private static final long SNAPSHOT = 32;
    private static final long PRICE_LEVEL = 16;
    private static final long GAP = 4;

    /** By their letters. A processor cannot predict which comes next, so a table is much faster than a branch. */
    private static final @Nullable Kind[] CHANGES = new Kind[256];

    private static final @Nullable Side[] SIDES = new Side[256];

    static {
        CHANGES['A'] = Kind.ADD;
        CHANGES['C'] = Kind.REDUCE;
        CHANGES['M'] = Kind.MODIFY;
        SIDES['B'] = Side.BUY;
        SIDES['A'] = Side.SELL;
    }

    private final EasternClock clock = new EasternClock();
    private boolean marksEvents;
    private long firstGap;
    private long gaps;
    private long firstLevel;

    @Override
    final String format() {
        return "Databento MBO";
    }

    @Override
    final Optional<LocalDate> day() {
        return clock.day();
    }

    @Override
    final List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (gaps > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "row %d has flag 4, a gap in the feed%s. From there on the book may be wrong.",
                    firstGap,
                    gaps == 1 ? "" : (gaps == 2 ? ", as has " : ", as have ") + (gaps - 1) + " more"));
        }
        if (firstLevel > 0) {
            warnings.add("row " + firstLevel + " has flag 16: it is a whole price level, not an order. Places in the"
                    + " queue cannot be known from such rows.");
        }
        return warnings;
    }

    /**
     * Reads the current record.
     *
     * @throws IllegalArgumentException if a field cannot be used
     */
    final Row row() {
        long flags = flags();
        checkArgument((flags & TOP_OF_BOOK) == 0, "the flags mark a top-of-book record, not an order");
        boolean snapshot = (flags & SNAPSHOT) != 0;

        // A snapshot's orders carry the times at which they were entered, which may be days ago.
        Row row = new Row(count, clock.read(snapshot ? receiveTime() : eventTime()), message());
        if (snapshot) {
            row.snapshot = true;
            row.entered = Math.min(row.time(), clock.read(eventTime()));
        }
        row.sequence = sequence();
        marksEvents |= (flags & LAST_OF_EVENT) != 0;
        row.whole = !marksEvents || (flags & LAST_OF_EVENT) != 0;
        if ((flags & GAP) != 0 && gaps++ == 0) {
            firstGap = count;
        }
        if ((flags & PRICE_LEVEL) != 0 && firstLevel == 0) {
            firstLevel = count;
        }
        return row;
    }

    abstract long flags();

    /** Returns the venue's time in nanoseconds since 1970, or the vendor's if there is none. */
    abstract long eventTime();

    abstract long receiveTime();

    abstract long sequence();

    /** Returns a byte, as does {@link #side}. */
    abstract int action();

    abstract int side();

    abstract long id();

    abstract boolean hasPrice();

    abstract Price price();

    abstract long size();

    abstract RuntimeException badAction();

    abstract RuntimeException badSide();

    private @Nullable Message message() {
        Kind change = CHANGES[action()];
        if (change != null) {
            return order(change);
        }
        return switch (action()) {
            case 'F' -> side() == 'N' ? null : order(Kind.EXECUTE_REFILLED);
            case 'T' -> trade();
            case 'R' -> Message.of(Kind.CLEAR);
            case 'N' -> null;
            default -> throw badAction();
        };
    }

    private Message order(Kind kind) {
        Side side = SIDES[side()];
        if (side == null) {
            throw badSide();
        }
        return new Message(kind, id(), side, price(), size());
    }

    /** A trade's side is its taker's. One with no price is counted, and has no shares. */
    private Message trade() {
        Side taker = SIDES[side()];
        return new Message(
                taker == null ? Kind.TRADE_WITHOUT_SIDE : Kind.TRADE_WITHOUT_FILL,
                0,
                taker == null ? Side.BUY : taker.opposite(),
                hasPrice() ? price() : Price.ZERO,
                hasPrice() ? size() : 0);
    }
}
