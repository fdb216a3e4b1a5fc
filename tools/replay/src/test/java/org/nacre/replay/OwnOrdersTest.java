package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.replay.Replays.Result;

class OwnOrdersTest {
    @TempDir
    Path folder;

    private Result play(String orders, String recording) {
        return new Replays(folder).orders("symbol XYZ\n" + orders).play(recording);
    }

    /** Returns time, price, size and taker of each trade that an own order had a part in. */
    private static List<String> ownFills(Result result) {
        return result.trades().stream()
                .filter(trade -> !trade.endsWith(","))
                .map(trade -> trade.replaceAll("^\\d+,([\\d:]+)\\.\\d+,XYZ,([^,]+,[^,]+,[^,]+),.*", "$1 $2"))
                .toList();
    }

    @Test
    void queuePositionAndFillsAsWorkedOutByHand() {
        Result result = play(
                "at 09:30:02.5\nbuy MINE 200 @ 10.00",
                Replays.text(List.of(
                        "34201,1,1,300,100000,1", // Order 1 bids 300 at 10.00,
                        "34202,1,2,200,100000,1", // and order 2 bids 200. MINE then joins, with 500 ahead.
                        "34203,1,3,400,100000,1", // Order 3 joins behind MINE: still 500.
                        "34204,2,2,50,100000,1", // Order 2 cancels 50: 450.
                        "34205,4,1,300,100000,1", // Order 1 is executed: 150.
                        "34206,2,3,100,100000,1", // Order 3 cancels 100, behind MINE: still 150.
                        "34207,3,2,150,100000,1", // Order 2 is deleted: 0, and MINE is first.
                        "34208,4,3,120,100000,1", // A seller of 120 meets MINE, not order 3. MINE has 80 left.
                        "34209,4,3,100,100000,1"))); // A seller of 100 fills those 80, and takes 20 of order 3.

        assertThat(result.queue())
                .containsExactly(
                        "2,09:30:02.500000000,MINE,10.00,500,200",
                        "4,09:30:04.000000000,MINE,10.00,450,200",
                        "5,09:30:05.000000000,MINE,10.00,150,200",
                        "7,09:30:07.000000000,MINE,10.00,0,200",
                        "8,09:30:08.000000000,MINE,10.00,0,80");
        assertThat(result.trades())
                .containsExactly(
                        "5,09:30:05.000000000,XYZ,10.00,300,sell,1,,",
                        "8,09:30:08.000000000,XYZ,10.00,120,sell,MINE,,buy",
                        "9,09:30:09.000000000,XYZ,10.00,80,sell,MINE,,buy",
                        "9,09:30:09.000000000,XYZ,10.00,20,sell,3,,");
        // The rebate is $0.00335 a share: 120 earn $0.402 and 80 earn $0.268.
        assertThat(result.report())
                .endsWith(
                        "  09:30:02.500000000  500 shares ahead at 10.00",
                        "  09:30:04.000000000  450 shares ahead at 10.00",
                        "  09:30:05.000000000  150 shares ahead at 10.00",
                        "  09:30:07.000000000  0 shares ahead at 10.00",
                        "  09:30:08.000000000  filled 120 @ 10.00 as maker, rebate $0.402",
                        "  09:30:09.000000000  filled 80 @ 10.00 as maker, rebate $0.268",
                        "  filled; 200 shares at an average of 10.00, fees $0.00, rebates $0.67");
        // The record does not react: order 3 has 400 - 100 - 120 - 100 left, as if MINE had never been there.
        assertThat(result.lastBook()).isEqualTo("9,10.00,80,,");
    }

    @Test
    void sharesThatAnOwnOrderTookCannotBeTakenAgain() {
        Result result = play("at 09:30:01\nbuy A 70 @ 0.50 ioc\nat 09:30:03\nbuy B 100 @ 0.50 ioc", """
                34200,1,1,100,5000,-1
                34202,2,1,10,5000,-1
                34204,4,1,90,5000,-1
                """);

        assertThat(ownFills(result)).containsExactly("09:30:01 0.50,70,buy", "09:30:03 0.50,20,buy");
        // Below $1.00 the fee is 0.20% of $35.00.
        assertThat(result.text()).contains("filled 70 @ 0.50 as taker, fee $0.07\n");
        assertThat(result.count("executions of orders you took")).isEqualTo(1);
        assertThat(result.count("executions out of our priority")).isZero();
    }

    @Test
    void aRecordedOrderThatReachesAnOwnOrderTakesIt() {
        Result result = play("fees rebate=0.002\nat 09:30\nsell S 100 @ 10.01", "34201,1,1,250,100200,1\n");

        assertThat(result.trades()).containsExactly("1,09:30:01.000000000,XYZ,10.01,100,buy,1,S,sell");
        assertThat(result.text()).contains("rebates $0.20");
        assertThat(result.lastBook()).isEqualTo("1,10.02,150,,");
    }

    @Test
    void anExecutionOutOfPriorityFillsOnlyOwnOrdersAtTheVeryFront() {
        Result result = play("at 09:30\nbuy FIRST 10 @ 10.00\nat 09:30:01.5\nbuy MIDDLE 10 @ 10.00", """
                34201,1,1,100,100000,1
                34202,1,2,100,100000,1
                34203,4,2,50,100000,1
                """);

        assertThat(result.trades()).containsExactly("3,09:30:03.000000000,XYZ,10.00,10,sell,FIRST,,buy");
        assertThat(result.lastBook()).isEqualTo("3,10.00,160,,");
    }

    @ParameterizedTest
    @CsvSource({
        // own order, recorded type and price, shares filled
        "10.00, 5, 100000, 40",
        "10.00 hidden, 5, 100000, 0",
        "10.01 hidden, 5, 100050, 40",
        "10.00, 5, 100050, 0",
        "10.00, 4, 100000, 0",
        "10.01, 4, 100000, 40"
    })
    void anExecutionOfAnOrderThatTheBookLacksFillsWhatSurelyRanksBeforeIt(String own, int type, int price, int shares) {
        Result result = play("at 09:30\nbuy B 100 @ " + own, "34201," + type + ",0,40," + price + ",1\n");

        assertThat(result.count("shares traded")).isEqualTo(shares);
    }

    @Test
    void aTakerThatSkipsAnOwnMinimumStillMeetsNoOtherRecordedOrder() {
        Result result = play("at 09:30\nbuy B 500 @ 10.01 hidden min=500", """
                34201,1,1,100,100000,1
                34202,1,2,100,100000,1
                34203,4,1,150,100000,1
                """);

        assertThat(result.trades()).containsExactly("3,09:30:03.000000000,XYZ,10.00,100,sell,1,,");
    }

    @Test
    void aHiddenOrderFallsBehindLaterDisplayedOnesAndAReplaceCanCostAPlace() {
        Result result = play("""
                at 09:30
                buy H 100 @ 10.00 hidden
                buy D 100 @ 10.00
                at 09:30:02
                replace D qty=50
                at 09:30:03
                replace D qty=60
                at 09:30:04
                cancel D
                """, "34201,1,1,300,100000,1\n34205,1,2,1,100100,-1\n");

        assertThat(result.queue())
                .map(row -> row.replaceAll(".*:(\\d\\d)\\.\\d+,(\\w),10.00", "$1 $2"))
                .containsExactly(
                        "00 D,0,100",
                        "00 H,100,100",
                        "01 H,400,100",
                        "02 D,0,50",
                        "02 H,350,100",
                        "03 D,300,60",
                        "03 H,360,100",
                        "04 H,300,100");
        assertThat(result.report()).contains("  100 still open, no fills", "  cancelled, no fills");
    }

    @Test
    void inAHaltOwnOrdersCanOnlyBeCancelledAndAreNotTaken() {
        Result result = play(
                "at 09:30\nsell A 10 @ 10.00\nsell B 10 @ 10.00\nat 09:30:03\nbuy C 10 @ 10.00\nreplace B qty=5\ncancel A",
                "34201,7,0,0,-1,-1\n34202,1,1,100,100000,1\n34204,7,0,0,1,-1\n");

        assertThat(result.trades()).containsExactly("3,09:30:04.000000000,XYZ,10.00,10,buy,1,B,sell");
        assertThat(result.text())
                .contains("C rejected: the recording is in a halt", "B unchanged: the recording is in a halt");
    }

    @Test
    void ownOrdersGetTheRulebooksChecksAndTheReportSaysWhatBecameOfEach() {
        Result result = play(
                "at 09:30:01\nbuy FAT 10 @ 20.00\nbuy A 1 @ 9\nbuy A 2 @ 9\ncancel NONE\nat 11:00\ncancel A",
                "34201,1,1,100,100000,-1\n");

        assertThat(result.text())
                .contains(
                        "FAT rejected (limit-price-protection)",
                        "A rejected (duplicate-id)",
                        "  1 still open, no fills",
                        "NONE unchanged (unknown-order)",
                        "Not sent: 1 statement from 11:00:00.000000000 on");
    }

    @ParameterizedTest
    @CsvSource({"2026-01-05T00:00:00Z, 2026-01-05T14:30:01Z", "2026-07-06T00:00:00Z, 2026-07-06T13:30:01Z"})
    void timesAreEasternOnTheDayOfAFileThatStartsTheEveningBefore(String snapshot, String open) {
        Result result = play("at 09:30\nbuy B 10 @ 10.00", """
                ts_recv,ts_event,action,side,price,size,order_id,flags
                %1$s,2025-12-01T15:00:00Z,A,B,10.00,100,1,40
                %2$s,%2$s,C,B,10.00,100,1,128
                """.formatted(snapshot, open));

        assertThat(result.queue())
                .containsExactly("1,09:30:00.000000000,B,10.00,100,10", "2,09:30:01.000000000,B,10.00,0,10");
    }

    @Test
    void ordersOfOtherSymbolsAreLeftOut() {
        Result result = new Replays(folder)
                .symbol("B")
                .orders("symbol A\nat 09:30\nbuy A1 5 @ 10\nsymbol B\nbuy B1 7 @ 10\ncancel A1")
                .play("34201,1,1,100,100000,1\n");

        assertThat(result.lastBook()).isEqualTo("1,10.00,107,,");
        assertThat(result.text()).doesNotContain("A1");
    }

    @Test
    void ordersMayNameAnInstrumentThatTheFileOnlyNumbers() {
        String one = "ts_event,instrument_id,action,side,price,size,order_id\n2026-01-05T14:30:01Z,7,A,B,10.00,5,1\n";
        String two = one + "2026-01-05T14:30:02Z,8,A,B,10.00,9,2\n";
        Replays replays = new Replays(folder).orders("symbol XYZ\nat 09:30\nbuy B 10 @ 10.00");

        assertThat(replays.play(one).lastBook()).isEqualTo("1,10.00,15,,");
        assertThat(replays.symbol("8").play(two).lastBook()).isEqualTo("2,10.00,19,,");
    }

    @Test
    void aLongWaitIsSampledInTheReportAndWholeInTheCsv() {
        String cancels = IntStream.range(0, 500)
                .mapToObj(i -> (34202 + i) + ",2,1,1,100000,1\n")
                .collect(Collectors.joining());
        Result result = play("at 09:30:01\nbuy B 10 @ 10.00", "34200,1,1,1000,100000,1\n" + cancels);

        assertThat(result.queue()).hasSize(501);
        assertThat(result.report()).filteredOn(line -> line.contains("ahead")).hasSize(17);
        assertThat(result.text()).contains("1,000 shares ahead", " 500 shares ahead", "484 more steps");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1",
                "-A|'-A",
                "+A|'+A",
                "007|'007",
                "1E5|'1E5",
                "MAR1|'MAR1",
                "true|'true",
                "B1|B1",
                "\"a;=b\"|\"a;=b\"",
                "\"@a,b\"|\"'@a,b\""
            })
    void idsAndSymbolsStayTextInASpreadsheet(String name, String cell) {
        Result result = new Replays(folder)
                .orders("symbol %1$s\nat 09:30\nbuy %1$s 10 @ 10.00".formatted(name))
                .play("34201,1,1,100,100000,-1\n");

        assertThat(result.trades())
                .containsExactly("1,09:30:01.000000000,%1$s,10.00,10,sell,%1$s,1,buy".formatted(cell));
        assertThat(result.queue()).containsExactly("0,09:30:00.000000000," + cell + ",10.00,0,10");
    }
}
