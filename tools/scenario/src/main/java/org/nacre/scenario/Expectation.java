package org.nacre.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nacre.model.Destination;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;

/** What an {@code expect} line claims. Orders go by their names. */
public sealed interface Expectation {
    /** All the trades since the last such line. */
    record Trades(List<Fill> fills) implements Expectation {}

    /** All the routes since the last such line. */
    record Routes(List<Route> routes) implements Expectation {}

    /** An order's status, perhaps its reason, and some of its fields as {@link OrderField} writes them. */
    record Order(String name, OrderStatus status, Optional<Reason> reason, Map<OrderField, String> fields)
            implements Expectation {}

    /** A side's resting orders in priority order. */
    record Ranking(String symbol, Side side, List<String> names) implements Expectation {}

    /** The NBBO if it is national, else the own quote. */
    record Best(String symbol, boolean national, QuoteSide bid, QuoteSide offer) implements Expectation {}

    /** Why the last order, cancel or replace was rejected or refused. */
    record Refused(Reason reason) implements Expectation {}

    /** A symbol's phase. */
    record InPhase(String symbol, Phase phase) implements Expectation {}

    /** One trade. */
    record Fill(String buy, String sell, long quantity, Price price) {
        @Override
        public String toString() {
            return Words.quote(buy) + "/" + Words.quote(sell) + " " + quantity + "@" + price;
        }
    }

    /** One route. */
    record Route(String name, long quantity, Destination destination, boolean retail) {
        @Override
        public String toString() {
            return Words.quote(name) + " " + quantity + " " + Words.of(destination) + (retail ? " retail" : "");
        }
    }

    /** Where an order is, or how it ended. */
    enum OrderStatus {
        RESTING,
        SUSPENDED,
        QUEUED,
        ROUTED,
        FILLED,
        CANCELLED,
        REJECTED
    }

    /** What can be expected of an order: shares in plain digits, a price or {@code none}, {@code RTAL} or {@code none}. */
    enum OrderField {
        OPEN,
        FILLED,
        WORKING,
        DISPLAY,
        SHOWN,
        ATTRIBUTION
    }
}
