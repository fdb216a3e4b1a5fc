package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Instructions;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.view.OrderView;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;

/**
 * An order while a book has it. Other modules can hold it, to name it to its book, and can read it as a value; only the
 * book can change it. Its prices are {@link Keys}.
 */
public final class BookOrder extends Piece {
    private final PortOrders owner;

    private @Nullable BookOrder nextInBucket;
    private boolean listed;

    private long id;
    private @Nullable BookSide own;
    private Instructions instructions = Instructions.none();
    private long limit;
    private int open;
    private int filled;
    private long timestamp;
    private boolean retailIdentified;
    private boolean hasRouted;

    /** Null for the common order, which is displayed whole at its limit. */
    private @Nullable Placement placement;

    BookOrder(PortOrders owner) {
        this.owner = owner;
    }

    /** Makes this object the given order, which is not yet on the book. */
    @SuppressWarnings("ReferenceEquality") // Writing a reference costs the collector more than this test.
    void become(OpenOrder order, BookSide side) {
        NewOrder request = order.request();
        id = request.id();
        own = side;
        if (instructions != request.instructions()) {
            instructions = request.instructions();
        }
        limit = Keys.limit(request);
        open = order.open();
        filled = order.filled();
        timestamp = order.timestamp();
        retailIdentified = order.retailIdentified();
        hasRouted = order.hasRouted();
    }

    public Book book() {
        return own().book;
    }

    /** The order as it stands. One that a book has had has entered, and has passed price protection. */
    public OpenOrder asValue() {
        long limitMicros = limit == Keys.UNBOUNDED ? 0 : Keys.micros(limit);
        NewOrder request = OpenOrder.request(id, symbol(), side(), filled + open, limitMicros, instructions, port());
        return new OpenOrder(request, filled, timestamp, retailIdentified, true, true, hasRouted);
    }

    public OrderView view() {
        return asValue()
                .view(working() == Keys.NONE ? OrderView.Status.SUSPENDED : OrderView.Status.RESTING)
                .withShown(shown())
                .withWorkingPrice(Keys.optionalPrice(working()))
                .withDisplayPrice(Keys.optionalPrice(display()));
    }

    @Override
    BookOrder order() {
        return this;
    }

    long id() {
        return id;
    }

    BookSide own() {
        return requireNonNull(own);
    }

    Side side() {
        return own().side;
    }

    String symbol() {
        return book().symbol();
    }

    PortOrders owner() {
        return owner;
    }

    String port() {
        return owner.port().name();
    }

    Instructions instructions() {
        return instructions;
    }

    long limit() {
        return limit;
    }

    int open() {
        return open;
    }

    public long timestamp() {
        return timestamp;
    }

    boolean isRetailIdentified() {
        return retailIdentified;
    }

    /** The price at which it ranks and trades, or {@link Keys#NONE} for a suspended peg. */
    long working() {
        return placement == null ? limit : placement.working();
    }

    /** The price that the market sees, or {@link Keys#NONE} if it is hidden. */
    long display() {
        return placement == null ? limit : placement.display();
    }

    /** The most aggressive price to which it may be moved: its limit, unless it slides only once. */
    long slideLimit() {
        return placement == null ? limit : placement.slideLimit();
    }

    /** When it last came in as a taker. Of two orders that lock, only the one of the later turn may take. */
    long turn() {
        return placement == null ? timestamp : placement.turn();
    }

    int shown() {
        return isHidden() ? 0 : size();
    }

    boolean isHidden() {
        return NonDisplayedOrder.isHidden(instructions);
    }

    /** Whether it is displayed one tick below its working price. */
    boolean isSlid() {
        return placement != null && placement.display() != placement.working() && placement.display() != Keys.NONE;
    }

    boolean isPlain() {
        return placement == null;
    }

    @Nullable
    Piece reserve() {
        return placement == null ? null : placement.reserve();
    }

    /** An option's protection limit, which lasts while it rests, or else the collar of this entry. */
    Collar collar(Collar ofEntry) {
        return placement == null ? ofEntry : placement.protection().orElse(ofEntry);
    }

    Placement placement() {
        if (placement == null) {
            placement = new Placement(this);
        }
        return placement;
    }

    /** Sets its prices, which only an order that is in no queue may do. */
    void price(long working, long display, long slideLimit) {
        if (placement != null || display != limit) {
            placement().price(working, display, slideLimit);
        }
    }

    /** Gives it a new timestamp. Unless it is plain, its turn stays. */
    void stamp(long now) {
        timestamp = now;
    }

    void beginTurn(long turn) {
        if (turn != turn()) {
            placement().beginTurn(turn);
        }
    }

    void execute(int shares) {
        open -= shares;
        filled += shares;
    }

    void reduceBy(int shares) {
        open -= shares;
    }

    /** Whether it is among the {@link RestingOrders}, as it is from when it first rests until it leaves the book. */
    boolean isListed() {
        return listed;
    }

    void list() {
        listed = true;
    }

    /** It has left the book, and its object goes back to its port. */
    void release() {
        listed = false;
        placement = null;
        owner.giveBack(this);
    }

    @Nullable
    BookOrder nextInBucket() {
        return nextInBucket;
    }

    void chainTo(@Nullable BookOrder next) {
        if (nextInBucket != next) { // Mostly both are null.
            nextInBucket = next;
        }
    }
}
