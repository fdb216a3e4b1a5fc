package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Side;
import org.nacre.replay.flow.Message.Kind;
import org.nacre.scenario.io.Text;

/**
 * Databento's market-by-order CSV. A fill ({@code F}) does not change the vendor's book: the cancel or modify that
 * follows it does, so that row is where the execution is reported.
 */
final class Databento implements Format {
    /** The vendor's order, for a file that has lost its header. The last column is optional. */
    static final List<String> COLUMNS = List.of(
            "ts_recv",
            "ts_event",
            "rtype",
            "publisher_id",
            "instrument_id",
            "action",
            "side",
            "price",
            "size",
            "channel_id",
            "order_id",
            "flags",
            "ts_in_delta",
            "sequence",
            "symbol");

    private static final long SNAPSHOT_FLAG = 32;
    private static final long TOP_OF_BOOK_FLAG = 64;

    private final Column eventTime;
    private final Column receiveTime;
    private final Column action;
    private final Column side;
    private final Column price;
    private final Column size;
    private final Column id;
    private final Optional<Column> flags;
    private final Optional<Column> sequence;
    private final Optional<Column> publisher;
    private final Optional<Column> symbol;
    private final Optional<Column> instrument;

    private final DatabentoTimes times = new DatabentoTimes();
    private final DatabentoPrices prices = new DatabentoPrices();
    private final Map<Long, Message> fills = new HashMap<>();
    private long fillTime;
    private String fillSequence = "";
    private @Nullable String firstPublisher;

    Databento(Header header) {
        eventTime = header.require("ts_event", "ts_recv");
        receiveTime = header.require("ts_recv", "ts_event");
        action = header.require("action");
        side = header.require("side");
        price = header.require("price");
        size = header.require("size");
        id = header.require("order_id");
        flags = header.find("flags");
        sequence = header.find("sequence");
        publisher = header.find("publisher_id");
        symbol = header.find("symbol", "raw_symbol");
        instrument = header.find("instrument_id");
    }

    @Override
    public String name() {
        return "Databento MBO";
    }

    @Override
    public boolean isWindowed() {
        return false;
    }

    @Override
    public boolean isNumbered() {
        return symbol.isEmpty() && instrument.isPresent();
    }

    @Override
    public Optional<String> symbol(Cells cells) {
        Optional<Column> column = symbol.filter(
                        named -> instrument.isEmpty() || !cells.text(named).isEmpty())
                .or(() -> instrument);
        return column.map(cells::filled);
    }

    @Override
    public Row read(long number, Cells cells) {
        long bits = flags.filter(column -> !cells.text(column).isEmpty())
                .map(cells::whole)
                .orElse(0L);
        checkArgument((bits & TOP_OF_BOOK_FLAG) == 0, "the flags mark a top-of-book record, not an order");
        publisher.ifPresent(column -> requireOneVenue(cells, column));

        // A snapshot's orders carry the times at which they were entered, which may be days ago.
        long time = times.read(cells, (bits & SNAPSHOT_FLAG) == 0 ? eventTime : receiveTime);
        if (!DatabentoTimes.isDate(cells.text(eventTime))) {
            prices.expectIntegers();
        }
        String sequenceNumber = sequence.map(cells::text).orElse("");
        if (time != fillTime && (sequenceNumber.isEmpty() || !sequenceNumber.equals(fillSequence))) {
            fills.clear();
        }
        fillTime = time;
        fillSequence = sequenceNumber;
        return new Row(number, time, messages(cells));
    }

    private List<Message> messages(Cells cells) {
        return switch (cells.text(action).toUpperCase(Locale.ROOT)) {
            case "A" -> List.of(order(Kind.ADD, cells));
            case "C" -> afterFill(order(Kind.REDUCE, cells));
            case "M" -> afterFill(order(Kind.MODIFY, cells));
            case "F" -> remember(cells);
            case "T" -> hasSide(cells) ? List.of() : List.of(Message.of(Kind.PRINT));
            case "R" -> List.of(Message.of(Kind.CLEAR));
            case "N" -> List.of();
            default -> throw cells.bad(action, "is none of Databento's: A, C, M, R, T, F or N");
        };
    }

    private List<Message> remember(Cells cells) {
        if (hasSide(cells)) {
            Message fill = order(Kind.EXECUTE, cells);
            fills.merge(fill.id(), fill, (one, two) -> two.as(Kind.EXECUTE, one.size() + two.size()));
        }
        return List.of();
    }

    private List<Message> afterFill(Message change) {
        Message fill = fills.remove(change.id());
        if (fill == null) {
            return List.of(change);
        }
        if (change.kind() == Kind.MODIFY) {
            return List.of(fill, change);
        }
        return change.size() > fill.size()
                ? List.of(fill, change.as(Kind.REDUCE, change.size() - fill.size()))
                : List.of(fill.as(Kind.EXECUTE, change.size()));
    }

    private Message order(Kind kind, Cells cells) {
        Side restingSide = switch (cells.text(side).toUpperCase(Locale.ROOT)) {
            case "B" -> Side.BUY;
            case "A" -> Side.SELL;
            default -> throw cells.bad(side, "of an order is not B (bid) or A (ask)");
        };
        return new Message(kind, cells.exact(id), restingSide, prices.read(cells, price), cells.shares(size));
    }

    private boolean hasSide(Cells cells) {
        return !cells.text(side).equalsIgnoreCase("N");
    }

    private void requireOneVenue(Cells cells, Column column) {
        if (firstPublisher == null) {
            firstPublisher = cells.text(column);
        } else if (!firstPublisher.equals(cells.text(column))) {
            throw cells.bad(
                    column, "follows " + Text.excerpt(firstPublisher) + ": give each venue's book a file of its own");
        }
    }
}
