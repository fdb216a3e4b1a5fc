package org.nacre.model.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Instructions;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.TimeInForce;
import org.nacre.model.internal.check.Words;

/** A member's order. The exchange answers with an acceptance or a rejection. */
public final class NewOrder extends Command {
    private final long id;
    private final String symbol;
    private final Side side;
    private final long quantity;
    private final boolean market;
    private final long limitMicros;
    private final Instructions instructions;
    private final String port;

    private NewOrder(
            long id,
            String symbol,
            Side side,
            long quantity,
            boolean market,
            long limitMicros,
            Instructions instructions,
            String port) {
        this.id = id;
        this.symbol = requireNonNull(symbol, "symbol");
        this.side = requireNonNull(side, "side");
        this.quantity = quantity;
        this.market = market;
        this.limitMicros = limitMicros;
        this.instructions = requireNonNull(instructions, "instructions");
        this.port = requireNonNull(port, "port");
    }

    /** Returns a displayed RHO limit order. The id is the caller's, and no open order may have it. */
    public static NewOrder limit(long id, String symbol, Side side, long quantity, Price limit) {
        return new NewOrder(id, symbol, side, quantity, false, limit.micros(), Instructions.none(), Port.DEFAULT_NAME);
    }

    /** Returns a market order, which is IOC unless it is routed to a primary auction. */
    public static NewOrder market(long id, String symbol, Side side, long quantity) {
        return new NewOrder(id, symbol, side, quantity, true, 0, Instructions.none(), Port.DEFAULT_NAME);
    }

    /** Returns a copy that has these instructions too, as {@link Instructions#and} combines them. */
    public NewOrder with(Instructions more) {

        return new NewOrder(id, symbol, side, quantity, market, limitMicros, instructions.and(more), port);
    }

    /** Returns a copy that comes through this port. */
    public NewOrder withPort(String port) {
        return new NewOrder(id, symbol, side, quantity, market, limitMicros, instructions, port);
    }

    /** Returns the id. */
    public long id() {
        return id;
    }

    /** Returns the symbol. */
    public String symbol() {
        return symbol;
    }

    /** Returns the side. */
    public Side side() {
        return side;
    }

    /** Returns the shares or contracts. */
    public long quantity() {
        return quantity;
    }

    /** Returns whether it has no limit. */
    public boolean isMarket() {
        return market;
    }

    /** Returns the limit, which a market order lacks. */
    public Optional<Price> price() {
        return market ? Optional.empty() : Optional.of(Price.ofMicros(limitMicros));
    }

    /** Returns the time in force: the one it names, else IOC for a market order that is not PAC, else RHO. */
    public TimeInForce timeInForce() {
        return instructions.timeInForce().orElse(market && !instructions.isPac() ? TimeInForce.IOC : TimeInForce.RHO);
    }

    /** Returns the instructions. */
    public Instructions instructions() {
        return instructions;
    }

    /** Returns the port's name: {@link Port#DEFAULT_NAME} unless another was given. */
    public String port() {
        return port;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NewOrder order && parts().equals(order.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        String limit = price().map(Price::toString).orElse("market");
        return (Words.of(side) + " " + quantity + " " + symbol + " @ " + limit + " " + instructions).strip();
    }

    private List<Object> parts() {
        return List.of(id, symbol, side, quantity, price(), instructions, port);
    }
}
