package org.nacre.model.internal;

import java.util.Comparator;
import org.nacre.model.Instructions;
import org.nacre.model.Side;
import org.nacre.model.TimeInForce;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.internal.ImmutableOrderView;

/** What the book, the risk checks and the session all know of an order, from its acceptance until nothing is left of it. */
public abstract class OpenOrder extends LongTable.Entry {
    public static final Comparator<OpenOrder> OLDEST_FIRST = Comparator.comparingLong(order -> order.timestamp);

    /** Who holds the order. */
    public enum Place {
        /** On the book, or within a command on its way there or elsewhere. */
        BOOK,
        QUEUE,
        AWAY
    }

    public final Side side;

    // These change only when the object is used again for a new order.
    public Listing listing;
    public Instructions instructions;
    public Account account;

    /** A key; {@link Keys#UNBOUNDED} for a market order. */
    public long limit;

    /** The shares neither filled nor cancelled. A route takes them all, so they are all here or all away. */
    public int remaining;

    public int filled;
    public long timestamp;
    public Place place = Place.BOOK;
    public boolean retailIdentified;

    // What happens once in an order's life. A replace that loses the timestamp starts a new life.
    public boolean hasEntered;
    public boolean hasPassedProtection;
    public boolean hasRouted;

    protected OpenOrder(long id, Listing listing, Side side, Instructions instructions, Account account) {
        super(id);
        this.listing = listing;
        this.side = side;
        this.instructions = instructions;
        this.account = account;
    }

    /** Makes one of the {@link Spares} a new order. A reference is written only if it differs, to spare the collector. */
    @SuppressWarnings("ReferenceEquality")
    protected final void renew(long id, Listing listing, Instructions instructions, Account account) {
        key = id;
        if (this.listing != listing || this.account != account || place != Place.BOOK) {
            this.listing = listing;
            this.account = account;
            place = Place.BOOK;
        }
        if (this.instructions != instructions) {
            this.instructions = instructions;
        }
        filled = 0;
        timestamp = 0;
        beginLife();
    }

    /** Forgets what happens once in an order's life. */
    public final void beginLife() {
        hasEntered = false;
        hasPassedProtection = false;
        hasRouted = false;
    }

    public final long id() {
        return key;
    }

    public final boolean isMarket() {
        return limit == Keys.UNBOUNDED;
    }

    public final boolean isPegged() {
        return instructions.peg().isPresent();
    }

    public final boolean isImmediate() {
        return Terms.timeInForce(instructions, isMarket()) != TimeInForce.RHO;
    }

    public final boolean isFillOrKill() {
        return Terms.timeInForce(instructions, isMarket()) == TimeInForce.FOK;
    }

    /** The working price as a key, or {@link Keys#NONE}. */
    public abstract long working();

    /** The display price as a key, or {@link Keys#NONE}. */
    public abstract long display();

    /** The shares that the market sees. */
    public abstract int shown();

    public final OrderView view() {
        boolean onBook = place == Place.BOOK;
        return ImmutableOrderView.builder()
                .id(id())
                .symbol(listing.symbol)
                .side(side)
                .port(account.port.name())
                .instructions(instructions)
                .status(status())
                .limit(Keys.optionalPrice(limit))
                .open(place == Place.AWAY ? 0 : remaining)
                .away(place == Place.AWAY ? remaining : 0)
                .filled(filled)
                .shown(shown())
                .workingPrice(Keys.optionalPrice(onBook ? working() : Keys.NONE))
                .displayPrice(Keys.optionalPrice(onBook ? display() : Keys.NONE))
                .retailIdentified(retailIdentified)
                .build();
    }

    private OrderView.Status status() {
        return switch (place) {
            case BOOK -> working() == Keys.NONE ? OrderView.Status.SUSPENDED : OrderView.Status.RESTING;
            case QUEUE -> OrderView.Status.QUEUED;
            case AWAY -> OrderView.Status.ROUTED;
        };
    }
}
