package org.nacre.model.event.internal;

import java.util.Optional;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.OrderRested;

/**
 * The most common event after an acceptance: an order rests, displayed whole at its limit. It refers to the order in place
 * of copying it, which makes it less than half the size.
 */
public final class RestedAtLimit extends OrderRested {
    private final Explanation explanation;
    private final NewOrder order;
    private final int open;

    public RestedAtLimit(Explanation explanation, NewOrder order, int open) {
        this.explanation = explanation;
        this.order = order;
        this.open = open;
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }

    @Override
    public long orderId() {
        return order.id();
    }

    @Override
    public String port() {
        return order.port();
    }

    @Override
    public String symbol() {
        return order.symbol();
    }

    @Override
    public Optional<Price> workingPrice() {
        return order.price();
    }

    @Override
    public Optional<Price> displayPrice() {
        return order.price();
    }

    @Override
    public long open() {
        return open;
    }

    @Override
    public long shown() {
        return open;
    }
}
