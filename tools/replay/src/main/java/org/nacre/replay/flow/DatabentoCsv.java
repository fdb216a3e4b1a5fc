package org.nacre.replay.flow;

import com.google.common.base.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.scenario.io.Text;

/** Databento's market-by-order rows, from CSV. */
final class DatabentoCsv extends MboRows {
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

    private final Table table;
    private final Cells cells;
    private final SymbolColumns symbols;
    private final Column eventTime;
    private final Column receiveTime;
    private final Column action;
    private final Column side;
    private final Column price;
    private final Column size;
    private final Column id;
    private final @Nullable Column flags;
    private final @Nullable Column sequence;
    private final @Nullable Column publisher;
    private final DatabentoTimes times = new DatabentoTimes();
    private final DatabentoPrices prices = new DatabentoPrices();
    private @Nullable String firstPublisher;

    DatabentoCsv(Table table, Header header, SymbolFilter filter) {
        this.table = table;
        cells = table.cells();
        eventTime = header.require("ts_event", "ts_recv");
        receiveTime = header.require("ts_recv", "ts_event");
        action = header.require("action");
        side = header.require("side");
        price = header.require("price");
        size = header.require("size");
        id = header.require("order_id");
        flags = header.find("flags").orElse(null);
        sequence = header.find("sequence").orElse(null);
        publisher = header.find("publisher_id").orElse(null);
        symbols = new SymbolColumns(header, filter);
    }

    @Override
    @Nullable
    Row next() {
        try {
            while (table.next()) {
                count++;
                if (symbols.isWanted(cells)) {
                    requireOneVenue();
                    return row();
                }
            }
            return null;
        } catch (IllegalArgumentException e) {
            throw table.bad(e);
        }
    }

    @Override
    long flags() {
        return flags == null || cells.isEmpty(flags) ? 0 : cells.whole(flags);
    }

    @Override
    long eventTime() {
        return time(DatabentoTimes.isMissing(cells, eventTime) ? receiveTime : eventTime);
    }

    @Override
    long receiveTime() {
        return time(receiveTime);
    }

    @Override
    long sequence() {
        return sequence == null || cells.isEmpty(sequence) ? 0 : cells.whole(sequence);
    }

    @Override
    int action() {
        return Ascii.toUpperCase(cells.letter(action));
    }

    @Override
    int side() {
        return Ascii.toUpperCase(cells.letter(side));
    }

    @Override
    long id() {
        return cells.exact(id);
    }

    @Override
    boolean hasPrice() {
        return !DatabentoPrices.isMissing(cells, price);
    }

    @Override
    Price price() {
        return prices.read(cells, price);
    }

    @Override
    long size() {
        return cells.shares(size);
    }

    @Override
    RuntimeException badAction() {
        return cells.bad(action, BAD_ACTION);
    }

    @Override
    RuntimeException badSide() {
        return cells.bad(side, BAD_SIDE);
    }

    private long time(Column column) {
        return times.read(cells, column, prices);
    }

    private void requireOneVenue() {
        if (publisher != null && firstPublisher == null) {
            firstPublisher = cells.text(publisher);
        } else if (publisher != null && firstPublisher != null && !cells.is(publisher, firstPublisher)) {
            throw cells.bad(publisher, "follows " + Text.excerpt(firstPublisher) + OTHER_VENUE);
        }
    }
}
