package org.nacre.replay.flow;

import static org.nacre.replay.flow.ItchFile.MESSAGE;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.flow.Message.Kind;

/**
 * One stock's rows from ITCH 5.0. Only an add gives an order's stock, side and price, so the reader remembers the
 * wanted stock's open orders. Every message has a locate code, which stands for its stock throughout the file.
 */
final class ItchRows extends RowReader {
    private static final int LOCATE = MESSAGE + 1;
    private static final int TIME = MESSAGE + 5;
    private static final int BODY = MESSAGE + 11;
    private static final int STOCK_BYTES = 8;
    private static final int LOCATE_CODES = 1 << 16;
    private static final long MICROS_A_UNIT = 100;

    private final ItchFile file;
    private final BinaryInput in;
    private final SymbolFilter symbols;
    private final long[] stocks = new long[LOCATE_CODES];
    private final boolean[] wanted = new boolean[LOCATE_CODES];
    private final Map<Long, Message> open = new HashMap<>();

    ItchRows(ItchFile file, SymbolFilter symbols) {
        this.file = file;
        this.symbols = symbols;
        in = file.in;
        symbols.expectNames();
    }

    @Override
    String format() {
        return "Nasdaq ITCH 5.0";
    }

    @Override
    @Nullable
    Row next() {
        while (file.next()) {
            count++;
            if (isWanted()) {
                long time = ((long) in.u16(TIME) << Integer.SIZE) | in.u32(TIME + 2);
                if (time > EasternClock.DAY) {
                    throw in.error("the file is damaged: the time is more than a day after midnight");
                }
                Row row = new Row(count, time, message());
                if (file.type() == 'U') {
                    addReplacement(row);
                }
                // An execution that is not to be printed is a part of an auction, whose one print has all the shares.
                if (file.type() == 'C' && in.u8(BODY + 20) == 'N') {
                    row.auction = price(BODY + 21);
                }
                return row;
            }
        }
        return null;
    }

    private boolean isWanted() {
        int type = file.type();
        return switch (type) {
            case 'R', 'H', 'Y', 'N', 'J', 'h', 'O' -> isWantedStock(BODY);
            case 'A', 'F', 'P' -> isWantedStock(BODY + 13);
            case 'Q' -> isWantedStock(BODY + 8);
            // A tool that writes no locate codes leaves only the order to go by.
            case 'E', 'C', 'X', 'D', 'U' -> in.u16(LOCATE) == 0 ? open.containsKey(id()) : wanted[in.u16(LOCATE)];
            case 'L', 'I', 'B', 'K' -> in.u16(LOCATE) != 0 && wanted[in.u16(LOCATE)];
            default -> false;
        };
    }

    private boolean isWantedStock(int at) {
        int locate = in.u16(LOCATE);
        if (stocks[locate] != in.i64(at)) {
            stocks[locate] = in.i64(at);
            try {
                wanted[locate] = symbols.accepts(in.text(at, STOCK_BYTES), "");
            } catch (IllegalArgumentException e) {
                throw in.error(String.valueOf(e.getMessage()));
            }
        }
        return wanted[locate];
    }

    private @Nullable Message message() {
        return switch (file.type()) {
            case 'A', 'F' -> add(order(Kind.ADD));
            case 'P' -> order(Kind.EXECUTE_HIDDEN);
            case 'Q' -> auction();
            case 'H' -> Message.of(status());
            case 'E', 'C', 'X', 'D', 'U' -> change(open.remove(id()));
            default -> null;
        };
    }

    private Message change(@Nullable Message order) {
        int type = file.type();
        if (order == null) {
            return Message.of(Kind.UNKNOWN_ORDER);
        } else if (type == 'D' || type == 'U') {
            return order.as(Kind.DELETE, order.size());
        }
        long shares = in.shares(BODY + 8);
        if (shares < order.size()) {
            open.put(order.id(), order.as(Kind.ADD, order.size() - shares));
        }
        return new Message(
                type == 'X' ? Kind.REDUCE : Kind.EXECUTE,
                order.id(),
                order.side(),
                type == 'C' ? price(BODY + 21) : order.price(),
                shares);
    }

    /** A replace deletes an order, and adds one with a new id on the same side. */
    private void addReplacement(Row row) {
        Message old = row.first(Kind.DELETE);
        if (old != null) {
            row.set(
                    old,
                    add(new Message(Kind.ADD, in.i64(BODY + 8), old.side(), price(BODY + 20), in.shares(BODY + 16))));
        }
    }

    private Message add(Message order) {
        if (order.size() > 0) {
            open.put(order.id(), order);
        }
        return order;
    }

    private Message order(Kind kind) {
        int side = in.u8(BODY + 8);
        if (side != 'B' && side != 'S') {
            throw in.error("the side " + in.letter(BODY + 8) + " is not B (buy) or S (sell)");
        }
        return new Message(kind, id(), side == 'B' ? Side.BUY : Side.SELL, price(BODY + 21), in.shares(BODY + 9));
    }

    /** Its size has 64 bits, and fills nothing itself. */
    private Message auction() {
        long shares = in.u32(BODY) > 0 ? Message.MAX_SHARES : Math.min(in.u32(BODY + 4), Message.MAX_SHARES);
        return new Message(Kind.AUCTION, 0, Side.BUY, price(BODY + 16), shares);
    }

    private Kind status() {
        return switch (in.u8(BODY + STOCK_BYTES)) {
            case 'H', 'P', 'Q' -> Kind.HALT;
            case 'T' -> Kind.RESUME;
            default -> throw in.error("the trading state " + in.letter(BODY + STOCK_BYTES) + " is not H, P, Q or T");
        };
    }

    private long id() {
        return in.i64(BODY);
    }

    private Price price(int at) {
        return Price.ofMicros(in.u32(at) * MICROS_A_UNIT);
    }
}
