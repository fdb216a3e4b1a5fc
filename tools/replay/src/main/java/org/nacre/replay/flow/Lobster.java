package org.nacre.replay.flow;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.flow.Message.Kind;

/** LOBSTER's message file: seconds after midnight, type, order id, shares, price times 10,000, direction. */
final class Lobster extends RowReader {
    static final Header COLUMNS = new Header(List.of("time", "type", "order_id", "size", "price", "direction"));

    private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);
    private static final int PRICE_DECIMALS = 4;

    private final Table table;
    private final Cells cells;
    private final Column time;
    private final Column type;
    private final Column id;
    private final Column size;
    private final Column price;
    private final Column direction;

    Lobster(Table table, Header header) {
        this.table = table;
        cells = table.cells();
        time = header.require("time", "seconds", "seconds after midnight", "timestamp", "sec", "ts");
        type = header.require("type", "event type", "event", "message type", "msg type", "order type");
        id = header.require("order id", "id", "order", "oid", "order ref", "reference");
        size = header.require("size", "shares", "quantity", "qty", "volume");
        price = header.require("price", "px");
        direction = header.require("direction", "side", "trade direction", "dir");
    }

    /** Reads a price in the unit of all LOBSTER's files. */
    static Price price(Cells cells, Column column) {
        long units = cells.whole(column, "is not a whole number: LOBSTER gives dollars times 10,000");
        return cells.price(column, BigDecimal.valueOf(units, PRICE_DECIMALS));
    }

    /** Reads seconds after midnight as nanoseconds. */
    static long nanos(Cells cells, Column column) {
        BigDecimal seconds = cells.decimal(column);
        if (seconds.signum() < 0 || seconds.compareTo(SECONDS_A_DAY) > 0) {
            throw cells.bad(column, "is not from 0 to 86,400 seconds after midnight");
        }
        // Digits past the ninth are the error of a floating-point number, which may fall on either side.
        return seconds.movePointRight(9).setScale(0, RoundingMode.HALF_UP).longValue();
    }

    @Override
    String format() {
        return "LOBSTER messages";
    }

    @Override
    boolean isWindowed() {
        return true;
    }

    @Override
    @Nullable
    Row next() {
        try {
            return table.next() ? new Row(++count, nanos(cells, time), message()) : null;
        } catch (IllegalArgumentException e) {
            throw table.bad(e);
        }
    }

    private Message message() {
        return switch (Ints.saturatedCast(cells.whole(type))) {
            case 1 -> order(Kind.ADD);
            case 2 -> order(Kind.REDUCE);
            case 3 -> order(Kind.DELETE);
            case 4 -> order(Kind.EXECUTE);
            case 5 -> order(Kind.EXECUTE_HIDDEN);
            case 6 -> auction();
            case 7 -> Message.of(status());
            default -> throw cells.bad(type, "is none of LOBSTER's, 1 to 7");
        };
    }

    private Message auction() {
        return cells.isMissing(price) || cells.isMissing(size)
                ? Message.of(Kind.AUCTION)
                : new Message(Kind.AUCTION, 0, Side.BUY, price(cells, price), cells.shares(size));
    }

    private Kind status() {
        return switch (Ints.saturatedCast(cells.whole(price))) {
            case -1, 0 -> Kind.HALT;
            case 1 -> Kind.RESUME;
            default -> throw cells.bad(price, "of a halt marker is not -1 (halt), 0 (quoting) or 1 (trading)");
        };
    }

    private Message order(Kind kind) {
        long sign = cells.whole(direction);
        if (sign != 1 && sign != -1) {
            throw cells.bad(direction, "is not 1 (buy) or -1 (sell)");
        }
        return new Message(
                kind, cells.exact(id), sign == 1 ? Side.BUY : Side.SELL, price(cells, price), cells.shares(size));
    }
}
