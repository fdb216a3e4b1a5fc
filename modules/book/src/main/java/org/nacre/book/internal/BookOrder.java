package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Instructions;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Listing;
import org.nacre.model.internal.PriceGuard;
import org.nacre.model.internal.Terms;

/** An open order with what only the book knows of it. */
final class BookOrder extends Piece {
    BookSide own;

    /** Null for the common order, which is displayed whole at its limit. */
    @Nullable
    Placement placement;

    BookOrder(long id, Listing listing, BookSide own, Instructions instructions, Account account) {
        super(id, listing, own.side, instructions, account);
        this.own = own;
    }

    BookOrder renew(long id, Listing listing, BookSide own, Instructions instructions, Account account) {
        renew(id, listing, instructions, account);
        if (this.own != own) {
            this.own = own;
        }
        return this;
    }

    @Override
    BookOrder order() {
        return this;
    }

    @Override
    public long working() {
        return placement == null ? limit : placement.working;
    }

    @Override
    public long display() {
        return placement == null ? limit : placement.display;
    }

    @Override
    public int shown() {
        return isHidden() ? 0 : size;
    }

    /** When it last came in as a taker. Of two orders that lock, only the one of the later turn may take. */
    long turn() {
        return placement == null ? timestamp : placement.turn;
    }

    void setTurn(long turn) {
        if (turn != turn()) {
            placement().turn = turn;
        }
    }

    /** The most aggressive price to which it may be moved. */
    long cap() {
        return placement == null ? limit : placement.cap;
    }

    @Nullable
    Piece reserve() {
        return placement == null ? null : placement.reserve;
    }

    /** An option's protection limit, which lasts while it rests, or else the collar of this entry. */
    PriceGuard guard(PriceGuard collar) {
        return placement == null || placement.protection == null ? collar : placement.protection;
    }

    boolean isHidden() {
        return Terms.isHidden(instructions);
    }

    /** Whether it is displayed one tick below its working price. */
    boolean isSlid() {
        return placement != null && placement.display != placement.working && placement.display != Keys.NONE;
    }

    /** Whether the market can move it from where it rests. */
    boolean isWatched() {
        return placement != null && placement.cohort != null;
    }

    Placement placement() {
        if (placement == null) {
            placement = new Placement(this);
        }
        return placement;
    }

    /** Sets its prices, which only an order that is off the book may do. */
    void price(long working, long display, long cap) {
        if (placement != null || display != limit) {
            Placement prices = placement();
            prices.working = working;
            prices.display = display;
            prices.cap = cap;
        }
    }
}
