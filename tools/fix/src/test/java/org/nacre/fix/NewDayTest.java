package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.fix.store.Timestamps;

/** A client that brings an earlier day's sequence numbers and messages to a new data folder. */
class NewDayTest extends OnAVenue {
    private static final String STALE = "58=stale: it was first sent before this trading day began [Rule 2614]";
    private static final String YESTERDAY = "43=Y|122=" + fromNow(Duration.ofDays(-1)) + "|";

    private static String fromNow(Duration offset) {
        return Timestamps.format(Instant.now().plus(offset));
    }

    @Test
    void yesterdaysRequestsAreRefusedAndTodaysAreRecovered() {
        venue.operate("sell HOUSE 1000 @ 10.00");
        Wire carol = venue.connect("CAROL").resume(7, "34=1");
        carol.expect("35=2|7=1|16=0");
        carol.send("4", YESTERDAY + "34=1|123=Y|36=2");
        carol.order(YESTERDAY + "34=2|11=1|54=1|44=10.00");
        carol.send("G", YESTERDAY + "34=3|11=2|41=1|38=200");
        carol.send("F", YESTERDAY + "34=4|11=3|41=2");
        carol.sequence = 5;
        carol.sendAsWritten("V", YESTERDAY + "262=M|263=1|" + Peer.WHOLE_BOOK + "146=1|55=XYZ");
        carol.order(Peer.again() + "34=6|11=1|54=1|44=10.00|38=30");
        carol.sequence = 8;

        carol.expect("150=8|39=8|11=1|37=NONE|103=0|" + STALE);
        carol.expect("35=9|11=2|434=2|" + STALE);
        carol.expect("35=9|11=3|434=1|" + STALE);
        carol.expect("150=0|11=1|38=30");
        carol.expect("150=2|11=1");
        carol.expectNothing();
        assertThat(venue.type("book")).contains("HOUSE 970");
    }

    @Test
    void theClientIsToldWhyOnEveryRetryAndAfterARestart() throws IOException {
        venue.operate("sell HOUSE 1000 @ 10.00");
        for (String flags : List.of(YESTERDAY, YESTERDAY, YESTERDAY + "43=!|97=Y", "97=Y")) {
            alice.order("11=A|54=1|44=10.00|" + flags);
            alice.expect("150=8|39=8|" + STALE);
        }
        String today = "43=Y|122=" + Timestamps.now();
        try (Served again = new Served(venue.crash("again"))) {
            Wire back = again.logOn("ALICE");
            back.order("11=A|54=1|44=10.00|" + YESTERDAY);
            back.expect("150=8|" + STALE);
            assertThat(again.type("book")).contains("HOUSE 1000");
            back.order("11=B|54=1|44=10.00|" + today);
            back.expect("150=0|11=B");
        }
    }

    @Test
    void aStaleRequestLeavesTodaysOrderOfThatNameAloneAndAlive() {
        alice.order("11=A|54=1|44=10.00");
        alice.expect("150=0|37=1");
        alice.order("11=A|54=2|44=10.00|" + YESTERDAY);
        alice.expect("150=8|39=0|37=1|151=100|" + STALE);
        alice.send("F", "11=C|41=A|" + YESTERDAY);
        alice.expect("35=9|39=0|37=1|" + STALE);
        assertThat(venue.type("book")).contains("1:A 100");
    }

    @ParameterizedTest
    @ValueSource(ints = {-100, -5, 5})
    void aClientIsJudgedByItsOwnClock(int hoursAhead) {
        Duration ahead = Duration.ofHours(hoursAhead);
        Wire carol = venue.connect("CAROL");
        carol.send("A", "98=0|108=30|52=" + fromNow(ahead));
        carol.expect("35=A");
        String now = fromNow(ahead);
        carol.order("11=OLD|54=1|44=9.99|43=Y|52=" + now + "|122=" + fromNow(ahead.minusMinutes(5)));
        carol.expect("150=8|" + STALE);
        carol.order("11=NEW|54=1|44=9.99|43=Y|52=" + now + "|122=" + now);
        carol.expect("150=0");
    }

    @Test
    void aTimeInWholeSecondsCountsFromTheSecondInWhichTheFolderBegan() {
        alice.order("11=A|54=1|44=9.99|43=Y|122=" + Timestamps.now().replaceFirst("\\..*", ""));
        alice.expect("150=0");
    }

    @Test
    void theServerMovesUpToTheNumberThatTheClientExpectsAndLosesNoReport() {
        venue.operate("buy EARLY 100 @ 9.99 port=DAVE");
        String logon = "98=0|108=30|554=open sesame";
        Wire dave = venue.connect("DAVE");
        dave.sequence = 400;
        dave.send("A", logon);
        dave.expect("35=A|34=1");
        dave.expect("35=2");
        dave.expect("150=0|11=EARLY");
        dave.send("5", "58=MsgSeqNum too low, expecting 900 but received 1");
        dave.expect("35=5");
        dave.expectEnd();

        dave = venue.connect("DAVE");
        dave.sequence = 402;
        dave.send("A", logon);
        dave.expect("35=A|34=900");
        dave.expect("35=2|7=1");
        dave.expect("150=0|11=EARLY|97=Y");

        alice.send("5", "58=MsgSeqNum too low, expecting 900 but received 1");
        alice.expect("35=5");
        venue.connect("ALICE").resume(3, "34=3");
    }
}
