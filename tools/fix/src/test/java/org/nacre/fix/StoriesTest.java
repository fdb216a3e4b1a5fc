package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import quickfix.MemoryStore;

/** Whole stories, with real QuickFIX/J initiators. */
class StoriesTest {
    @TempDir
    Path temp;

    private Served venue;
    private MemoryStore aliceStore;
    private Initiator alice;
    private Initiator bob;

    @BeforeEach
    void logOn() throws Exception {
        venue = new Served(temp.resolve("data"));
        aliceStore = new MemoryStore();
        alice = new Initiator(venue.port(), "ALICE", aliceStore);
        bob = new Initiator(venue.port(), "BOB", new MemoryStore());
        alice.awaitLogon();
        bob.awaitLogon();
    }

    @AfterEach
    void stop() {
        alice.close();
        bob.close();
        venue.close();
    }

    @Test
    void aLockedBookTradesAtHalfATick() {
        alice.order("11=S1|55=PENNY|54=2|44=0.5000|9479=N");
        alice.expect("150=0|39=0|11=S1|151=100|9690=0.50|1138=0");
        bob.order("11=B1|55=PENNY|54=1|44=0.5005|76=PO");
        bob.expect("150=0|11=B1|9690=0.5005|1138=100");
        alice.expect("150=D|378=3|39=0|11=S1|9690=0.5005");

        bob.order("11=B2|55=PENNY|54=1|44=0.5006");
        bob.expect("150=0|11=B2");
        String filled = "150=2|39=2|32=100|31=0.50055|14=100|151=0|6=0.50055|1003=1";
        Map<Integer, String> buy = bob.expect("11=B2|" + filled);
        Map<Integer, String> sell = alice.expect("11=S1|" + filled);
        assertThat(buy.get(17)).isNotEqualTo(sell.get(17));
        bob.expectNothing();
    }

    @Test
    void aReplaceGivesANewTotalAndANewName() {
        alice.order("11=B1|54=1|38=300|44=10.00|21=1|59=0|1=ACC 7");
        alice.expect("150=0|37=1|59=0|1=ACC 7");
        bob.order("11=S1|54=2|44=10.00");
        alice.expect("150=1|39=1|14=100|151=200");
        bob.order("11=S2|54=2|38=50|44=10.01");
        bob.expect("150=0|11=S1");
        bob.expect("150=2|11=S1");
        bob.expect("150=0|11=S2");

        alice.send("G", "11=B2|41=B1|55=XYZ|54=1|40=2|59=0|38=400|44=10.01");
        alice.expect("150=5|39=1|37=1|11=B2|41=B1|38=400|44=10.01|14=100|151=300");
        alice.expect("150=1|11=B2|32=50|31=10.01|14=150|151=250|6=10.003333");
        alice.send("F", "11=C1|41=B1");
        alice.expect("35=9|434=1|102=1|11=C1|41=B1");
        alice.send("F", "11=C2|41=B2");
        alice.expect("150=4|39=4|37=1|11=C2|41=B2|14=150|151=0|1=ACC 7");
    }

    @Test
    void ordersQueueInAHaltAndMeetAtTheReopening() {
        venue.operate("halt");
        alice.order("11=B1|54=1|44=10.10");
        alice.expect("150=0|9690=-");
        bob.order("11=S0|54=2|44=9.90|59=3");
        assertThat(bob.expect("150=8|39=8|103=0").get(58))
                .startsWith("halted: ")
                .contains("[Rule 2615");
        bob.order("11=S1|54=2|44=9.90");
        bob.expect("150=0");
        venue.operate("resume");
        alice.expectNothing();

        assertThat(venue.type("away 10.00 x 10.03")).contains("1:B1 buys 100 @ 10.015 from 3:S1");
        alice.expect("150=2|31=10.015");
        bob.expect("150=2|31=10.015");
    }

    @Test
    void aClientThatLostItsReportsGetsThemAgainAfterARestart() throws Exception {
        alice.order("11=B1|54=1|44=10.00");
        Map<Integer, String> accepted = alice.expect("150=0|43=-");
        alice.expectNothing();
        bob.order("11=S1|54=2|44=10.00");
        Map<Integer, String> filled = alice.expect("150=2");
        stop();

        venue = new Served(venue.data);
        aliceStore.setNextTargetMsgSeqNum(2);
        alice = new Initiator(venue.port(), "ALICE", aliceStore).awaitLogon();
        for (Map<Integer, String> first : List.of(accepted, filled)) {
            alice.expect("43=Y|34=" + first.get(34) + "|122=" + first.get(52) + "|17=" + first.get(17));
        }
        alice.expectNothing();
    }
}
