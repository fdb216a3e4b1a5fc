package org.nacre.model.event;

import java.util.Optional;
import org.nacre.model.Price;

/** An order was given its place on the book. */
public abstract class OrderPriced extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderPriced() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the price at which it ranks and trades: none while a peg is suspended. */
    public abstract Optional<Price> workingPrice();

    /** Returns the price that the market sees: none if it is hidden. */
    public abstract Optional<Price> displayPrice();

    /** Returns the shares open, shown or not. */
    public abstract long open();

    /** Returns the shares that the market sees. */
    public abstract long shown();

    final String where(String verb) {
        if (workingPrice().isEmpty()) {
            return "is suspended with " + open();
        }
        String place = verb + " " + workingPrice().orElseThrow() + " with " + open();
        if (displayPrice().isEmpty()) {
            return place + ", hidden";
        }
        return place
                + (shown() == open() ? "" : ", showing " + shown())
                + (displayPrice().equals(workingPrice())
                        ? ""
                        : ", displayed at " + displayPrice().orElseThrow());
    }
}
