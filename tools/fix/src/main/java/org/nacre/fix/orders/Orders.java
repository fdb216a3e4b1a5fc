package org.nacre.fix.orders;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import com.google.common.primitives.Longs;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The open orders, by id and by each port's ClOrdIDs. */
final class Orders {
    private final Map<Long, Order> byId = new LinkedHashMap<>();
    private final Table<String, String, Order> byClOrdId = HashBasedTable.create();
    private long lastId;

    /** An engine that was restored from a snapshot of format 1 counts its trades from 1 again. These came before. */
    private long uncountedTrades;

    long nextId() {
        return lastId + 1;
    }

    /** Returns the TradeID (1003) for the engine's id of a trade or an away fill. */
    long tradeId(long engineId) {
        return uncountedTrades + engineId;
    }

    void add(Order order) {
        lastId = Math.max(lastId, order.id);
        byId.put(order.id, order);
        byClOrdId.put(order.port, order.clOrdId, order);
    }

    void remove(Order order) {
        byId.remove(order.id);
        byClOrdId.remove(order.port, order.clOrdId);
    }

    void rename(Order order, String clOrdId) {
        byClOrdId.remove(order.port, order.clOrdId);
        order.clOrdId = clOrdId;
        byClOrdId.put(order.port, clOrdId, order);
    }

    Order get(long id) {
        Order order = byId.get(id);
        checkArgument(order != null, "no open order has the id %s", id);
        return Objects.requireNonNull(order);
    }

    Optional<Order> find(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    Optional<Order> find(String port, String clOrdId) {
        return Optional.ofNullable(byClOrdId.get(port, clOrdId));
    }

    /** Returns a port's orders, oldest first. */
    List<Order> of(String port) {
        return byClOrdId.row(port).values().stream()
                .sorted(Comparator.comparingLong(order -> order.id))
                .toList();
    }

    /** Returns the orders with this ClOrdID, on any port. */
    Stream<Order> withClOrdId(String clOrdId) {
        return byClOrdId.column(clOrdId).values().stream();
    }

    /** Returns the order with this OrderID, or this name in the journal. */
    Stream<Order> withIdOrName(String text) {
        int colon = text.indexOf(':');
        return Optional.ofNullable(Longs.tryParse(colon < 0 ? text : text.substring(0, colon)))
                .map(byId::get)
                .filter(order -> colon < 0 || order.name.equals(text))
                .stream();
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(lastId);
        out.writeLong(uncountedTrades);
        out.writeInt(byId.size());
        for (Order order : byId.values()) {
            order.save(out);
        }
    }

    static Orders restore(DataInput in, int format) throws IOException {
        Orders orders = new Orders();
        orders.lastId = in.readLong();
        orders.uncountedTrades = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            orders.add(Order.restore(in, format));
        }
        return orders;
    }
}
