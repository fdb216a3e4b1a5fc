package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrdersTest extends OnAVenue {
    private static final String DISCONNECTED = "disconnected: the port has cancel-on-disconnect [Rule 2614(e)]";

    @Test
    void eachTagBecomesItsInstruction() throws IOException {
        String[][] cases = {
            {"59=0", "buy # 100 @ 9.96"},
            {"59=3|38=100.0|44=9.960000000", "buy # 100 @ 9.96 ioc"},
            {"59=4", "buy # 100 @ 9.96 fok"},
            {"40=1|44=0|59=0", "buy # 100 @ market"},
            {"40=1|44=!|9400=PAC|9303=O", "buy # 100 @ market rho pac"},
            {"54=5|44=10.04", "sell # 100 @ 10.04 short"},
            {"54=6|44=10.04", "sell # 100 @ 10.04 short-exempt"},
            {"40=P|18=M|9479=N", "buy # 100 @ 9.96 midpoint"},
            {"40=P|18=m", "buy # 100 @ 9.96 midpoint not-when-locked"},
            {"40=P|18=R|211=-0.01", "buy # 100 @ 9.96 primary-peg offset=-0.01"},
            {"40=P|18=r", "buy # 100 @ 9.96 primary-peg not-when-locked"},
            {"18=f|76=PO", "buy # 100 @ 9.96 post-only iso"},
            {"9479=N|110=50|9110=2", "buy # 100 @ 9.96 hidden min=50 aggregate"},
            {"38=500|111=100|7947=M", "buy # 500 @ 9.96 floor=100 slide=multiple"},
            {"7947=C|9478=0.25", "buy # 100 @ 9.96 slide=once-unless-crossed collar=0.25"},
            {"7947=N|9478=-1|9303=O|9400=P", "buy # 100 @ 9.96 slide=none route"},
            {"9481=Y|9482=R", "buy # 100 @ 9.96 retail identify=yes"},
            {"9481=Y|9482=N", "buy # 100 @ 9.96 retail identify=no"},
            {"7928=N", "buy # 100 @ 9.96 stp=newest"},
            {"7928=OF", "buy # 100 @ 9.96 stp=oldest stp-level=firm"},
            {"7928=BP#1", "buy # 100 @ 9.96 stp=both stp-level=parent stp-group=\"#1\""},
            {"7947=D|9110=1|110=0|9303=N|9479=Y|9481=N|21=1|100=X|5001=?", "buy # 100 @ 9.96"},
        };
        Wire carol = venue.logOn("CAROL");
        for (int i = 0; i < cases.length; i++) {
            carol.order("54=1|44=9.96|11=T" + i + "|" + cases[i][0]);
            while (!carol.next().get(11).equals("T" + i)) {
                // An earlier order's end.
            }
            assertThat(Files.readString(venue.data.resolve("journal.nacre")))
                    .contains("\n" + cases[i][1].replaceFirst("#", (i + 1) + ":T" + i) + " port=CAROL # ");
        }
    }

    @Test
    void aRejectGivesTheReasonAndTheRule() {
        String[][] cases = {
            {"55=NOPE", "1", "unknown-symbol"},
            {"38=0", "0", "invalid-quantity"},
            {"38=1.5", "0", "invalid-quantity"},
            {"38=99999999999999999999999", "0", "invalid-quantity"},
            {"44=10.005", "0", "invalid-price"},
            {"44=10.0000001", "0", "invalid-price"},
            {"44=-1", "0", "invalid-price"},
            {"44=!", "0", "invalid-price"},
            {"40=1|59=3", "0", "invalid-price"},
            {"44=12.00", "0", "limit-price-protection"},
            {"76=PO|59=3", "0", "incompatible"},
            {"40=1|44=!", "0", "incompatible"},
            {"59=5", "0", "incompatible"},
            {"59=1", "0", "incompatible"},
            {"40=3", "0", "incompatible"},
            {"54=8", "0", "incompatible"},
            {"40=P", "0", "incompatible"},
            {"40=P|18=M R", "0", "incompatible"},
            {"40=P|18=M|9479=Y", "0", "incompatible"},
            {"9303=R", "0", "incompatible"},
            {"9478=99999999999", "0", "incompatible"},
            {"11=" + "x".repeat(129), "0", "incompatible"},
            {"9481=Y", "0", "not-retail-member"},
        };
        for (String[] bad : cases) {
            alice.order("11=A|54=1|44=10.00|" + bad[0]);
            assertThat(alice.expect("35=8|150=8|39=8|151=0|14=0|103=" + bad[1]).get(58))
                    .as(bad[0])
                    .matches(bad[2] + ": .+ \\[Rule \\d+.*]");
        }
        assertThat(venue.type("book XYZ")).doesNotContain(":A");
    }

    @Test
    void clOrdIdsBelongToTheirPort() {
        alice.order("11=X|54=1|44=10.00");
        alice.expect("150=0|37=1");
        bob.send("F", "11=C|41=X|37=1");
        bob.expect("35=9|102=1|37=NONE|39=8|434=1");
        bob.send("G", "11=R|41=X|38=50");
        bob.expect("35=9|102=1|434=2");
        bob.order("11=X|54=1|44=9.99");
        bob.expect("150=0|37=2");
        alice.order("11=X|54=1|44=9.98");
        alice.expect("150=8|103=6|37=1|39=0");

        alice.send("F", "11=C|41=X");
        alice.expect("150=4|37=1");
        alice.send("F", "11=C2|41=X");
        alice.expect("35=9|102=0|37=1|39=4");
        alice.order("11=X|54=1|44=9.98");
        alice.expect("150=0|37=3");
        bob.expectNothing();
    }

    @Test
    void aRefusedReplaceLeavesTheOrderAndItsName() {
        alice.order("11=A|54=1|44=10.00|9479=N");
        alice.order("11=B|54=1|44=9.99");
        alice.expect("150=0");
        alice.expect("150=0");
        for (String bad : new String[] {"44=10.001", "11=B", "54=2", "55=PENNY", "59=3", "9479=Y", "76=PO", "40=1"}) {
            alice.send("G", "11=A2|41=A|38=100|" + bad);
            assertThat(alice.expect("35=9|434=2|102=2|39=0|37=1|41=A").get(58)).contains("[Rule ");
        }
        alice.send("G", Peer.PLAIN_ORDER + "11=A2|41=A|54=1|38=60|9479=N|7947=D");
        alice.expect("150=5|39=5|38=60|151=60|44=10.00");
    }

    @Test
    void aCancelMayCallAShortSaleASellButNotABuy() {
        alice.order("11=A|54=5|44=10.04");
        alice.expect("150=0|54=5");
        alice.send("F", "11=C|41=A|54=1");
        alice.expect("35=9|102=2");
        alice.send("F", "11=C|41=A|54=2");
        alice.expect("150=4");
    }

    @Test
    void aReplaceToWhatIsFilledCancels() {
        alice.order("11=A|54=1|44=10.00");
        alice.expect("150=0");
        bob.order("11=S|54=2|38=40|44=10.00");
        alice.expect("150=1");
        alice.send("G", "11=A2|41=A|38=40");
        alice.expect("150=4|11=A2|41=A|14=40|151=0");
    }

    @Test
    void anOrderIsRestatedWhenItMovesOrIsRefilled() {
        alice.order("11=A|54=1|44=10.08|7947=M|38=500|111=100");
        alice.expect("150=0|44=10.08|9690=10.05|1138=100");
        venue.operate("away 9.95 x 10.07");
        alice.expect("150=D|378=3|39=0|44=10.08|9690=10.07|151=500");
        bob.order("11=S|54=2|44=10.07");
        alice.expect("150=1|31=10.07");
        alice.expect("150=D|378=6|39=1|1138=100|151=400");
    }

    @Test
    void whatRestsAwayFromItsLimitAfterAFillIsRestated() {
        bob.order("11=S|54=2|38=40|44=10.02");
        bob.expect("150=0");
        alice.order("11=A|54=1|44=10.08");
        alice.expect("150=0|9690=-");
        alice.expect("150=1|32=40");
        alice.expect("150=D|378=3|9690=10.05|1138=60");
    }

    @Test
    void selfTradePreventionDecrements() {
        alice.order("11=A|54=1|38=300|44=10.00|7928=D");
        alice.expect("150=0");
        alice.order("11=B|54=2|44=10.00|7928=D");
        alice.expect("150=0|11=B");
        assertThat(Stream.of(alice.next(), alice.next())
                        .map(report -> "%s %s %s %s %s"
                                .formatted(
                                        report.get(11),
                                        report.get(150),
                                        report.get(378),
                                        report.get(38),
                                        report.get(151))))
                .containsExactlyInAnyOrder("A D 5 200 200", "B 4 null 100 0");
    }

    @Test
    void aCancelWaitsForRoutedShares() {
        alice.order("11=A|54=1|44=10.05|9303=O");
        alice.expect("150=0");
        alice.send("G", "11=R|41=A|38=50");
        assertThat(alice.expect("35=9|102=2").get(58)).startsWith("order-routed");
        alice.send("F", "11=C|41=A");
        alice.expect("150=6|39=6|11=C|41=A|151=100");
        alice.send("F", "11=C2|41=A");
        alice.expect("35=9|102=3|39=6");
        venue.operate("away-fill A 30 @ 10.05");
        alice.expect("150=1|39=6|11=A|41=-|32=30|30=AWAY");
        venue.operate("away-return 1");
        alice.expect("150=4|11=C|41=A|14=30|151=0");
    }

    @Test
    void aFillThatBeatsACancelMakesItTooLate() {
        alice.order("11=A|54=1|44=10.05|9303=O");
        alice.expect("150=0");
        alice.send("F", "11=C|41=A");
        alice.expect("150=6");
        venue.operate("away-fill 1:A 100 @ 10.04");
        alice.expect("150=2|39=2|11=A|6=10.04");
        alice.expect("35=9|11=C|41=A|102=0|39=2");
    }

    @Test
    void theLargestOrderHasTheRightAverage() {
        venue.operate("symbol BIG", "sell H1 1 @ 9999999.99", "sell H2 999999999 @ 10000000");
        alice.order("11=A|55=BIG|54=1|38=1000000000|44=10000000");
        alice.expect("150=0");
        alice.expect("150=1|6=9999999.99");
        alice.expect("150=2|14=1000000000|6=10000000.00");
    }

    @Test
    void theCloseExpiresOrders() {
        alice.order("11=A|54=1|44=10.00");
        alice.expect("150=0");
        venue.operate("at 16:00");
        alice.expect("150=C|39=C|11=A|151=0");
        alice.order("11=B|54=1|44=10.00");
        alice.expect("150=8|103=2");
    }

    @Test
    void cancelOnDisconnectIsPerPort() {
        Wire carol = venue.logOn("CAROL");
        carol.order("11=C|54=1|44=10.00");
        carol.expect("150=0");
        alice.order("11=A|54=1|44=9.99");
        alice.expect("150=0");
        alice.logOut();
        carol.close();
        venue.await("CAROL is disconnected"::equals);
        assertThat(venue.type("book XYZ")).contains("2:A").doesNotContain("1:C");
        venue.logOn("CAROL").expect("150=4|11=C|97=-|58=" + DISCONNECTED);
    }

    @Test
    void aCancelOnDisconnectThatWaitsForRoutedSharesStillNamesTheDisconnect() throws IOException {
        Wire carol = venue.logOn("CAROL");
        carol.order("11=C|54=1|44=10.05|9303=O");
        carol.expect("150=0");
        carol.logOut();
        venue.operate("snapshot");
        try (Served again = new Served(venue.crash("again"))) {
            again.operate("away-return C");
            carol = again.logOn("CAROL");
            carol.expect("150=6|58=" + DISCONNECTED);
            carol.expect("150=4|58=" + DISCONNECTED);
        }
    }

    @Test
    void timeInForceAndCapacityHaveDefaults() throws IOException {
        String[][] cases = {
            {"59=!", "tif=0 capacity=A"},
            {"528=!", "tif=R capacity=A"},
            {"528=!|47=P", "tif=R capacity=P"},
            {"528=!|47=R", "tif=R capacity=R"},
            {"528=!|47=I", "tif=R capacity=A"},
            {"528=!|47=C", "tif=R capacity=P"},
            {"528=P|47=A", "tif=R capacity=P"},
        };
        for (int i = 0; i < cases.length; i++) {
            alice.order("54=1|44=9.96|11=T" + i + "|" + cases[i][0]);
            alice.expect("150=0|151=100|59=" + cases[i][1].charAt("tif=".length()));
            assertThat(Files.readString(venue.data.resolve("journal.nacre"))).contains("id=T" + i + " " + cases[i][1]);
            alice.send("G", Peer.PLAIN_ORDER + "54=1|44=9.97|11=U" + i + "|41=T" + i + "|" + cases[i][0]);
            alice.expect("150=5");
        }
    }

    @Test
    void aReplaceCannotChangeTheCapacityOrTheAccount() throws IOException {
        alice.order("11=A|54=1|44=10.00|528=P|1=ACC");
        alice.order("11=B|54=1|44=10.00|528=!");
        alice.expect("150=0");
        alice.expect("150=0");
        venue.operate("snapshot");
        try (Served again = new Served(venue.crash("again"))) {
            for (Wire client : List.of(alice, again.logOn("ALICE"))) {
                for (String change : List.of("41=A|528=A", "41=A|47=A", "41=A|1=OTHER", "41=B|528=R", "41=B|1=ACC")) {
                    client.send("G", "11=NEW|38=50|" + change);
                    assertThat(client.expect("35=9|434=2|102=2|39=0").get(58))
                            .contains(change.contains("|1=") ? "Account" : "capacity");
                }
                client.send("G", "11=A2|41=A|38=50");
                client.expect("150=5|1=ACC");
                client.send("G", "11=A3|41=A2|38=40|47=P|1=ACC");
                client.expect("150=5|1=ACC");
            }
        }
    }
}
