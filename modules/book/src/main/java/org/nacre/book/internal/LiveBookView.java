package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.BookView;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.Quote;
import org.nacre.model.view.internal.ImmutableBookEntry;
import org.nacre.model.view.internal.ImmutablePriceLevel;
import org.nacre.model.view.internal.ImmutableQuote;
import org.nacre.pricing.internal.Keys;

/** Answers questions about a book with values, so that its nodes never escape. */
public final class LiveBookView implements BookView {
    private final Book book;

    public LiveBookView(Book book) {
        this.book = book;
    }

    @Override
    public Instrument instrument() {
        return book.instrument();
    }

    @Override
    public List<BookEntry> ranked(Side side, int most) {
        BookSide own = side(side);
        ImmutableList.Builder<BookEntry> entries = ImmutableList.builder();
        Priority pieces = new Priority(own);
        Piece piece = pieces.peek();
        for (int count = 0; piece != null && count < most; count++) {
            BookEntry.Kind kind = piece.isDisplayed()
                    ? BookEntry.Kind.DISPLAYED
                    : piece.isReserve() ? BookEntry.Kind.RESERVE : BookEntry.Kind.HIDDEN;
            Optional<Price> display =
                    Keys.optionalPrice(piece.isDisplayed() ? piece.order().display() : Keys.NONE);
            entries.add(
                    ImmutableBookEntry.of(piece.order().id(), kind, Keys.price(piece.key()), display, piece.size()));
            pieces.pass(piece);
            piece = pieces.peek();
        }
        return entries.build();
    }

    @Override
    public List<PriceLevel> depth(Side side, int most) {
        Ladder ladder = side(side).displayed;
        List<PriceLevel> depth = new ArrayList<>();
        // One more than is asked for, since the last price may have shares on the next level too.
        for (Level level = ladder.best(); level != null && depth.size() <= most; level = LevelTree.after(level)) {
            add(depth, level.key(), level.size() - level.slidSize());
            add(depth, level.slidDisplay(), level.slidSize());
        }
        return ImmutableList.copyOf(depth.subList(0, max(0, min(most, depth.size()))));
    }

    @Override
    public Quote quote() {
        return quoteOf(own -> level(own.quote(), quotedSize(own, own.quote())));
    }

    @Override
    public Quote awayQuote() {
        return quoteOf(own -> level(own.away, own.awaySize));
    }

    @Override
    public Quote nbbo() {
        return quoteOf(own -> {
            long best = own.nationalBest();
            return level(
                    best, (own.away == best ? own.awaySize : 0) + (own.quote() == best ? quotedSize(own, best) : 0));
        });
    }

    @Override
    public Optional<Price> band(Side side) {
        return Keys.optionalPrice(side(side).band);
    }

    @Override
    public boolean isShortSaleRestricted() {
        return book.offers.shortSaleRestricted;
    }

    @Override
    public String toString() {
        return book.symbol() + " " + quote();
    }

    private BookSide side(Side side) {
        return book.side(requireNonNull(side, "side"));
    }

    private Quote quoteOf(Function<BookSide, Optional<PriceLevel>> side) {
        return ImmutableQuote.of(side.apply(book.bids), side.apply(book.offers));
    }

    /** The shares shown at this price or better, rounded down to lots. */
    private static long quotedSize(BookSide own, long key) {
        long size = 0;
        for (Level level = own.displayed.best(); level != null && level.key() >= key; level = LevelTree.after(level)) {
            size += level.key() > key ? level.size() : level.size() - level.slidSize();
        }
        return size - size % own.roundLot;
    }

    private static Optional<PriceLevel> level(long key, long size) {
        return Keys.optionalPrice(key).map(price -> ImmutablePriceLevel.of(price, size));
    }

    private static void add(List<PriceLevel> depth, long key, long size) {
        if (size == 0) {
            return;
        }
        Price price = Keys.price(key);
        boolean joins = !depth.isEmpty() && depth.get(depth.size() - 1).price().equals(price);
        long before = joins ? depth.remove(depth.size() - 1).size() : 0;
        depth.add(ImmutablePriceLevel.of(price, before + size));
    }
}
