package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.replay.Replays.Result;

class RecordedBookTest {
    @TempDir
    Path folder;

    private Replays replay() {
        return new Replays(folder);
    }

    @Test
    void anExecutionAtTheHeadIsARealTradeAndAnyOtherFollowsTheRecord() {
        Result result = replay().play("""
                34200,1,11,100,100000,1
                34201,1,12,30,100000,1
                34202,4,12,10,100000,1
                34203,2,11,20,100000,1
                34204,4,11,50,100000,1
                34205,5,0,70,100050,1
                34206,6,-1,900,100000,-1
                34207,3,11,30,100000,1
                34208,4,12,20,100000,1
                """);

        assertThat(result.book())
                .containsExactly(
                        "1,10.00,100,,",
                        "2,10.00,130,,",
                        "3,10.00,120,,",
                        "4,10.00,100,,",
                        "5,10.00,50,,",
                        "6,10.00,50,,",
                        "7,10.00,50,,",
                        "8,10.00,20,,",
                        "9,,,,");
        assertThat(result.trades())
                .containsExactly(
                        "5,09:30:04.000000000,,10.00,50,sell,11,,", "9,09:30:08.000000000,,10.00,20,sell,12,,");
        assertThat(result.count("events")).isEqualTo(9);
        assertThat(result.count("trades")).isEqualTo(2);
        assertThat(result.count("executions in our priority")).isEqualTo(2);
        assertThat(result.count("executions out of our priority")).isEqualTo(1);
        assertThat(result.count("hidden and auction trades")).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,7,40,100000,1", "2,7,40,100000,1", "4,7,40,100000,1", "3,7,40,100100,1"})
    void theSeedAlreadyIncludesTheFirstRow(String first) {
        Result result = replay().seed("100200,300,100000,100,9999999999,0,99900,5\n1,1,1,1,1,1,1,1\n")
                .depth(2)
                .play("34200," + first + "\n");

        assertThat(result.book()).containsExactly("1,10.00,100,10.02,300,9.99,5,,");
    }

    @Test
    void ordersNeverAddedComeOutOfTheSeedAndNoFurther() {
        Result result = replay().seed("100200,300,100000,140\n").play("""
                34200,1,7,40,100000,1
                34201,4,1,30,100000,1
                34202,3,2,500,100000,1
                34203,3,3,100,90000,1
                34204,4,4,100,100000,1
                """);

        assertThat(result.book()).map(row -> row.split(",", -1)[2]).containsExactly("140", "110", "40", "40", "40");
        assertThat(result.trades()).containsExactly("2,09:30:01.000000000,,10.00,30,sell,seed,,");
        assertThat(result.count("events on orders never added")).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "symbol XYZ close=10",
                "symbol XYZ close=10\nrules without=SR-PEARL-2024-17",
                "symbol XYZ\nhours open=11:00\ndefaults collar=0 protection=0,0%\nport default max-shares=1"
            })
    void noHoursOrRiskCheckRefusesARecordedOrder(String setUp) {
        Result result = replay().orders(setUp).play("""
                14400,1,1,100,100000,-1
                14401,4,1,100,100000,-1
                14402,1,2,100,5000000,1
                14403,4,2,100,5000000,1
                72000,1,3,100,1,-1
                72001,4,3,60,1,-1
                """);

        assertThat(result.count("trades")).isEqualTo(3);
        assertThat(result.lastBook()).isEqualTo("6,,,0.0001,40");
    }

    @Test
    void inAWindowWhatANewOrderCrossesIsStale() {
        Result result = replay().play("""
                34200,1,1,100,100100,-1
                34201,1,2,100,100200,-1
                34202,1,3,100,100300,-1
                34203,1,4,50,100200,1
                """);

        assertThat(result.lastBook()).isEqualTo("4,10.02,50,10.03,100");
        assertThat(result.trades()).isEmpty();
        assertThat(result.count("stale orders dropped")).isEqualTo(2);
    }

    @Test
    void aCrossedBookIsShownWithoutTradesAndGoesOnWhenItUncrosses() {
        Result result = replay().play(Replays.mbo("""
                00,A,A,10.01,100,1
                01,A,B,10.02,70,2
                02,A,B,10.01,30,3
                03,C,B,10.02,20,2
                04,C,A,10.01,100,1
                05,F,B,10.02,50,2
                05,C,B,10.02,50,2
                """));

        assertThat(result.book())
                .containsExactly(
                        "1,,,10.01,100",
                        "2,10.02,70,10.01,100",
                        "3,10.02,70,10.01,100",
                        "4,10.02,50,10.01,100",
                        "5,10.02,50,,",
                        "6,10.02,50,,",
                        "7,10.01,30,,");
        assertThat(result.trades()).containsExactly("7,09:30:05.000000000,,10.02,50,sell,2,,");
        assertThat(result.count("orders held aside: crossing")).isEqualTo(2);
    }

    @Test
    void aHaltKeepsTheBookAndLetsItCross() {
        Result result = replay().play("""
                34200,1,1,100,100100,-1
                34201,7,0,0,-1,-1
                34202,7,0,0,0,-1
                34203,1,2,50,100200,1
                34204,7,0,0,1,-1
                34205,3,1,100,100100,-1
                """);

        assertThat(result.book())
                .endsWith("3,,,10.01,100", "4,10.02,50,10.01,100", "5,10.02,50,10.01,100", "6,10.02,50,,");
        assertThat(result.count("halts")).isEqualTo(1);
        assertThat(result.trades()).isEmpty();
    }

    @Test
    void anOrderOffItsTickCountsInTheDepth() {
        Result result = replay().depth(2).play("""
                34200,1,1,100,100000,1
                34201,1,2,80,100050,1
                34202,4,2,30,100050,1
                34203,3,2,50,100050,1
                """);

        assertThat(result.book())
                .endsWith("2,10.005,80,,,10.00,100,,", "3,10.005,50,,,10.00,100,,", "4,10.00,100,,,,,,");
        assertThat(result.count("orders held aside: off tick")).isEqualTo(1);
        assertThat(result.count("executions out of our priority")).isEqualTo(1);
    }

    @Test
    void anIdMayBeUsedAgainAndReplacesAnOpenOrder() {
        Result result = replay().play("""
                34200,1,1,100,100000,1
                34201,4,1,100,100000,1
                34202,1,1,60,100100,-1
                34203,1,1,70,99900,1
                """);

        assertThat(result.book()).endsWith("3,,,10.01,60", "4,9.99,70,,");
        assertThat(result.count("ids added again while open")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"10.00,60,1", "10.00,101,0", "9.99,60,0"})
    void aModifyKeepsItsPlaceOnlyIfItOnlyShrinks(String price, int size, int inPriority) {
        Result result = replay().play(Replays.mbo(
                "00,A,B,10.00,100,1\n01,A,B,10.00,100,2\n02,M,B,%s,%d,1\n03,F,B,%1$s,10,1\n03,C,B,%1$s,10,1\n"
                        .formatted(price, size)));

        assertThat(result.count("executions in our priority")).isEqualTo(inPriority);
        assertThat(result.count("executions out of our priority")).isEqualTo(1 - inPriority);
    }

    @Test
    void fillsAreMatchedWithTheRowsThatChangeTheBook() {
        Result result = replay().play(Replays.mbo("""
                00,A,A,10.01,100,18446744073709551615
                01,A,A,10.01,100,2
                02,T,B,10.01,130,0
                02,F,A,10.01,100,18446744073709551615
                02,F,A,10.01,30,2
                02,C,A,10.01,100,18446744073709551615
                02,M,A,10.01,70,2
                03,F,A,10.01,20,2
                03,C,A,10.01,25,2
                04,T,N,10.005,5,0
                05,N,N,,0,0
                """));

        assertThat(result.book())
                .map(row -> row.substring(row.lastIndexOf(',') + 1))
                .containsExactly("100", "200", "200", "200", "200", "100", "70", "70", "45", "45", "45");
        assertThat(result.trades())
                .containsExactly(
                        "6,09:30:02.000000000,,10.01,100,buy,,'18446744073709551615,",
                        "7,09:30:02.000000000,,10.01,30,buy,,2,",
                        "9,09:30:03.000000000,,10.01,20,buy,,2,");
    }

    @Test
    void aFillThatChangedNothingDoesNotMakeALaterCancelAnExecution() {
        Result result = replay().play(Replays.mbo("00,A,A,10.01,100,1\n01,F,A,10.01,100,1\n09,C,A,10.01,100,1\n"));

        assertThat(result.trades()).isEmpty();
    }

    @Test
    void aClearEmptiesTheRecordedBookAndLeavesOwnOrders() {
        Result result =
                replay().orders("symbol XYZ\nat 09:30:01.5\nbuy B 10 @ 9.00").play(Replays.mbo("""
                00,A,A,10.01,100,1
                01,A,B,10.005,100,2
                02,R,N,,0,0
                """));

        assertThat(result.lastBook()).isEqualTo("3,9.00,10,,");
    }

    @Test
    void aMixedFileKeepsItsRowNumbers() {
        Result result = replay().symbol("b").play("""
                ts_event,action,side,price,size,order_id,symbol
                2026-01-05T14:30:00Z,A,B,50.00,1,1,A
                2026-01-05T14:30:01Z,A,B,10.00,2,1,B
                2026-01-05T14:30:02Z,R,N,,0,0,A
                """);

        assertThat(result.book()).containsExactly("1,,,,", "2,10.00,2,,", "3,10.00,2,,");
        assertThat(result.count("events")).isEqualTo(1);
        assertThat(result.count("rows of other symbols")).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bid Size 1;Bid Price 1;Ask Size 1;Ask Price 1\n140;100000;300;100200",
                "ts_event,price,size,bid_px_00,ask_px_00,bid_sz_00,ask_sz_00,bid_ct_00,bid_px_01,bid_sz_01\n"
                        + "2026-01-05T14:30:00Z,10,40,10.0,10.02,140,300,2,,0"
            })
    void aSeedMayHaveEitherVendorsHeader(String seed) {
        assertThat(replay().seed(seed).play(Replays.mbo("00,A,B,10.00,40,1\n")).book())
                .containsExactly("1,10.00,140,10.02,300");
    }
}
