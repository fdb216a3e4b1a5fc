package org.nacre.testkit.shadow;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Instructions;
import org.nacre.model.Peg;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.ShortSale;
import org.nacre.model.Side;
import org.nacre.model.TimeInForce;
import org.nacre.model.command.NewOrder;
import org.nacre.model.view.OrderView;

/** An open order, as the events have described it. */
public final class Order {
    /** Where an order is. Between commands none is incoming. */
    public enum Place {
        INCOMING,
        BOOK,
        QUEUE,
        AWAY
    }

    public final NewOrder sent;
    public final Market market;

    public final Side side;
    public final Instructions instructions;

    /** The port as it was when the order was last new. */
    public Port port;

    public Place place = Place.INCOMING;
    public @Nullable Price limit;
    public long open;
    public long away;
    public long filled;
    public long shown;
    public @Nullable Price working;
    public @Nullable Price display;
    public long timestamp;
    public @Nullable Price collar;

    /** Whether an option order is in the Post-Only Price process. */
    public boolean inPostOnlyProcess;

    long sliceTimestamp;
    long turn;

    @Nullable
    Price cap;

    @Nullable
    Price protectionLimit;

    @Nullable
    Destination routedTo;

    boolean collarDue;
    boolean hasRested;

    Order(NewOrder sent, Market market, Port port) {
        this.sent = sent;
        this.market = market;
        this.port = port;
        side = sent.side();
        instructions = sent.instructions();
        limit = sent.price().orElse(null);
        open = sent.quantity();
    }

    public boolean isHidden() {
        return instructions.isHidden() || instructions.peg().isPresent();
    }

    public boolean isPegged(Peg peg) {
        return instructions.peg().orElse(null) == peg;
    }

    public boolean isRetailIdentified() {
        return instructions.isRetail() && instructions.retailIdentification().orElse(port.isRetailIdentified());
    }

    /** Whether the short sale price test holds it now. */
    public boolean isRestricted() {
        return market.shortSaleRestricted
                && side == Side.SELL
                && instructions.shortSale().orElse(null) == ShortSale.SHORT;
    }

    /** Whether it is of a kind that the opening match takes (Rule 2615(a)). */
    public boolean isEligibleForOpening() {
        return !instructions.isPostOnly() && instructions.minimumQuantity().isEmpty();
    }

    /** Whether it takes part in an opening match at this price. */
    public boolean joinsMatchAt(Price price) {
        boolean locked = Objects.equals(market.side(Side.BUY).away, market.side(Side.SELL).away);
        boolean sitsOutLock = isRestricted() || (isPegged(Peg.MIDPOINT) && instructions.isNotWhenLocked());
        return isEligibleForOpening()
                && !isPegged(Peg.PRIMARY)
                && !(locked && sitsOutLock)
                && !Prices.beyond(side, price, limit);
    }

    /** Whether it may be where it is once a command is over: an IOC may only be away. */
    public boolean mayStay() {
        return place == Place.AWAY || sent.timeInForce() == TimeInForce.RHO;
    }

    public OrderView.Status status() {
        return switch (place) {
            case AWAY -> OrderView.Status.ROUTED;
            case QUEUE -> OrderView.Status.QUEUED;
            default -> working == null ? OrderView.Status.SUSPENDED : OrderView.Status.RESTING;
        };
    }

    /** The shares that it shows when it is placed, moved or refilled. */
    public long fullSlice() {
        return isHidden() ? 0 : min(open, instructions.floor().orElse(open));
    }

    /** The fewest shares that one trade may have, when so many are left. */
    public long eachOrderMinimum(long left) {
        return aggregateMinimum() > 0
                ? 0
                : min(left, instructions.minimumQuantity().orElse(0L));
    }

    /** The fewest shares that its walk must fill in all, or zero. */
    long aggregateMinimum() {
        if (sent.timeInForce() == TimeInForce.FOK) {
            return open;
        }
        return instructions.isAggregate() && !hasRested
                ? min(open, instructions.minimumQuantity().orElse(0L))
                : 0;
    }

    /** Whether self-trade prevention keeps the two apart (Rule 2614(f)). */
    public boolean mustNotTradeWith(Order other) {
        SelfTradePrevention mine = instructions.selfTradePrevention().orElse(null);
        SelfTradePrevention theirs = other.instructions.selfTradePrevention().orElse(null);
        return mine != null
                && theirs != null
                && mine.level() == theirs.level()
                && mine.group().equals(theirs.group())
                && identity(mine.level()).equals(other.identity(mine.level()));
    }

    private String identity(SelfTradePrevention.Scope level) {
        return switch (level) {
            case MPID -> port.mpid();
            case FIRM -> port.firm();
            case PARENT -> port.parent();
        };
    }

    /** Its places in the priority order: none, one, or a slice and a reserve. */
    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>(2);
        if (working != null && shown > 0) {
            pieces.add(new Piece(this, working, true, sliceTimestamp, shown));
        }
        if (working != null && open > shown) {
            pieces.add(new Piece(this, working, false, timestamp, open - shown));
        }
        return pieces;
    }

    @Override
    public String toString() {
        return "#" + sent.id();
    }
}
