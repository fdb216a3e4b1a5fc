package org.nacre.book.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Math.max;

import java.util.Optional;
import org.nacre.model.Price;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Command;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.pricing.internal.Keys;

/** Checks news of the outside market, and notes it on a book's two sides. It moves no order: {@link Settling} does. */
final class MarketNews {
    private MarketNews() {}

    static void apply(Command command, Book book, Settling settling) {
        boolean ours = command instanceof MarketCommand news && news.symbol().equals(book.symbol());
        if (ours && command instanceof AwayQuote quote) {
            long bid = awayKey(book.bids, quote.bid());
            long offer = awayKey(book.offers, quote.offer());
            book.bids.setAway(bid, bid == Keys.NONE ? 0 : quote.bidSize().orElse(book.bids.roundLot));
            book.offers.setAway(
                    offer, offer == Keys.NONE ? 0 : quote.offerSize().orElse(book.offers.roundLot));
        } else if (ours && command instanceof Bands bands) {
            setBands(bands, book, settling);
        } else if (ours && command instanceof ShortSaleRestriction restriction) {
            book.offers.shortSaleRestricted = restriction.isOn();
        } else {
            throw new IllegalArgumentException("the book of " + book.symbol() + " cannot take " + command);
        }
    }

    /** The bands are rounded inward to a tick. Options have none. */
    private static void setBands(Bands bands, Book book, Settling settling) {
        long upper = book.bids.ticks.roundDown(bands.upper().micros());
        long lower = book.offers.ticks.roundDown(-max(1, bands.lower().micros()));
        checkArgument(
                upper + lower >= 0,
                "the bands %s and %s hold no valid price of %s",
                bands.lower(),
                bands.upper(),
                book.symbol());
        if (!book.instrument().isOption()) {
            book.bids.band = upper;
            book.offers.band = lower;
            settling.bandChanged(book.bids);
            settling.bandChanged(book.offers);
        }
    }

    private static long awayKey(BookSide own, Optional<Price> price) {
        if (price.isEmpty()) {
            return Keys.NONE;
        }
        checkArgument(
                own.ticks.isValid(price.get().micros()),
                "the away quote %s is not on a tick of %s",
                price.get(),
                own.book.symbol());
        return Keys.of(own.side, price.get());
    }
}
