package org.nacre.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.scenario.Scenario;

class JsonLinesTest {
    @Test
    void anEventIsOneLineWithItsFactsRuleAndFigures() {
        assertThat(json(Stories.example("half-tick.nacre"), false))
                .last()
                .asString()
                .contains("""
                        "line":7,"time":"10:00:00","event":"trade","symbol":"XYZ","buy":"B2","sell":"S1","quantity":100,\
                        "price":"0.50055","taker":"buy","origin":"entry","reason":"half-tick","rule":"Rule 2617(a)(4)(iv)",\
                        "figures":{""");
    }

    @Test
    void namesAreEscapedAndTheFeedComesOnRequest() {
        Scenario scenario = Scenario.parse("x", "symbol XYZ\nbuy \"\u00e9\\n\\\"\" 100 @ 10");

        assertThat(json(scenario, false)).hasSize(2).allMatch(line -> line.contains("\"order\":\"\\u00E9\\n\\\"\""));
        assertThat(json(scenario, true)).hasSize(4).last().asString().endsWith("""
                "feed":"added","sequence":2,"symbol":"XYZ","id":1,"side":"buy","size":100,"price":"10.00","retail":false}""");
    }

    private static List<String> json(Scenario scenario, boolean withFeed) {
        StringWriter text = new StringWriter();
        Stories.play(scenario, player -> new JsonLines(scenario, new PrintWriter(text), withFeed));
        return text.toString().lines().toList();
    }
}
