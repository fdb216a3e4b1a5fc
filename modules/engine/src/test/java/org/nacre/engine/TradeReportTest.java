package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.nacre.model.Instructions.route;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.Trade;
import org.nacre.model.feed.Executed;

/** What a user needs to book a trade, and to keep a journal, is in what the engine tells. */
class TradeReportTest extends EngineFixture {
    @Test
    void aTradeTellsItsIdTimePortsSharesLeftAndFees() {
        given(SetPort.of(Port.of("maker")), at("10:15"), sell(1, 300, "10.00").withPort("maker"), buy(2, 100, "10.00"));

        Trade trade = trades().get(0);
        assertThat(trade)
                .extracting(
                        Trade::tradeId, Trade::time, Trade::buyPort, Trade::buyOpen, Trade::sellPort, Trade::sellOpen)
                .containsExactly(1L, LocalTime.of(10, 15), "default", 0L, "maker", 200L);
        assertThat(trade.buyFee()).isEqualByComparingTo("0.30");
        assertThat(trade.sellFee()).isEqualByComparingTo("-0.335");
        assertThat(((Executed) feed.get(feed.size() - 1)).tradeId()).isEqualTo(1);
    }

    @Test
    void feesFollowThePriceAcrossADollar() {
        given(
                LastSale.of("XYZ", Price.parse("1.00")),
                buy(1, 100, "1.00"),
                buy(2, 100, "0.99"),
                buy(3, 100, "0.98"),
                sell(4, 300, "0.98"));

        assertThat(trades())
                .map(trade -> trade.sellFee() + " " + trade.buyFee())
                .containsExactly("0.30 -0.335", "0.198 -0.1485", "0.196 -0.147");
    }

    @Test
    void idsCountTradesAndAwayFillsAndGoOnAfterARestore() throws IOException {
        given(
                away("9.99", "10.01"),
                sell(1, 100, "10.00"),
                buy(2, 200, "10.01", route()),
                AwayFill.of(2, 100, Price.parse("10.01")));
        assertThat(((OrderFilledAway) events.get(events.size() - 1)).tradeId()).isEqualTo(2);

        engine = listening().restore(new ByteArrayInputStream(snapshot(engine)));
        given(sell(3, 100, "10.00"), buy(4, 100, "10.00"));

        assertThat(trades()).map(Trade::tradeId).containsExactly(1L, 3L);
    }

    @Test
    void everyEventOfAnOrderTellsItsPort() {
        given(SetPort.of(Port.of("P")), away("9.99", "10.01"));
        given(
                buy(1, 100, "10.02").withPort("P"),
                away("9.99", "10.05"),
                Replace.of(1).withQuantity(200),
                Replace.of(1).withPrice(Price.ZERO));
        given(
                buy(2, 100, "10.05", route()).withPort("P"),
                Cancel.of(2),
                AwayReturn.of(2),
                Halt.regulatory("XYZ"),
                Cancel.of(1));

        assertThat(events)
                .filteredOn(OrderEvent.class::isInstance)
                .hasSizeGreaterThan(10)
                .map(event -> ((OrderEvent) event).port())
                .containsOnly("P");
    }

    @Test
    void anAwayFillBeyondTheLimitIsRefusedBeforeAnyChange() {
        given(away("9.99", "10.00"), buy(1, 100, "10.00", route()));
        byte[] before = snapshot(engine);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> given(AwayFill.of(1, 100, Price.parse("10.01"))))
                .withMessage("a fill at 10.01 is beyond the order's limit of 10.00");
        assertThat(snapshot(engine)).isEqualTo(before);
    }

    @Test
    void theJournalHasEachCommandInTheOrderAppliedAndBeforeItsEvents() {
        List<Object> heard = new ArrayList<>();
        engine = Engine.builder()
                .addInstrument(XYZ)
                .onCommand(heard::add)
                .onEvent(event -> {
                    heard.add(event.reason());
                    if (event instanceof OrderAccepted) {
                        engine.submit(Cancel.of(1));
                    }
                })
                .build();

        given(buy(1, 100, "10.00"));
        assertThatIllegalArgumentException().isThrownBy(() -> given(at("09:00")));

        assertThat(heard)
                .containsExactly(buy(1, 100, "10.00"), Reason.ACCEPTED, Reason.AT_LIMIT, Cancel.of(1), Reason.USER);
    }

    private List<Trade> trades() {
        return events.stream()
                .filter(Trade.class::isInstance)
                .map(Trade.class::cast)
                .toList();
    }
}
