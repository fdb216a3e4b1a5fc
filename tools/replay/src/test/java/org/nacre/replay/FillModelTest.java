package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.replay.BinaryFiles.Itch;
import org.nacre.replay.Replays.Result;

/** Which recorded trades reach an own order, and at what price, in each format that can show the case. */
class FillModelTest {
    private static final String OFFER = "at 09:30:02\nsell M 100 @ 25.02";
    private static final String BID = "at 09:30:02\nbuy M 100 @ 25.10";
    private static final String TWICE = "at 09:30:02\nbuy ONE 70 @ 25.05 ioc\nat 09:30:06\nbuy TWO 100 @ 25.05 ioc";

    @TempDir
    Path folder;

    private Replays with(String orders) {
        return new Replays(folder).orders("symbol XYZ close=25.00\n" + orders);
    }

    /** Plays Databento rows, which are parted by slashes, and a last one that keeps the recording going. */
    private Result mbo(String orders, String rows) {
        String flags = rows.replaceAll("/.*", "").replaceAll("[^,]", "").length() == 6 ? ",128" : "";
        return with(orders).play(Replays.mbo(rows.replace('/', '\n') + "\n59,N,N,,0,0" + flags));
    }

    private Result lobster(String orders, String rows) {
        return with(orders)
                .play(rows.replace('/', '\n').replaceAll("(?m)^(?=\\d\\d,)", "342") + "\n34259,1,99,1,10000,1");
    }

    private Result itch(String orders, Itch file) {
        return with(orders).play(file.at(59).state('T').bytes());
    }

    @ParameterizedTest
    @CsvSource({
        "sell M 100 @ 25.02, 250300, M 60 @ 25.02 maker",
        "sell M 100 @ 25.02, 250200, M 60 @ 25.02 maker",
        "sell M 100 @ 25.02 hidden, 250300, M 60 @ 25.02 maker",
        "sell M 100 @ 25.02 hidden, 250200, ",
        "sell M 100 @ 25.02, 250150, ",
        "buy M 100 @ 25.00, 249950, M 60 @ 25.00 maker",
        "buy M 100 @ 24.98, 249800, "
    })
    void aHiddenTradeWhoseSideSaysNothingFillsByItsPrice(String order, int price, String fill) {
        String orders = "at 09:30:02\n" + order;
        List<String> fills = fill == null ? List.of() : List.of(fill);
        Itch itch = new Itch().order('A', 1, 'B', 100, 249_800).order('A', 2, 'S', 100, 250_400);

        assertThat(lobster(orders, "00,1,1,100,249800,1/00,1,2,100,250400,-1/05,5,0,60," + price + ",1")
                        .own())
                .isEqualTo(fills);
        assertThat(itch(orders, itch.at(5).order('P', 0, 'B', 60, price)).own()).isEqualTo(fills);
        assertThat(mbo(orders, "00,A,B,24.98,100,1/00,A,A,25.04,100,2/05,T,N," + price / 1e4 + ",60,0")
                        .own())
                .isEqualTo(fills);
    }

    @Test
    void onceHiddenSidesVaryTheyDecideAtAnOwnOrdersPriceButNeverPassABetterOne() {
        String rows = "00,5,0,1,250000,-1/05,5,0,60,%d,1";

        assertThat(lobster(OFFER, rows.formatted(250_200)).own()).isEmpty();
        assertThat(lobster(OFFER, rows.formatted(250_300)).own()).containsExactly("M 60 @ 25.02 maker");
    }

    @Test
    void anAuctionsPrintFillsNothing() {
        assertThat(lobster(OFFER, "00,1,1,100,250400,-1/05,6,-1,900,250300,-1").own())
                .isEmpty();
        assertThat(itch(OFFER, new Itch().directory().at(5).auction(900, 250_300))
                        .own())
                .isEmpty();
        assertThat(mbo(OFFER, "00,A,A,25.04,100,1/05,T,N,25.20,900,0").own()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "06,A,A,25.02,100,1,40/06,A,A,25.02,300,2,168|100",
                "07,A,A,25.02,100,1,32/08,A,A,25.02,300,2,160|100",
                "06,A,A,25.02,100,1,0/06,A,A,25.02,300,2,128|100",
                "06,A,A,25.02,40,1,40/06,A,A,25.02,300,2,168|100 40",
                "06,A,A,25.02,300,2,168|100 0",
                "06,A,A,25.02,150,1,40/06,A,A,25.02,300,2,168|100 0",
                "06,A,A,25.02,100,1,40/06,A,A,25.02,300,2,40/06,A,A,25.02,5,3,168|100",
                "06,A,A,25.02,7,3,40/06,A,A,25.02,100,1,40/06,A,A,25.02,300,2,168|100 107",
                "09,A,A,25.02,100,1,128|100 0"
            })
    void aSnapshotKeepsAnOwnOrdersPlace(String adds, String places) {
        Result result = mbo(OFFER, "00,A,A,25.02,100,1,128/04,A,A,25.02,300,2,128/06,R,N,,0,0,40/" + adds);

        assertThat(result.ahead()).map(String::valueOf).containsExactly(places.split(" "));
    }

    @Test
    void afterASnapshotOnlyTheExecutionsBehindAnOwnOrderFillIt() {
        Result result = mbo(
                OFFER,
                "00,A,A,25.02,100,1,128/04,A,A,25.02,300,2,128/06,R,N,,0,0,40/06,A,A,25.02,7,3,40/06,A,A,25.02,100,1,40"
                        + "/06,A,A,25.02,300,2,168/07,F,A,25.02,7,3,0/07,C,A,25.02,7,3,128/08,F,A,25.02,100,1,0"
                        + "/08,C,A,25.02,100,1,128/09,F,A,25.02,30,2,0/09,C,A,25.02,30,2,128");

        assertThat(result.trades())
                .map(trade -> trade.replaceFirst(".*XYZ,", ""))
                .containsExactly("25.02,7,buy,,3,", "25.02,100,buy,,1,", "25.02,30,buy,,M,sell");
        assertThat(result.book()).contains("3,,,25.02,100", "4,,,25.02,107", "6,,,25.02,507");
    }

    @Test
    void aSnapshotsOrdersRankByWhenTheyWereEnteredOrAsTheSeedDid() {
        String snapshot = """
                ts_recv,ts_event,action,side,price,size,order_id,flags
                2026-01-05T14:30:00Z,2026-01-05T14:30:00Z,N,N,,0,0,128
                2026-01-05T14:30:06Z,2026-01-05T14:30:06Z,R,N,,0,0,40
                2026-01-05T14:30:06Z,2026-01-05T14:30:%sZ,A,A,25.02,100,1,40
                2026-01-05T14:30:06Z,2026-01-05T14:30:05Z,A,A,25.02,300,2,168
                """;

        assertThat(with(OFFER).play(snapshot.formatted("01")).ahead()).containsExactly(0L, 100L);
        assertThat(with(OFFER)
                        .seed("250200,100,-9999999999,0")
                        .play(snapshot.formatted("04"))
                        .ahead())
                .containsExactly(100L);
    }

    @Test
    void aPegIsNotTakenInTheMiddleOfASnapshot() {
        Result result = mbo(
                "at 09:30:02\nbuy M 100 @ 25.30 midpoint",
                "00,A,B,25.00,100,1,128/00,A,A,25.02,100,2,128/00,A,A,25.20,100,3,128/06,R,N,,0,0,40"
                        + "/06,A,B,25.00,100,1,40/06,A,A,25.20,100,3,40/06,A,A,25.02,100,2,168");

        assertThat(result.own()).isEmpty();
        assertThat(result.text()).doesNotContain("suspended", "advances");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "04,M,A,25.03,100,1,128|30",
                "04,M,A,25.02,150,1,128|80",
                "03,M,A,25.03,100,1,128/04,M,A,25.04,100,1,128|30",
                "04,R,N,,0,0,40/04,A,A,25.02,100,1,168|30",
                "04,R,N,,0,0,40/04,A,A,25.03,100,1,168|30",
                "04,A,A,25.02,100,1,160|30",
                "04,A,A,25.03,100,1,128|30",
                "04,C,A,25.02,100,1,0/04,A,A,25.03,100,2,128|30",
                "03,C,A,25.02,100,1,128/04,A,A,25.03,100,2,128|100"
            })
    void sharesThatWereTakenStayOffAnOrderThatMoves(String rows, int second) {
        assertThat(mbo(TWICE, "00,A,A,25.02,100,1,128/" + rows).own())
                .map(fill -> fill.replaceFirst(" @.*", ""))
                .containsExactly("ONE 70", "TWO " + second);
    }

    @Test
    void takenSharesFollowNasdaqsReplaceToItsNewId() {
        Itch itch = new Itch().order('A', 1, 'S', 100, 250_200).at(4).replace(1, 2, 100, 250_300);
        String replace = "04,3,1,100,250200,-1/04,1,2,100,250300,-1";
        List<String> fills = List.of("ONE 70 @ 25.02 taker", "TWO 30 @ 25.03 taker");

        assertThat(itch(TWICE, itch).own()).isEqualTo(fills);
        assertThat(lobster(TWICE, "00,1,1,100,250200,-1/" + replace).own()).isEqualTo(fills);
        assertThat(with(TWICE)
                        .seed("250200,100,10000,1")
                        .play(
                                "34200,1,9,1,10000,1\n34204,3,1,100,250200,-1\n34204,1,2,100,250300,-1\n34209,3,9,1,10000,1")
                        .own())
                .isEqualTo(fills);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "06,T,B,25.02,50,0/06,F,A,25.02,50,1|50|100",
                "06,T,B,25.02,80,0/06,F,A,25.02,80,1/06,C,A,25.02,50,1|80|20",
                "06,T,B,25.02,50,0/06,F,A,25.02,50,1/06,M,A,25.02,50,1|50|100",
                "06,T,B,25.02,40,0/06,F,A,25.02,20,1/06,F,A,25.02,20,1|40|110",
                "06,T,B,25.02,50,7/06,F,B,25.02,50,7/06,F,A,25.02,50,1/06,C,A,25.02,50,1|50|50"
            })
    void aFillIsAnExecutionEvenIfItsOrderKeepsItsSize(String rows, long filled, int offered) {
        Result result = mbo(OFFER + "\nbuy B 10 @ 25.00", "04,A,A,25.02,50,1/" + rows);

        assertThat(result.own()).allMatch(fill -> fill.matches("M \\d+ @ 25.02 maker"));
        assertThat(result.text()).containsPattern("shares sold +" + filled + "\n");
        assertThat(result.lastBook()).endsWith(",25.02," + offered);
        assertThat(result.count("events on orders never added")).isZero();
    }

    @Test
    void aRefilledOrderAheadKeepsItsPlace() {
        Result result = mbo(OFFER, "00,A,A,25.02,50,1/06,T,B,25.02,500,0/06,F,A,25.02,500,1");

        assertThat(result.own()).isEmpty();
        assertThat(result.ahead()).containsExactly(50L);
        assertThat(result.count("executions of refilled orders")).isEqualTo(1);
    }

    @Test
    void theTakersOwnFillIsNoExecution() {
        Result result = mbo(
                "at 09:30:02\nbuy M 100 @ 25.00",
                "00,A,A,25.02,50,1/03,A,B,24.99,50,7/06,T,B,25.02,50,7/06,F,B,25.02,50,7/06,F,A,25.02,50,1"
                        + "/06,C,A,25.02,50,1/06,C,B,24.99,50,7");

        assertThat(result.trades()).containsExactly("6,09:30:06.000000000,XYZ,25.02,50,buy,,1,");
        assertThat(result.count("executions out of our priority")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"25.02, 0", "25.03, 1"})
    void aTradeWithASideAndNoFillIsCountedAndPassesNoBetterPrice(String price, int fills) {
        Result result = mbo(OFFER, "00,A,B,24.00,1,1/06,T,B," + price + ",50,0");

        assertThat(result.count("trades with a side but no fill")).isEqualTo(1);
        assertThat(result.own()).hasSize(fills);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "06,4,2,100,250200,-1/06,4,1,100,250200,-1|100",
                "06,4,2,30,250200,-1/06,4,3,40,250300,-1/06,4,1,100,250200,-1|70",
                "06,5,0,25,250300,1/06,4,1,100,250200,-1|25",
                "06,4,2,100,250200,-1/06,4,1,99,250200,-1|0",
                "06,4,2,100,250200,-1/07,4,1,100,250200,-1|0"
            })
    void oneTakersExecutionsMayBeRecordedInAnyOrder(String rows, int filled) {
        String all = "00,1,1,100,250200,-1/04,1,2,100,250200,-1/04,1,3,100,250300,-1/" + rows;
        Itch itch = new Itch().lobster(List.of(all.replaceAll("(^|/)", "$1342").split("/")));

        assertThat(lobster(OFFER, all).text()).containsPattern("shares sold +" + filled + "\n");
        assertThat(itch(OFFER, itch).text()).containsPattern("shares sold +" + filled + "\n");
    }

    @Test
    void soMayDatabentosFills() {
        Result result = mbo(
                OFFER,
                "00,A,A,25.02,100,1/04,A,A,25.02,100,2/06,T,B,25.02,200,0/06,F,A,25.02,100,2/06,F,A,25.02,100,1"
                        + "/06,C,A,25.02,100,2/06,C,A,25.02,100,1");

        assertThat(result.own()).containsExactly("M 100 @ 25.02 maker");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "at 09:30:02\nbuy M 100 @ market",
                "at 09:30:02\nbuy M 100 @ 25.10",
                "at 09:30:02\nbuy M 100 @ 25.10 hidden",
                "at 09:30:02\nbuy M 100 @ 25.10 route",
                "at 09:30:02\nbuy M 100 @ 25.10 iso",
                "at 09:30:00\nbuy M 100 @ 24.00\nat 09:30:02\nreplace M price=25.10"
            })
    void noOrderPaysMoreThanACrossedOrOffTickBookShows(String orders) {
        Itch itch = new Itch().order('A', 1, 'B', 100, 250_300).order('A', 2, 'S', 100, 251_000);

        for (Result result : List.of(
                mbo(orders, "00,A,B,25.03,100,1/00,A,A,25.10,100,2/01,A,A,25.01,100,3"),
                mbo(orders, "00,A,A,25.10,100,2/01,A,A,25.015,100,3"),
                itch(orders, itch.at(1).order('A', 3, 'S', 100, 250_100)))) {
            assertThat(result.own()).isEmpty();
            assertThat(result.text()).contains("the recording shows an order at 25.01");
        }
    }

    @Test
    void aCrossedBookLeavesBetterPricesAndLaterOrdersAlone() {
        Result result = mbo(
                "at 09:30:02\nsell A 10 @ market\nat 09:30:05\nbuy B 100 @ market",
                "00,A,B,25.03,100,1/00,A,A,25.10,100,2/01,A,A,25.01,100,3/04,C,A,25.01,100,3");

        assertThat(result.own()).containsExactly("A 10 @ 25.03 taker", "B 100 @ 25.10 taker");
    }

    @Test
    void anAuctionFillsAtItsOwnPrice() {
        Itch book = new Itch().at(4).order('A', 1, 'B', 100, 251_000).at(6);
        String bid = "04,A,B,25.10,100,1/";

        for (Result result : List.of(
                mbo(BID, bid + "06,T,N,25.00,100,0/06,F,B,25.00,100,1/06,C,B,25.10,100,1"),
                mbo(BID, bid + "06,F,B,25.00,100,1/06,C,B,25.10,100,1"),
                mbo(BID, "04,A,B,25.00,100,1/06,T,N,25.00,100,0/06,F,B,25.00,100,1/06,C,B,25.00,100,1"),
                lobster(BID, "04,1,1,100,251000,1/06,4,1,100,251000,1/06,6,-1,100,250000,-1"),
                lobster(BID, "04,1,1,100,251000,1/06,6,-1,100,250000,-1/06,4,1,100,250000,1"),
                itch(BID, book.executeAt(1, 100, 'N', 250_000).auction(100, 250_000)))) {
            assertThat(result.own()).containsExactly("M 100 @ 25.00 auction");
            assertThat(result.trades()).singleElement().asString().endsWith(",25.00,100,,M,,buy");
        }
    }

    @Test
    void anAuctionAfterAHaltFillsOnlyWhatRanksBeforeItsOrders() {
        String orders = "at 09:30:02\nsell NEAR 10 @ 24.90\nsell FAR 10 @ 24.99\nsell OUT 10 @ 25.01";
        Itch itch = new Itch().directory().at(3).state('H').order('A', 1, 'B', 100, 251_000);
        itch.order('A', 2, 'S', 100, 249_000)
                .at(6)
                .executeAt(1, 100, 'N', 250_000)
                .executeAt(2, 100, 'N', 250_000);

        assertThat(itch(orders, itch.auction(100, 250_000).add('D', 19, body -> {}))
                        .own())
                .containsExactly("NEAR 10 @ 25.00 auction");
    }

    @ParameterizedTest
    @CsvSource({
        // first row, last row, the statement's time, when it is sent
        "03-02T23:00, 03-03T15:00, 09:45, 09:45:00.000000000+1d",
        "03-02T23:00, 03-03T15:00, 19:00, 19:00:00.000000000",
        "03-02T23:00, 03-03T15:00, 17:59, 17:59:00.000000000",
        "03-03T00:00, 03-03T21:00, 19:30, 19:30:00.000000000-1d",
        "03-03T00:00, 03-04T01:00, 19:30, 19:30:00.000000000",
        "03-03T20:00, 03-04T15:00, 09:45, 09:45:00.000000000+1d",
        "03-08T23:00, 03-09T14:00, 09:45, 09:45:00.000000000+1d"
    })
    void aTimeOfDayInsideTheRecordingMeansThatMoment(String first, String last, String at, String sent) {
        assertThat(with("at " + at + "\nbuy M 1 @ 9").play(span(first, last)).queue())
                .singleElement()
                .asString()
                .contains("," + sent + ",M,");
    }

    @Test
    void aScenariosClockPassesMidnightOnlyIfTheRecordingDoes() {
        Replays replays = with("at 20:00\nbuy M 1 @ 9\nat 09:45\ncancel M");

        assertThat(replays.play(span("03-02T23:00", "03-03T15:00")).text())
                .contains("09:45:00.000000000+1d  M cancelled");
        assertThatThrownBy(() -> replays.play(span("03-03T14:00", "03-04T02:00")))
                .hasMessageEndingWith("mine.nacre:4: the clock cannot run back from 20:00 to 09:45");
    }

    @Test
    void gapsAndPriceLevelsAreWarnedOf() {
        Result result = mbo("", "00,A,B,25.00,1,1,128/01,A,B,25.00,1,2,132/02,A,B,25.00,1,3,148");

        assertThat(result.warnings())
                .satisfiesExactly(
                        gap -> assertThat(gap).contains("row 2 has flag 4, a gap in the feed, as has 1 more"),
                        level -> assertThat(level).contains("row 3 has flag 16"));
    }

    private static String span(String first, String last) {
        return "ts_event,action,side,price,size,order_id\n2025-%s:00Z,N,N,,0,0\n2025-%s:00Z,N,N,,0,0"
                .formatted(first, last);
    }
}
