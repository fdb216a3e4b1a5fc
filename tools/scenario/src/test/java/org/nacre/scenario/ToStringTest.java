package org.nacre.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Side.BUY;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.engine.Engine;
import org.nacre.model.FeeSchedule;
import org.nacre.model.OrderLimits;
import org.nacre.model.Rulebook;
import org.nacre.model.event.Event;
import org.nacre.scenario.journal.CommandLines;
import org.nacre.scenario.journal.Script;

/** What the model's values say of themselves. The scenario language is the shortest way to make one of each. */
class ToStringTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            buy 7 100 @ 10 symbol=X                       | buy 100 X @ 10.00
            sell 7 5 @ market fok port=P symbol=X         | sell 5 X @ market fok
            cancel 7                                      | cancel #7
            replace 7 qty=5 price=1                       | replace #7 qty=5 price=1.00
            away-fill 7 5 @ 1                             | away-fill #7 5 @ 1.00
            away-return 7                                 | away-return #7
            away 1(200) x - symbol=X                      | away X 1.00(200) x -
            sale 1 symbol=X                               | sale X 1.00
            bands 1 2 symbol=X                            | bands X 1.00 2.00
            halt operational no-close symbol=X            | halt X operational no-close
            halt symbol=X                                 | halt X
            resume symbol=X                               | resume X
            open symbol=X                                 | open X
            short-restriction off symbol=X                | short-restriction X off
            halt level3                                   |
            at 09:30                                      |
            mass-cancel M                                 |
            mass-cancel M block                           |
            unblock M                                     |
            symbol X close=1.00 lot=10                    |
            symbol X option ticks=penny-all               |
            port P                                        |
            port P mpid=M parent=G rmo max-shares=5       |
            limits M max-notional=1.00 gross=2.00 net=3.00 |
            """)
    void aCommandReadsMuchAsItsLineDoes(String line, String text) {
        assertThat(CommandLines.parse(line)).hasToString(text == null ? line : text);
    }

    @Test
    void aRulebookTellsOnlyWhatIsNotStandard() {
        assertThat(Rulebook.standard()).hasToString("standard rulebook");
        assertThat(OrderLimits.none()).hasToString("no limits");
        assertThat(Script.parse("rules without=SR-PEARL-2025-50\ndefaults collar=1\nhours close=13:00")
                        .rulebook())
                .hasToString("rulebook without=SR-PEARL-2025-50 entry=07:30 opening-route=08:00 open=09:30"
                        + " closing-route=12:49:59 close=13:00 collar=1.00");
        assertThat(FeeSchedule.standard())
                .hasToString("fee=0.003 rebate=0.00335 sub-dollar-fee=0.2% sub-dollar-rebate=0.15%");
    }

    @Test
    void viewsAndExplanations() {
        Script script = Script.parse("symbol X\naway 9.90 x 10.00\nbuy 7 300 @ 10.00\nsell 8 100 @ 10.00");
        List<Event> events = new ArrayList<>();
        Engine engine = script.builder().onEvent(events::add).build();
        script.commands().forEach(engine::submit);

        assertThat(engine.order(7).orElseThrow())
                .hasToString("buy #7 300 X @ 10.00: resting open=200 filled=100 shown=200 working=10.00 display=9.99");
        assertThat(engine.market("X").ranked(BUY)).hasToString("[#7 200 @ 10.00 displayed display=9.99]");
        assertThat(engine.market("X").nbbo()).hasToString("9.99(200) x 10.00(100)");
        assertThat(engine.market("X")).hasToString("X 9.99(200) x -, continuous");
        assertThat(engine.member("default")).hasToString("default: traded gross=2000.00 net=0.00");
        assertThat(events.get(1).explanation())
                .hasToString("it slides, so as not to lock or cross another market's quote, 10.00 [Rule 2614(g)]");
    }
}
