package org.nacre.replay.internal.run;

import java.math.BigDecimal;
import java.util.Map;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.Rule;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderRejected;

/**
 * Explains what the replay's model decided, where no rule of the exchange did.
 *
 * @param reason the nearest of the exchange's reasons
 * @param title what the case is called
 * @param text a clause for people
 */
public record ReplayRule(Reason reason, String title, String text) implements Explanation, Rule {
    @Override
    public Rule rule() {
        return this;
    }

    @Override
    public Map<String, BigDecimal> figures() {
        return Map.of();
    }

    @Override
    public String citation() {
        return "Replay model";
    }

    /** Returns the event that a strategy would get if the exchange had refused this order. */
    OrderEvent rejection(NewOrder order) {
        return new OrderRejected() {
            @Override
            public NewOrder order() {
                return order;
            }

            @Override
            public Explanation explanation() {
                return ReplayRule.this;
            }
        };
    }

    /** Returns the same for a replace. */
    OrderEvent refusal(long id, String port) {
        return new ChangeRefused() {
            @Override
            public long orderId() {
                return id;
            }

            @Override
            public String port() {
                return port;
            }

            @Override
            public Explanation explanation() {
                return ReplayRule.this;
            }
        };
    }
}
