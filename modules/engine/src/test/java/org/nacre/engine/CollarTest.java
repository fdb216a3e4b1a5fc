package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.aggregate;
import static org.nacre.model.Instructions.collar;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.minimum;

import org.junit.jupiter.api.Test;
import org.nacre.model.Price;
import org.nacre.model.view.MarketView;

class CollarTest extends EngineFixture {
    @Test
    void aTrialWalkCountsNothingBeyondTheCollarAndCancelsNothing() {
        given(sell(1, 10, "11.00"), sell(2, 10, "11.01"));
        expect(buy(3, 20, "market", fok()), """
                Accepted #3: accepted, Rule 2614
                WalkStopped #3: minimum-quantity, Rule 2614(c)(7) {size=10, minimum=20}
                Cancelled #3 20: unfilled, Rule 2614(b)(1)
                """);
        expect(buy(4, 20, "market", minimum(10), aggregate()), """
                Accepted #4: accepted, Rule 2614
                Trade #4/#1 10 @ 11.00 ENTRY by BUY: price-time, Rule 2616
                Cancelled #4 10: trading-collar, Rule 2618(b)(1) {price=11.01, collar=11.00, reference=10.00}
                """);
    }

    @Test
    void anOrderThatWouldOnlyJoinTheBookIsHeldToItsOwnNarrowCollar() {
        given(sell(1, 100, "10.50"));
        expect(buy(2, 100, "10.06", collar(Price.parse("0.05"))), """
                Accepted #2: accepted, Rule 2614
                Cancelled #2 100: trading-collar, Rule 2618(b)(1) {price=10.06, collar=10.05, reference=10.00}
                """);
        expect(buy(3, 100, "10.05", collar(Price.parse("0.05"))), """
                Accepted #3: accepted, Rule 2614
                Rested #3 100 @ 10.05 shows 100 @ 10.05: at-limit, Rule 2616
                """);
    }

    @Test
    void theViewGivesTheReferenceAndTheCollarThatAnOrderWouldGet() {
        MarketView view = engine.market("XYZ");
        assertThat(view.lastSale()).isEmpty();
        assertThat(view.collar(sell(1, 100, "market"))).contains(Price.parse("9.00"));

        given(sell(1, 100, "10.50"), buy(2, 100, "10.50"));
        assertThat(view.lastSale()).contains(Price.parse("10.50"));
        assertThat(view.collar(buy(3, 100, "10.00"))).contains(Price.parse("11.55"));
        assertThat(view.collar(buy(3, 100, "10.00", collar(Price.parse("0.05")))))
                .contains(Price.parse("10.55"));
        assertThat(view.collar(sell(3, 100, "10.00", collar(Price.parse("10.50")))))
                .isEmpty();
    }
}
