package org.nacre.scenario.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.engine.Engine;
import org.nacre.model.command.Cancel;

class TextFormsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            buy B1 100 @ 10 symbol=XYZ | 'B1' is not an order's id: write a whole number, such as 17
            cancel 007                 | '007' is not an order's id: write a whole number, such as 17
            resume                     | the line must name its symbol: end it with symbol=XYZ
            expect trades none         | an expectation is not a command
            " # a remark"              | the line holds no command
            """)
    void aLineThatIsNoCommandIsRefusedWithItsCause(String line, String cause) {
        assertThatThrownBy(() -> CommandLines.parse(line))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage(cause);
    }

    @Test
    void numbersKeepTheirIdsAndNamesTakeTheFreeOnes() {
        Script script = Script.parse("""
                port A password="not shown"
                limits A gross=5
                symbol XYZ
                cancel B
                cancel 1
                expect trades none
                cancel C
                cancel 3
                """);

        assertThat(script.lines())
                .containsExactly(
                        new Script.Line(2, CommandLines.parse("limits A gross=5")),
                        new Script.Line(4, Cancel.of(2)),
                        new Script.Line(5, Cancel.of(1)),
                        new Script.Line(7, Cancel.of(4)),
                        new Script.Line(8, Cancel.of(3)));
        assertThat(script.name(4)).isEqualTo("C");
        assertThat(script.id("B")).isEqualTo(2);
    }

    @Test
    void aTradesJsonHasAllThatItsMembersBook() {
        Script script = Script.parse("port A\nsymbol XYZ\nsell 70 300 @ 10 port=A\nbuy B 100 @ 10");
        EventJson json = EventJson.withNames(script::name);
        List<String> events = new ArrayList<>();
        List<String> feed = new ArrayList<>();
        Engine engine = script.builder()
                .onEvent(event -> events.add(json.of(event)))
                .onFeed(message -> feed.add(json.at("f", 4, LocalTime.NOON).of(message)))
                .build();
        script.commands().forEach(engine::submit);

        assertThat(events.get(1))
                .startsWith("{\"event\":\"order-rested\",\"order\":\"70\"")
                .endsWith("\"port\":\"A\"}");
        assertThat(events.get(3)).startsWith("""
                {"event":"trade","symbol":"XYZ","buy":"B","sell":"70","quantity":100,"price":"10.00",""").endsWith("""
                "tradeId":1,"tradeTime":"10:00:00","buyPort":"default","buyOpen":0,"buyFee":"0.30",\
                "sellPort":"A","sellOpen":200,"sellFee":"-0.335"}""");
        assertThat(feed).last().isEqualTo("""
                {"file":"f","line":4,"time":"12:00:00","feed":"executed","sequence":3,"symbol":"XYZ","id":1,"size":100,\
                "price":"10.00","tradeId":1}""");
    }
}
