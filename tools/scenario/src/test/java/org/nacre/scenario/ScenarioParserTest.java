package org.nacre.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.scenario.io.BadInputException;

class ScenarioParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            buy B 100 @ 10.00 post-only             | BUY B 100 @ 10.00 Post-Only
            buy B 100 @ market                      | Buy B 100@MARKET# comment
            buy B 100 @ 10.00                       | buy\tB\t100\t@\t10.00
            buy B 100 @ 10.00                       | buy\u00a0B\u202f100 @\u00a010.00\u00a0
            buy B 1000 @ 10.00                      | buy B 1,000 @ $10.00
            buy B 100 @ 1000.5 min=1000             | buy B 100 @ $1,000.50 MIN = 1,000
            buy B 100 @ 0.5 offset=-0.01            | buy B 100 @ .50 offset=-$0.01
            buy B 100 @ 10 protection=1,100%        | buy B 100 @ 10 protection=$1.00, 100.0%
            buy B 100 @ 10 port=P                   | "buy" \u201cB\u201d "100" @ "10" port="P"
            at 09:30:00                             | at 9:30
            at 09:30:00.500000000                   | AT 9:30:00.5
            away 0.49(200) x 0.53                   | away $0.49 ( 200 )X$0.53
            away - x 1000.00(1000)                  | away \u2013 \u00d7 1,000.00(1,000)
            expect trades A/B 1000@1000, C/D 1@10   | EXPECT Trades A / B 1,000 @ 1,000,C/D 1@10.0
            expect trades A/B 1@10, 200/D 1@10      | expect trades A/B 1@10,200/D 1@10
            expect routes A 1000 ioc, B 1 closing retail | expect routes A 1,000 IOC,B 1 Closing RETAIL
            expect order A resting display=none     | expect order A RESTING Display=NONE
            expect order A resting working=10 attribution=RTAL | expect order A resting attribution=rtal working=$10.00
            expect bids A B                         | expect bids A, B
            expect quote - x -                      | expect quote -x-
            """)
    void aLineAsPeopleTypeItMeansTheSame(String clean, String typed) {
        assertThat(last(typed).command()).isEqualTo(last(clean).command());
        assertThat(last(typed).expectation()).isEqualTo(last(clean).expectation());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sel S 100 @ 10                  | 'sel' is not a statement; did you mean 'sell'?
            buy B 100 @ 10 postonly         | 'postonly' is not an instruction; did you mean 'post-only'?
            buy B 100 @ markte              | did you mean 'market'?
            expect refused trading-colar    | did you mean 'trading-collar'?
            expect order A restng           | did you mean 'resting'?
            expect phase open               | use one of: closed, pre-open, continuous, halted
            buy B 100 @ 10,50               | write decimals with a point
            buy B 1.000 @ 10                | '1.000' is not a whole number
            buy B 100 @ 1e3                 | '1e3' is not a price
            buy 100 @ 10                    | expected an id and a quantity before '@'
            buy B 100 10.00                 | expected '@' between the quantity and the price, but found '10.00'
            buy B 100 @ 10 ioc rho          | two times in force
            buy B 100 @ 10 midpoint primary-peg | two pegs
            sell S 100 @ 10 short short-exempt  | two short sale markings
            buy B 100 @ 10 stp=both stp=oldest  | two values for 'stp'
            buy "B 100 @ 10                 | a quotation mark is not closed
            cancel A B                      | expected the end of the line, but found 'B'
            replace A qty=1 qty=2           | 'qty' is given twice
            at 24:00                        | is not a time of day
            at 7:59                         | the clock cannot run back
            away 10.001 x 10.02             | is not on a tick
            bands 10.001 10.009             | hold no valid price
            away-return A                   | A: the order has no shares away
            fees fee=0.001                  | 'fees' must come before
            symbol XYZ close=5              | already declared with other settings
            symbol ABC ticks=penny          | an equity cannot have
            block NOBODY                    | no port has the MPID NOBODY
            """)
    void aBadLineIsNamedWithItsCause(String line, String cause) {
        assertThatThrownBy(() -> Stories.failures("symbol XYZ;at 8:00;" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("f:3: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            buy B 100 @ 10.0000001                    | invalid-price
            buy B 100 @ 0.0000001                     | invalid-price
            buy B 100 @ 99999999999999999999999999    | invalid-price
            buy B 100 @ -1                            | invalid-price
            buy B 18446744073709551716 @ 10           | invalid-quantity
            buy B -5 @ 10                             | invalid-quantity
            buy B 100 @ 10 port=NOWHERE               | unknown-port
            buy B 100 @ 10 symbol=ABC                 | unknown-symbol
            buy B 100 @ 10;replace B price=10.0000001 | invalid-price
            cancel NOBODY                             | unknown-order
            """)
    void aBadOrderIsAGoodLine(String lines, String reason) {
        assertThat(Stories.failures("symbol XYZ;" + lines + ";expect refused " + reason))
                .isEmpty();
    }

    @Test
    void theDayStartsAtTheFirstAtUnlessACommandComesFirst() {
        assertThat(Stories.failures("symbol XYZ;expect phase pre-open;hours open=9:45;at 9:40"))
                .isEmpty();
        assertThat(Stories.failures("symbol XYZ;sale 10;expect phase continuous;at 10:00"))
                .isEmpty();
    }

    @Test
    void aBadLineChangesNothing() {
        OrderNames names = new OrderNames();
        ScenarioParser parser = new ScenarioParser("f", names::id);
        parser.parse(1, "symbol XYZ");
        SetUp before = parser.setUp();

        for (String bad : List.of(
                "buy A 1 @ 1 ioc rho",
                "away-fill A 0 @ 1",
                "symbol ABC lot=0",
                "at 9:30 sharp",
                "resume now",
                "fees fee=1 x")) {
            assertThatThrownBy(() -> parser.parse(2, bad)).isInstanceOf(BadInputException.class);
        }

        assertThat(parser.setUp()).isEqualTo(before);
        assertThat(parser.isStarted()).isFalse();
        assertThat(parser.parse(3, "buy B 1 @ 1").flatMap(Statement::command))
                .contains(NewOrder.limit(1, "XYZ", Side.BUY, 1, Price.parse("1")));
    }

    @Test
    void aPasswordIsNeverShown() {
        Statement port = last("port P password=\"open sesame\" cancel-on-disconnect # desk");

        assertThat(port.login()).contains(new Login(Port.of("P"), Optional.of("open sesame"), true));
        assertThat(port.text()).isEqualTo("port P password=*** cancel-on-disconnect");
        assertThat(port.toString()).doesNotContain("sesame");
        for (String bad : List.of(
                "password=open sesame",
                "password sesame",
                "pasword=sesame",
                "mpid password=sesame",
                "password=open#sesame")) {
            assertThatThrownBy(() -> last("port P " + bad))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageNotContaining("sesame");
        }
    }

    @Test
    void tooManyLinesAreRefused() {
        assertThatThrownBy(() -> Scenario.parse("f", "\n".repeat(Scenario.MAX_LINES + 1)))
                .hasMessageStartingWith("f:2000001: the scenario is larger than the limit of 2,000,000 lines");
    }

    private static Statement last(String line) {
        return Scenario.parse("f", "symbol XYZ\nat 8:00\n" + line).statements().get(2);
    }
}
