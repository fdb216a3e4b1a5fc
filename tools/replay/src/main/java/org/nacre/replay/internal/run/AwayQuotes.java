package org.nacre.replay.internal.run;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Book;
import org.nacre.replay.flow.Books;
import org.nacre.replay.flow.DataFile;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.flow.WantedSymbol;

/** Away quotes from a file of quotes or books, which may hold several venues'. */
final class AwayQuotes extends AwayFeed {
    private static final int MAX_VENUES = 100;

    private final Books books;
    private final long roundLot;
    private final Map<Integer, BestPrices> venues = new HashMap<>();
    private @Nullable Book upcoming;

    AwayQuotes(DataFile file, WantedSymbol symbol, long roundLot) {
        super(file);
        this.roundLot = roundLot;
        books = file.quotes(symbol);
        upcoming = books.first(file);
    }

    @Override
    long upcomingTime() {
        return upcoming == null ? InFlight.NEVER : upcoming.time();
    }

    @Override
    BestPrices applyUpcoming() {
        if (upcoming != null) {
            venues.put(upcoming.venue(), BestPrices.of(quote(upcoming, Side.BUY), quote(upcoming, Side.SELL)));
        }
        if (venues.size() > MAX_VENUES) {
            throw file.error("the file has more than " + MAX_VENUES + " publishers");
        }
        upcoming = books.next();
        return venues.values().stream().reduce(BestPrices.NONE, BestPrices::and);
    }

    @Override
    Optional<LocalDate> day() {
        return books.day();
    }

    @Override
    boolean lacksZone() {
        return books.lacksZone();
    }

    /** Only a round lot is a protected quote. A file of one level cannot say what lies behind less, so its word is taken. */
    private @Nullable PriceLevel quote(Book book, Side side) {
        long shares = 0;
        for (PriceLevel level : book.side(side)) {
            shares += level.size() == Book.NO_SIZE ? roundLot : level.size();
            if (shares >= roundLot || book.depth() == 1) {
                return new Shares(level.price(), shares);
            }
        }
        return null;
    }
}
