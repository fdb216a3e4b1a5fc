package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.TradingHours;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.ForceOpen;
import org.nacre.model.command.Halt;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.view.OrderView;

class TradingDayTest extends EngineFixture {
    private void startAt(String time, Rulebook rulebook) {
        engine = listening()
                .addInstrument(XYZ)
                .addInstrument(Instrument.equity("ABC"))
                .rulebook(rulebook)
                .startTime(LocalTime.parse(time))
                .build();
    }

    @Test
    void oneMoveOfTheClockRunsEachTimeThatItPassesForEachSymbolAsDeclared() {
        startAt("07:29:59.999999999", Rulebook.standard());
        expect(buy(1, 100, "10.00"), "Rejected #1: market-closed, Rule 2600(a)");
        expect(at("17:00"), """
                PhaseChanged XYZ PRE_OPEN: not-open, Rule 2600(a)
                PhaseChanged ABC PRE_OPEN: not-open, Rule 2600(a)
                PhaseChanged XYZ CONTINUOUS: opening, Rule 2615
                PhaseChanged ABC CONTINUOUS: opening, Rule 2615
                PhaseChanged XYZ CLOSED: expired, Rule 2614(b)(2)
                PhaseChanged ABC CLOSED: expired, Rule 2614(b)(2)
                """);
        assertThat(engine.time()).isEqualTo("17:00");
    }

    @Test
    void theOpeningChecksThenMatchesThenReleases() {
        startAt("09:00", Rulebook.standard());
        expect(buy(1, 100, "10.01", postOnly()), """
                Accepted #1: accepted, Rule 2614
                Queued #1 100: not-open, Rule 2615
                """);
        expect(buy(2, 100, "10.01", ioc()), "Rejected #2: not-open, Rule 2600(a)");
        given(buy(3, 300, "10.05"), sell(4, 100, "8.00"), sell(5, 200, "10.00", reserve(100)), away("10.00", "10.03"));
        expect(at("09:30"), """
                Cancelled #4 100: limit-price-protection, Rule 2614(a)(1)(ix) {limit=8.00, distance=1.00, reference=10.00}
                PhaseChanged XYZ CONTINUOUS: opening, Rule 2615
                Trade #3/#5 200 @ 10.015 OPENING: opening, Rule 2615 {bid=10.00, offer=10.03}
                Rested #1 100 @ 10.01 shows 100 @ 10.01: at-limit, Rule 2616
                Rested #3 100 @ 10.03 shows 100 @ 10.02: price-sliding, Rule 2614(g) {away=10.03}
                PhaseChanged ABC CONTINUOUS: opening, Rule 2615
                """);
    }

    @Test
    void aHaltQueuesWhatMayWaitAndRoutesWhatAskedForIt() {
        given(buy(1, 100, "10.00", iso()), buy(2, 100, "10.01", pac()), buy(3, 100, "10.02", hidden()));
        expect(Halt.regulatory("XYZ"), """
                PhaseChanged XYZ HALTED: halted, Rule 2615(e)
                Cancelled #1 100: halted, Rule 2615(e)
                Queued #2 100: halted, Rule 2615(e)
                Queued #3 100: halted, Rule 2615(e)
                Routed #2 BUY 100 @ 10.01 REOPENING: primary-auction, Rule 2617(b)(5)(B)
                """);
        assertThat(engine.market("XYZ").orders())
                .extracting(OrderView::id, OrderView::status)
                .containsExactly(tuple(2L, OrderView.Status.ROUTED), tuple(3L, OrderView.Status.QUEUED));
        expect(Halt.operational("XYZ"), "");
        expect(Resume.of("XYZ"), """
                PhaseChanged XYZ CONTINUOUS: opening, Rule 2615
                Rested #3 100 @ 10.02: at-limit, Rule 2616
                """);
        expect(Resume.of("XYZ"), "");
        expect(ForceOpen.of("XYZ"), "");
    }

    @Test
    void anEarlyCloseRoutesOldestFirstAcrossSymbolsAndThenExpiresTheRest() {
        startAt("12:00", Rulebook.standard().withHours(TradingHours.standard().closingAt(LocalTime.of(13, 0))));
        given(
                order(1, "ABC", SELL, 100, "5.00", pac()),
                buy(2, 100, "10.00", pac()),
                buy(3, 100, "10.00"),
                buy(4, 100, "10.00", midpointPeg()));
        expect(at("12:49:58.999"), "");
        expect(at("12:49:59"), """
                Routed #1 SELL 100 @ 5.00 CLOSING: primary-auction, Rule 2617(b)(5)(B)
                Routed #2 BUY 100 @ 10.00 CLOSING: primary-auction, Rule 2617(b)(5)(B)
                """);
        given(at("12:50"), Halt.regulatory("ABC"));
        expect(order(5, "ABC", BUY, 100, "market", pac()), """
                Accepted #5: accepted, Rule 2614
                Routed #5 BUY 100 @ none CLOSING: primary-auction, Rule 2617(b)(5)(B)
                """);
        expect(at("13:00"), """
                PhaseChanged XYZ CLOSED: expired, Rule 2614(b)(2)
                Cancelled #3 100: expired, Rule 2614(b)(2)
                Cancelled #4 100: expired, Rule 2614(b)(2)
                PhaseChanged ABC CLOSED: expired, Rule 2614(b)(2)
                """);
        expect(AwayReturn.of(2), """
                Returned #2 100: routing, Rule 2617(b)
                Cancelled #2 100: unfilled, Rule 2617(b)(5)(B)
                """);
    }

    @Test
    void aLevel3HaltEndsTheDay() {
        given(buy(1, 100, "10.00"));
        expect(Level3Halt.of(), """
                PhaseChanged XYZ CLOSED: market-closed, Rule 2622(b)(2)
                Cancelled #1 100: market-closed, Rule 2622(b)(2)
                """);
        expect(buy(2, 100, "10.00"), "Rejected #2: market-closed, Rule 2622(b)(2)");
        expect(AddInstrument.of(Instrument.equity("ABC")), "PhaseChanged ABC CLOSED: accepted, Rule 2600(a)");
        expect(at("16:00"), "");
    }

    @ParameterizedTest
    @CsvSource({
        "07:29:59, CLOSED",
        "07:30, PRE_OPEN",
        "09:29:59, PRE_OPEN",
        "09:30, CONTINUOUS",
        "15:59:59, CONTINUOUS",
        "16:00, CLOSED"
    })
    void aSymbolJoinsTheDayAsTheClockStands(String time, Phase phase) {
        startAt(time, Rulebook.standard());
        assertThat(events).isEmpty();

        expect(AddInstrument.of(Instrument.option("NEW")), "PhaseChanged NEW " + phase + ": accepted, Rule 2600(a)");
        assertThat(engine.market("XYZ").phase()).isEqualTo(phase);
        assertThat(engine.symbols()).containsExactly("XYZ", "ABC", "NEW");
    }

    @Test
    void aRouteIsFilledCancelledAndReturned() {
        given(away("9.99", "10.01"));
        expect(sell(1, 300, "9.98", route()), """
                Accepted #1: accepted, Rule 2614
                Routed #1 SELL 300 @ 9.99 IOC: routing, Rule 2617(b) {away=9.99}
                """);
        expect(AwayFill.of(1, 100, Price.parse("9.99")), "FilledAway #1 100 @ 9.99: routing, Rule 2617(b)");
        assertThat(engine.order(1).orElseThrow())
                .extracting(OrderView::open, OrderView::away, OrderView::filled)
                .containsExactly(0L, 200L, 100L);
        assertThat(engine.market("XYZ").lastSale()).isEmpty();
        expect(Replace.of(1).withQuantity(200), "ChangeRefused #1: order-routed, Rule 2617(b)");
        expect(Cancel.of(1), "CancelPending #1: user, Rule 2614(e)");
        expect(AwayReturn.of(1), """
                Returned #1 200: routing, Rule 2617(b)
                Cancelled #1 200: user, Rule 2614(e)
                """);
    }

    @Test
    void anOrderThatIsFilledAwayIsGone() {
        given(away("9.99", "10.01"), buy(1, 100, "10.01", route()), AwayFill.of(1, 100, Price.parse("10.01")));

        assertThat(engine.order(1)).isEmpty();
        assertThat(engine.market("XYZ").orders()).isEmpty();
    }
}
