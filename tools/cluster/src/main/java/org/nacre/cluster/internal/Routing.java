package org.nacre.cluster.internal;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.nacre.cluster.ClusterClient;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;

/** Which shards a command goes to. It remembers nothing, so a client that has restarted decides as it did before. */
public final class Routing {
    private Routing() {}

    public static <T> List<T> of(Command command, @Nullable String orderSymbol, List<T> shards) {
        String symbol;
        if (shards.size() == 1) {
            return shards;
        } else if (command instanceof NewOrder order) {
            symbol = order.symbol();
        } else if (command instanceof MarketCommand news) {
            symbol = news.symbol();
        } else if (command instanceof AddInstrument add) {
            symbol = add.instrument().symbol();
        } else if (orderNamedBy(command).isEmpty()) {
            return shards;
        } else if (orderSymbol != null) {
            symbol = orderSymbol;
        } else {
            throw new IllegalArgumentException("with several shards, " + command + " needs its order's symbol");
        }
        return List.of(shards.get(ClusterClient.shardOf(symbol, shards.size())));
    }

    /** The order's id, if the command names an order and no symbol. */
    public static OptionalLong orderNamedBy(Command command) {
        if (command instanceof Cancel cancel) {
            return OptionalLong.of(cancel.orderId());
        } else if (command instanceof Replace replace) {
            return OptionalLong.of(replace.orderId());
        } else if (command instanceof AwayFill fill) {
            return OptionalLong.of(fill.orderId());
        }
        return command instanceof AwayReturn back ? OptionalLong.of(back.orderId()) : OptionalLong.empty();
    }
}
