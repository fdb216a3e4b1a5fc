package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Side.SELL;

import org.junit.jupiter.api.Test;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Trade;

/** Nothing recurses over the orders: each of these would overflow a default stack if it did. */
class LargeBookTest extends EngineFixture {
    private static final int ORDERS = 100_000;

    private long trades;

    LargeBookTest() {
        engine = Engine.builder()
                .addInstrument(Instrument.equity("XYZ"))
                .onEvent(event -> {
                    if (event instanceof Trade trade) {
                        assertThat(trade.sellOrderId()).isEqualTo(++trades);
                    }
                })
                .build();
    }

    @Test
    void oneOrderSweepsThemAll() {
        for (int id = 1; id <= ORDERS; id++) {
            given(NewOrder.limit(id, "XYZ", SELL, 100, Price.ofMicros(10_000_000 + 10_000L * (id / 4))));
        }
        given(buy(0, 100L * ORDERS, "market"));

        assertThat(trades).isEqualTo(ORDERS);
        assertThat(engine.market("XYZ").orders()).isEmpty();
    }

    @Test
    void oneQuoteMakesThemAllAdvanceAndTrade() {
        given(away("10.01", "10.05"), buy(0, ORDERS, "10.00"));
        for (int id = 1; id <= ORDERS; id++) {
            given(sell(id, 1, "10.00", hidden()));
        }
        assertThat(trades).isZero();
        given(away("9.99", "10.05"));

        assertThat(trades).isEqualTo(ORDERS);
    }
}
