package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;

/** Books from CSV: LOBSTER's order book file, Databento's market-by-price schemas, or plain quotes in dollars. */
final class TextBooks extends Books {
    private static final Header PLAIN = new Header(List.of("time", "bid", "offer"));

    private final Table table;
    private final Cells cells;
    private final boolean databento;
    private final boolean lobster;
    private final List<BookColumns> levels;
    private final int depth;
    private final SymbolColumns symbolColumns;
    private final DatabentoPrices prices = new DatabentoPrices();
    private final @Nullable QuoteTimes times;
    private final @Nullable Column type;
    private final @Nullable Column publisher;
    private boolean orderChecked;

    /** @param timed whether these are another market's quotes, which need times and may lack sizes */
    TextBooks(Table table, SymbolFilter symbols, boolean timed) {
        super(symbols);
        this.table = table;
        cells = table.cells();
        boolean named = table.header().isPresent();
        checkArgument(
                named || !timed || cells.count() <= PLAIN.names().size(),
                "the row has %s cells and no header, but quotes are time,bid,offer; a header may name more columns",
                cells.count());
        Header header = table.header().orElse(timed ? PLAIN : new Header(List.of()));
        databento = header.has("bid_px_00");
        lobster = !databento && !timed;
        levels = named || timed ? BookColumns.named(header, timed) : BookColumns.inLobstersOrder(cells.count());
        depth = (levels.size() + 1) / 2;
        symbolColumns = new SymbolColumns(header, symbols);
        times = timed ? new QuoteTimes(header, cells, clock, prices) : null;
        type = header.find("rtype").orElse(null);
        publisher = header.has("bid_pb_00") ? null : header.find("publisher_id").orElse(null);
        orderChecked = databento || (named && timed);
    }

    @Override
    public @Nullable Book next() {
        try {
            while (table.next()) {
                if (symbolColumns.isWanted(cells)) {
                    return book();
                }
            }
            return null;
        } catch (IllegalArgumentException e) {
            throw table.bad(e);
        }
    }

    @Override
    public boolean hasRowForNextMessage() {
        return lobster && table.hasNext();
    }

    @Override
    public boolean lacksZone() {
        return times != null && times.lacksZone();
    }

    private Book book() {
        long recordType = type != null && cells.isNumber(type) ? cells.whole(type) : 0;
        long time = times == null ? 0 : times.read(cells, isSampled(recordType));
        int venue = publisher == null || isConsolidated(recordType) || !cells.isNumber(publisher)
                ? 0
                : Ints.saturatedCast(cells.whole(publisher));
        Book book = new Book(time, venue, depth, side(Side.BUY), side(Side.SELL));
        if (!orderChecked && !book.bids().isEmpty() && !book.offers().isEmpty()) {
            // Later rows may be crossed, as in a halt. The first shows whether the columns are in their order.
            Price bid = book.bids().get(0).price();
            Price offer = book.offers().get(0).price();
            checkArgument(
                    bid.compareTo(offer) <= 0,
                    "the bid %s is above the offer %s: %s",
                    bid,
                    offer,
                    lobster
                            ? "a level is offer price, offer size, bid price, bid size"
                            : "a row is time,bid,offer, unless a header says otherwise");
        }
        orderChecked = true;
        return book;
    }

    private List<PriceLevel> side(Side side) {
        List<PriceLevel> found = new ArrayList<>(depth);
        for (BookColumns level : levels) {
            if (level.side() == side && !isEmpty(level)) {
                Price price = price(level.price());
                if (times == null || !price.equals(Price.ZERO)) {
                    found.add(new Shares(price, level.size() == null ? Book.NO_SIZE : cells.shares(level.size())));
                }
            }
        }
        found.sort(Comparator.comparing(PriceLevel::price, Shares.bestFirst(side)));
        for (int i = 1; i < found.size(); i++) {
            Price price = found.get(i).price();
            checkArgument(!price.equals(found.get(i - 1).price()), "the row has two levels at %s on one side", price);
        }
        return found;
    }

    private boolean isEmpty(BookColumns level) {
        Column size = level.size();
        if (size == null || cells.isMissing(size)) {
            return cells.isMissing(level.price());
        }
        return cells.shares(size) == 0 || (!lobster && DatabentoPrices.isMissing(cells, level.price()));
    }

    private Price price(Column column) {
        if (lobster) {
            return Lobster.price(cells, column);
        }
        Price price = databento ? prices.read(cells, column) : cells.price(column, cells.decimal(column));
        if (!databento && price.micros() < 0) {
            throw cells.bad(column, "is below zero; leave the cell empty if there is no quote");
        }
        return price;
    }
}
