package org.nacre.replay;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import com.github.luben.zstd.Zstd;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.replay.BinaryFiles.Dbn;
import org.nacre.replay.BinaryFiles.Itch;
import org.nacre.replay.Replays.Result;
import org.nacre.scenario.io.BadInputException;

class AwayMarketTest {
    private static final String BOOK = Replays.mbo("00,A,B,24.90,100,1\n00,A,A,25.10,100,2\n30,N,N,,0,0\n");
    private static final String LOBSTER = "34200,1,1,100,249000,1\n34200,1,2,100,251000,-1\n34230,1,3,1,10000,1\n";
    private static final String QUOTES =
            "time,bid,offer\n09:30:01,25.00,25.02\n09:30:05,25.00,25.06\n09:30:09,,25.06\n";
    private static final String PEG = "at 09:30:02\nbuy P 100 @ 25.09 midpoint";
    private static final String T = "2026-01-05T14:30:0";

    @TempDir
    Path folder;

    private Replays with(String orders) {
        return new Replays(folder).orders("symbol XYZ\n" + orders);
    }

    /** Returns the second and the price of each place that an own order took. */
    private static List<String> places(Result result) {
        return result.queue().stream()
                .map(row -> row.replaceAll(".*:(\\d\\d)\\.0{9}[^,]*,\\w+,([^,]+),.*", "$1 $2"))
                .toList();
    }

    @Test
    void anOrderSlidesAndAdvancesAsTheAwayOfferLetsIt() {
        Result result = with("at 09:30:02\nbuy M 100 @ 25.04 slide=multiple")
                .away(QUOTES)
                .play(BOOK);

        assertThat(result.text()).contains("M rests at 25.02 with 100, displayed at 25.01", "M advances to 25.04");
        assertThat(result.lastBook()).isEqualTo("3,25.04,100,25.10,100");
        assertThat(result.count("away quotes")).isEqualTo(3);
    }

    @Test
    void onlyASweepOrderTradesThroughTheAwayQuote() {
        Result result = with("at 09:30:02\nbuy M 10 @ 25.10 ioc\nbuy ISO 10 @ 25.10 ioc iso")
                .away(QUOTES)
                .play(BOOK);

        assertThat(result.own()).containsExactly("ISO 10 @ 25.10 taker");
        assertThat(result.text()).contains("M does not take: 25.10 here is worse than another market's quote, 25.02");
    }

    @Test
    void aRoutedOrderGetsWhatTheAwayQuoteShowsOnce() {
        Result result =
                with("at 09:30:02\nbuy A 250 @ 25.06 ioc route\nbuy B 100 @ 25.06 route\nat 09:30:06\nbuy C 10 @ 25.06 route")
                        .away(
                                "time,bid,offer,bid_size,offer_size\n09:30:01,25.00,25.02,100,300\n09:30:05,25.00,25.06,100,100")
                        .play(BOOK);

        assertThat(result.own()).containsExactly("A 250 @ 25.02 routed", "B 50 @ 25.02 routed", "C 10 @ 25.06 routed");
        assertThat(result.text())
                .contains("filled 250 @ 25.02 at another market, fee $0.75", "B rests at 25.02 with 50");
    }

    @Test
    void recordedOrdersStayAsRecordedWhateverTheAwayQuote() {
        String flow = Replays.text(new SampleFlow(4, 600).mbo);
        StringBuilder wild = new StringBuilder();
        for (int second = 0; second < 180; second++) {
            wild.append(34_200 + second).append(second % 2 == 0 ? ",24.50,24.60\n" : ",25.40,25.50\n");
        }
        Replays replays = with("at 09:30\nbuy FAR 1 @ 20.00 hidden").depth(5);
        Result alone = replays.play(flow);

        Result result = replays.away(wild.toString()).play(flow);

        assertThat(result.book()).isEqualTo(alone.book());
        assertThat(result.trades()).isEqualTo(alone.trades()).isNotEmpty();
    }

    static Stream<Named<byte[]>> forms() {
        String dated = QUOTES.replace("09:30:0", "2026-01-05 09:30:0");
        String mbp = "ts_recv,ts_event,action,bid_px_00,ask_px_00,bid_sz_00,ask_sz_00,symbol\n"
                + T + "2Z," + T + "1Z,A,25.00,25.02,100,100,XYZ\n" + T + "3Z," + T + "3Z,A,70.00,71.00,100,100,ABC\n"
                + T + "6Z," + T + "5Z,C,25.00,25.06,100,100,XYZ\n" + T + "9Z," + T + "9Z,C,,25.06,0,100,XYZ\n";
        Itch itch = new Itch().at(1).order('A', 1, 'B', 100, 250_000).order('A', 2, 'S', 100, 250_200);
        itch.at(5).replace(2, 3, 100, 250_600).at(9).execute(1, 1);
        return Stream.of(
                text("no header", QUOTES.replaceFirst(".*\n", "")),
                text("a title", "Quotes; XYZ; 5 January 2026\n\n" + QUOTES),
                text("semicolons and decimal commas", QUOTES.replace(',', ';').replace('.', ',')),
                text("tabs", QUOTES.replace(',', '\t')),
                named("UTF-16", QUOTES.getBytes(UTF_16)),
                named("zstd", Zstd.compress(QUOTES.getBytes(UTF_8))),
                text(
                        "other names in another order",
                        "Ask Price,Best Bid,Timestamp\n25.02,25,9:30:01 AM\n25.06,25,9:30:05 AM\n25.06,NaN,9:30:09 AM"),
                text("zero for no bid", QUOTES.replace(",,", ",0,")),
                text("seconds", QUOTES.replace("09:30:0", "3420")),
                text("dates", dated),
                text("dates with an offset", dated.replaceAll(":0\\d,", "$0#").replace(",#", "-05:00,")),
                text("dates in UTC", QUOTES.replaceAll("09:30:0(\\d)", T + "$1.000Z")),
                text("nanoseconds", QUOTES.replaceAll("09:30:0(\\d)", "176762340$1000000000")),
                text("pandas", FileFormsTest.pandas(dated.replace("25.02", "25.020000000000003"), true)),
                text("pandas with no names", FileFormsTest.pandas(QUOTES.replaceFirst(".*\n", ""), false)),
                text("pandas' index of times", dated.replace("time,", ",")),
                text("a column of dates, and other days and symbols", """
                        DATE,TIME_M,SYM_ROOT,BEST_BID,BEST_ASK
                        20260105,9:30:01,XYZ,25.00,25.02
                        20260105,9:30:05,XYZ,25.00,25.06
                        20260105,9:30:09,XYZ,,25.06
                        2026-01-06,9:30:07,XYZ,20.00,20.02
                        20260105,9:30:03,ABC,1.00,1.02
                        """),
                text("pandas' time spans", QUOTES.replace("09:30", "0 days 09:30")),
                text("Databento's quotes of two symbols", mbp),
                text(
                        "Databento's samples",
                        "ts_recv,ts_event,rtype,bid_px_00,ask_px_00,bid_sz_00,ask_sz_00\n"
                                + "1767623401000000000,18446744073709551615,195,25000000000,25020000000,100,100\n"
                                + "1767623405000000000,1767623402000000000,195,25000000000,25060000000,100,100\n"
                                + "1767623409000000000,1767623402000000000,195,9223372036854775807,25060000000,0,100"),
                named(
                        "DBN samples",
                        new Dbn(3, 18)
                                .book(0xC3, 2, "", T + "1Z", "25.00,25.02,100,100")
                                .book(0xC3, 2, T + "2Z", T + "5Z", "25.00,25.06,100,100")
                                .book(0xC3, 2, T + "2Z", T + "9Z", ",25.06,0,100")
                                .bytes()),
                named(
                        "DBN of two venues",
                        new Dbn(1, 1)
                                .book(1, 2, T + "1Z", T + "2Z", "25.00,25.06,100,100")
                                .book(1, 3, T + "1Z", T + "2Z", ",25.02,0,100")
                                .book(1, 3, T + "5Z", T + "6Z", ",25.08,0,100")
                                .book(1, 2, T + "9Z", T + "9Z", ",25.06,0,100")
                                .bytes()),
                named(
                        "DBN of ten levels, with odd lots",
                        new Dbn(2, 2)
                                .book(0x0A, 2, T + "1Z", T + "1Z", "25.01,25.02,40,100", "25.00,,60,0")
                                .book(0x0A, 2, T + "5Z", T + "5Z", "25.00,25.02,100,1", ",25.06,0,99")
                                .book(0x0A, 2, T + "9Z", T + "9Z", "25.00,25.06,99,100")
                                .bytes()),
                text(
                        "another venue's orders",
                        Replays.mbo("01,A,B,25.00,100,1\n01,A,A,25.02,100,2\n03,A,A,25.01,5,3\n05,M,A,25.06,100,2\n"
                                + "09,C,B,25.00,100,1")),
                named("another venue's ITCH", itch.bytes()));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aPegFollowsEveryFormOfQuotesAlike(byte[] quotes) {
        for (String recording : List.of(BOOK, LOBSTER)) {
            Result result = with(PEG).away(quotes).play(recording);

            assertThat(places(result)).containsExactly("02 25.01", "05 25.03", "09 24.98");
            assertThat(result.warnings()).noneMatch(warning -> warning.contains("away0"));
        }
    }

    @Test
    void theBestOfSeveralFilesCounts() {
        Result result = with(PEG).away(QUOTES).away("09:30:03,25.01,25.09").play(BOOK);

        assertThat(places(result)).containsExactly("02 25.01", "03 25.015", "05 25.035");
    }

    @Test
    void timesOfDayFallInsideARecordingThatBeganTheEveningBefore() {
        String night = BOOK.replace("2026-01-05T14:30:00Z", "2026-01-04T23:00:00Z");

        for (String quotes : List.of(QUOTES, QUOTES.replace("offer\n", "offer\n23:00,20.00,30.00\n"))) {
            assertThat(places(with(PEG).away(quotes).play(night))).containsExactly("02 25.01", "05 25.03", "09 24.98");
        }
    }

    @Test
    void aColumnOfDatesSaysWhichDaysQuotesCount() {
        String quotes = "date,time,bid,offer\n2026-01-02,09:30:01,24.92,24.94\n2026-01-02,09:30:05,25.00,25.02\n"
                + "2026-01-05,09:30:09,25.00,25.06";

        assertThat(places(with(PEG).away(quotes).play(BOOK))).containsExactly("02 25.01", "09 25.03");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time,bid,ofer/09:30,1,2|:1: the header has no 'offer' column; did you mean that by 'ofer'?",
                ",bid,offer/0,1,2|:1: the header has no 'time' column",
                "date,time,bid,offer/05.01.2026,09:30,1,2|:2: the date '05.01.2026' is not a date such as",
                "date,time,bid,offer/20260230,09:30,1,2|:2: the date '20260230' is not a date such as",
                "bid,offer/1,2|:1: the header has no 'time' column",
                "time,bid,offer/09:30:05,1,2/09:30:04,1,2|:3: the time '09:30:04' is before that of the row above",
                "time,bid,offer/05.01.2026 09:30,1,2|:2: the time '05.01.2026 09:30' is not a time such as",
                "05.01.2026 09:30,1,2|:1: the time '05.01.2026 09:30' is not a time such as",
                "time,bid,offer/1767623401,1,2|:2: the time '1767623401' is not a time such as",
                "time,bid,offer/25:00,1,2|:2: the time '25:00' is not a time such as",
                "time,bid,offer/09:30,1,2/2026-01-05 09:31,1,2|:3: the time '2026-01-05 09:31' has a date",
                "time,bid,offer/2026-01-05 14:30:01,1,2|: its times have no zone, and fit the recording better as UTC",
                "time,bid,offer/09:30,one,2|:2: the bid price 'one' is not a number",
                "time,bid,offer/09:30,-1,2|:2: the bid price '-1' is below zero",
                "time,bid,offer/09:30,1,2/23:00,1,x|:3: the offer price 'x' is not a number",
                "09:30,25.02,25.00|:1: the bid 25.02 is above the offer 25.00",
                "250200,100,250000,100|:1: the row has 4 cells and no header, but quotes are time,bid,offer",
                "time,bid,offer,symbol/09:30,1,2,ABC|: no row is of 'XYZ'; the file has 'ABC'"
            })
    void badQuotesGetTheirCause(String lines, String message) {
        assertThatThrownBy(() -> with(PEG).away(lines.replace('/', '\n')).play(BOOK))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("away0.csv" + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-01-06T14:30:00Z,25.00,25.02|its first quote comes after the recording's end",
                "2026-01-02T14:30:00Z,25.00,25.02|its last quote comes over an hour before the recording's start",
                "09:30,250000,250200|Are its prices in dollars?",
                "09:30,25.005,25.015|some prices are off their tick"
            })
    void doubtfulQuotesAreWarnedOf(String row, String warning) {
        assertThat(with(PEG).away(row).play(BOOK).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    private static Named<byte[]> text(String name, String csv) {
        return named(name, csv.getBytes(UTF_8));
    }
}
