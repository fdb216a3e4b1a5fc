package org.nacre.examples;

import java.util.List;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.Ticks;
import org.nacre.pricing.PostOnlyTest;
import org.nacre.pricing.TickTable;
import org.nacre.risk.TradingCollar;

/** Uses the Trading Collar and the Post Only test with no engine, as a router might before it sends an order. */
public final class PreTradeChecks {
    private PreTradeChecks() {}

    /** Prints a few collars, and the lowest limit at which a Post Only buy would take an offer. */
    public static void main(String[] args) {
        TradingCollar collar = TradingCollar.of(Rulebook.standard());
        for (String lastSale : List.of("1.00", "25.00", "25.01", "200.00")) {
            Price reference = Price.parse(lastSale);
            System.out.printf(
                    "after a sale at %s, orders may trade from %s to %s%n",
                    reference,
                    collar.price(Side.SELL, reference).orElseThrow(),
                    collar.price(Side.BUY, reference).orElseThrow());
        }

        PostOnlyTest test = PostOnlyTest.of(Rulebook.standard());
        TickTable ticks = TickTable.of(Ticks.EQUITY);
        Price offer = Price.parse("0.5000");
        Price limit = offer;
        while (!test.allows(Side.BUY, offer, limit)) {
            limit = ticks.above(limit).orElseThrow();
        }
        System.out.printf("a Post Only buy takes %s once its limit is %s%n", offer, limit);
        System.out.println(test.explain(Side.BUY, offer, limit).figures());
    }
}
