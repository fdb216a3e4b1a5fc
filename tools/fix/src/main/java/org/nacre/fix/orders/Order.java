package org.nacre.fix.orders;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;

/** What a client has been told of an open order. */
final class Order {
    private static final int DECIMALS = 6;

    final long id;
    final String port;
    final String symbol;
    final char side;
    final char type;

    /** What the journal calls it: its id and its first ClOrdID, as in {@code 7:B1}. */
    final String name;

    String clOrdId;
    Optional<String> account = Optional.empty();
    Optional<String> timeInForce = Optional.empty();
    Optional<String> capacity = Optional.empty();
    long quantity;
    /** The shares still open, as the engine last gave them. */
    long leaves;

    Optional<Price> limit = Optional.empty();
    Optional<Price> workingPrice = Optional.empty();

    /** The ClOrdID of a cancel that waits for routed shares. */
    Optional<String> pendingCancel = Optional.empty();

    /** Whether it is being cancelled because its port's session ended. */
    boolean disconnected;

    private BigDecimal notional = BigDecimal.ZERO;

    Order(NewOrder order, String clOrdId) {
        this(
                order.id(),
                order.port(),
                order.symbol(),
                Dialect.side(order),
                Dialect.type(order),
                order.id() + ":" + clOrdId,
                clOrdId);
        quantity = order.quantity();
        leaves = quantity;
        limit = order.price();
        workingPrice = limit;
    }

    private Order(long id, String port, String symbol, char side, char type, String name, String clOrdId) {
        this.id = id;
        this.port = port;
        this.symbol = symbol;
        this.side = side;
        this.type = type;
        this.name = name;
        this.clOrdId = clOrdId;
    }

    /** Returns the id in an order's {@link #name}. */
    static long idIn(String name) {
        return Long.parseLong(name, 0, Math.max(0, name.indexOf(':')), 10);
    }

    void fill(long shares, Price price, long open) {
        leaves = open;
        notional = notional.add(BigDecimal.valueOf(price.micros(), DECIMALS).multiply(BigDecimal.valueOf(shares)));
    }

    long filled() {
        return quantity - leaves;
    }

    Price averagePrice() {
        return filled() == 0
                ? Price.ZERO
                : Price.of(notional.divide(BigDecimal.valueOf(filled()), DECIMALS, RoundingMode.HALF_UP));
    }

    /** Returns its OrdStatus (39), by FIX's order of precedence. */
    char status() {
        if (leaves == 0) {
            return Reporter.FILLED;
        } else if (pendingCancel.isPresent()) {
            return Reporter.PENDING_CANCEL;
        }
        return filled() > 0 ? Reporter.PARTLY_FILLED : Reporter.NEW;
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(id);
        out.writeUTF(port);
        out.writeUTF(symbol);
        out.writeChar(side);
        out.writeChar(type);
        out.writeUTF(name);
        out.writeUTF(clOrdId);
        out.writeLong(quantity);
        out.writeLong(filled());
        out.writeUTF(notional.toString());
        for (Optional<?> value : new Optional<?>[] {account, timeInForce, limit, workingPrice, pendingCancel}) {
            out.writeUTF(value.map(Object::toString).orElse(""));
        }
        out.writeUTF(capacity.orElse(""));
        out.writeBoolean(disconnected);
    }

    static Order restore(DataInput in, int format) throws IOException {
        Order order = new Order(
                in.readLong(), in.readUTF(), in.readUTF(), in.readChar(), in.readChar(), in.readUTF(), in.readUTF());
        order.quantity = in.readLong();
        order.leaves = order.quantity - in.readLong();
        order.notional = new BigDecimal(in.readUTF());
        order.account = read(in, text -> text);
        order.timeInForce = read(in, text -> text);
        order.limit = read(in, Price::parse);
        order.workingPrice = read(in, Price::parse);
        order.pendingCancel = read(in, text -> text);
        if (format > 1) {
            order.capacity = read(in, text -> text);
            order.disconnected = in.readBoolean();
        }
        return order;
    }

    private static <T> Optional<T> read(DataInput in, Function<String, T> parser) throws IOException {
        return Optional.of(in.readUTF()).filter(text -> !text.isEmpty()).map(parser);
    }
}
