package org.nacre.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Side.BUY;

import java.time.LocalTime;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.model.Amendment;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Command;
import org.nacre.model.command.Halt;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;

class OutcomeTest {
    private static final NewOrder LIMIT = NewOrder.limit(1, "XYZ", BUY, 100, Price.parse("10"));
    private static final Map<String, NewOrder> ORDERS = Map.of(
            "limit", LIMIT,
            "ioc", LIMIT.with(ioc()),
            "iso", LIMIT.with(iso()),
            "post-only", LIMIT.with(postOnly()),
            "minimum", LIMIT.with(hidden()).with(minimum(100)),
            "pac", LIMIT.with(pac()),
            "market-pac", NewOrder.market(1, "XYZ", BUY, 100).with(pac()));
    private static final Map<String, Command> HALTS = Map.of(
            "regulatory", Halt.regulatory("XYZ"),
            "no-close", Halt.regulatory("XYZ").withoutClose(),
            "operational", Halt.operational("XYZ"),
            "level-3", Level3Halt.of());

    @ParameterizedTest
    @CsvSource(textBlock = """
            07:00,    ,                       limit,      REJECTED market-closed Rule 2600(a)
            12:00,    level-3,                limit,      REJECTED market-closed Rule 2622(b)(2)
            09:00,    ,                       limit,      QUEUED not-open Rule 2615
            09:00,    ,                       post-only,  QUEUED not-open Rule 2615
            09:00,    ,                       ioc,        REJECTED not-open Rule 2600(a)
            09:00,    ,                       iso,        REJECTED not-open Rule 2600(a)
            12:00,    ,                       ioc,        TRADED accepted Rule 2617(a)(4)
            12:00,    regulatory,             minimum,    QUEUED halted Rule 2615(e)
            12:00,    regulatory,             ioc,        REJECTED halted Rule 2615(e)
            07:45,    ,                       pac,        QUEUED not-open Rule 2615
            07:45,    ,                       market-pac, QUEUED not-open Rule 2615
            08:00,    ,                       pac,        ROUTED OPENING primary-auction Rule 2617(b)(5)(B)
            09:00,    regulatory,             market-pac, ROUTED OPENING primary-auction Rule 2617(b)(5)(B)
            12:00,    ,                       pac,        TRADED accepted Rule 2617(a)(4)
            12:00,    ,                       market-pac, CANCELLED pac-unavailable Rule 2617(b)(5)(B)
            12:00,    operational,            pac,        QUEUED halted Rule 2615(e)
            12:00,    regulatory,             pac,        ROUTED REOPENING primary-auction Rule 2617(b)(5)(B)
            12:00,    no-close operational,   market-pac, ROUTED REOPENING primary-auction Rule 2617(b)(5)(B)
            15:55,    ,                       pac,        TRADED accepted Rule 2617(a)(4)
            15:55,    operational,            pac,        ROUTED CLOSING primary-auction Rule 2617(b)(5)(B)
            15:55,    operational,            limit,      QUEUED halted Rule 2615(e)
            15:55,    operational,            market-pac, CANCELLED pac-unavailable Rule 2617(b)(5)(B)
            15:49:59, regulatory,             market-pac, CANCELLED pac-unavailable Rule 2617(b)(5)(B)
            15:50,    regulatory,             market-pac, ROUTED CLOSING primary-auction Rule 2617(b)(5)(B)
            15:50,    no-close operational,   market-pac, CANCELLED pac-unavailable Rule 2617(b)(5)(B)
            """)
    void anOrderGoesWhereTheTimeAndTheHaltSendIt(LocalTime time, String halts, String order, String expected) {
        TradingSession session = TradingSession.of(Instrument.equity("XYZ"), Rulebook.standard(), time);
        Stream.ofNullable(halts)
                .flatMap(words -> Stream.of(words.split(" ")))
                .map(HALTS::get)
                .forEach(session::submit);

        assertThat(text(session.outcomeOf(ORDERS.get(order)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"post-only", "minimum"})
    void beforeTheAmendmentTheseCouldWaitOnlyInAnOption(String order) {
        Rulebook old = Rulebook.standard().without(Amendment.SR_PEARL_2022_14);
        TradingSession equity = TradingSession.of(Instrument.equity("XYZ"), old, LocalTime.of(9, 0));
        TradingSession option = TradingSession.of(Instrument.option("XYZ"), old, LocalTime.of(9, 0));

        assertThat(option.outcomeOf(ORDERS.get(order)).kind()).isEqualTo(Outcome.Kind.QUEUED);
        assertThat(equity.outcomeOf(LIMIT).kind()).isEqualTo(Outcome.Kind.QUEUED);
        assertThat(text(equity.outcomeOf(ORDERS.get(order)))).isEqualTo("REJECTED not-open Rule 2600(a)");
        equity.submit(Halt.regulatory("XYZ"));
        assertThat(text(equity.outcomeOf(ORDERS.get(order)))).isEqualTo("REJECTED halted Rule 2615(e)");
    }

    @Test
    void anOutcomeIsAValue() {
        TradingSession session = TradingSession.of(Instrument.equity("XYZ"), Rulebook.standard(), LocalTime.of(9, 0));
        Outcome opening = session.outcomeOf(ORDERS.get("pac"));
        Outcome queued = session.outcomeOf(LIMIT);
        assertThat(opening)
                .isEqualTo(session.outcomeOf(ORDERS.get("market-pac")))
                .hasSameHashCodeAs(session.outcomeOf(ORDERS.get("market-pac")));
        session.submit(Halt.regulatory("XYZ"));
        session.submit(MoveClock.to(LocalTime.NOON));

        assertThat(opening)
                .isNotEqualTo(session.outcomeOf(ORDERS.get("pac")))
                .isNotEqualTo(queued)
                .doesNotHaveSameHashCodeAs(queued);
        assertThat(queued).isNotEqualTo(session.outcomeOf(LIMIT));
        assertThat(opening.toString()).startsWith("routed to opening: ");
        assertThat(queued.toString()).startsWith("queued: ");
    }

    private static String text(Outcome outcome) {
        return outcome.kind()
                + outcome.destination().map(auction -> " " + auction).orElse("") + " "
                + outcome.explanation().reason() + " "
                + outcome.explanation().rule().citation();
    }
}
