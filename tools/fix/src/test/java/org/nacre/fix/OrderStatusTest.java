package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a client is told of an order when it asks, or sends the order again. */
class OrderStatusTest extends OnAVenue {
    private static final String NO_FILL = "|32=0|31=0|1003=-";
    private static final String ORDER = "11=A|54=1|38=300|44=10.00|1=ACC|";
    private static final String PARTLY_FILLED = "11=A|37=1|39=1|14=100|151=200|38=300|6=10.00|1=ACC" + NO_FILL;

    private void enterAndPartlyFill() {
        alice.order(ORDER);
        alice.expect("150=0");
        venue.operate("sell H 100 @ 10.00");
        alice.expect("150=1");
    }

    @Test
    void aDuplicateIsRejectedWithTheLiveOrdersOwnState() {
        enterAndPartlyFill();
        for (String other : List.of("", "38=5|54=2", "55=NOPE", "44=10.001", "38=1.5", "40=3", Peer.again())) {
            alice.order(ORDER + other);
            alice.expect("20=0|150=8|103=6|55=XYZ|54=1|" + PARTLY_FILLED);
        }
        alice.send("H", "11=A");
        alice.expect("20=3|150=1|103=-|58=-|" + PARTLY_FILLED);
        alice.send("F", "11=C|41=A");
        alice.expect("150=4|14=100");
    }

    @Test
    void aPossibleResendGetsTheStatus() {
        enterAndPartlyFill();
        alice.order(ORDER + "97=Y");
        alice.expect("20=3|" + PARTLY_FILLED);
        venue.operate("sell H 300 @ 10.00");
        alice.expect("150=2");
        alice.order(ORDER + "97=Y");
        alice.expect("20=3|39=2|37=1|14=300|151=0" + NO_FILL);
        assertThat(venue.type("book")).contains(":H 100");
    }

    @Test
    void anOrderAnswersToEveryClOrdIdThatItHasHad() {
        enterAndPartlyFill();
        alice.send("G", "11=B|41=A|38=400");
        alice.expect("150=5");
        alice.send("G", "11=C|41=B|38=500");
        alice.expect("150=5");
        alice.send("G", "11=B|41=A|38=400|97=Y");
        alice.expect("20=3|11=B|37=1|39=1|38=500");
        alice.order(ORDER + "97=Y");
        alice.expect("20=3|11=A|37=1|39=1|38=500|151=400|9690=10.00|1138=400");
        alice.send("F", "11=X|41=A");
        alice.expect("35=9|102=1|37=1|39=1");

        alice.send("F", "11=D|41=C");
        alice.expect("150=4");
        for (String name : List.of("A", "B", "C", "D")) {
            alice.send("H", "11=" + name);
            alice.expect("20=3|150=4|39=4|37=1|14=100|151=0|11=" + name);
        }
    }

    @Test
    void aLiveOrderComesBeforeACancelThatBorrowedItsClOrdId() {
        alice.order("11=A|54=1|44=10.00");
        alice.order("11=B|54=1|44=10.00");
        alice.send("F", "11=B|41=A");
        alice.send("H", "11=B");
        alice.expect("150=0");
        alice.expect("150=0");
        alice.expect("150=4");
        alice.expect("20=3|39=0|37=2");
    }

    @Test
    void everyStateIsKnownAlsoAfterARestart() throws IOException {
        alice.order("11=FILLED|54=1|44=10.01");
        alice.order("11=REJECTED|54=1|44=10.005");
        alice.order("11=NOWHERE|54=1|44=10.00|55=NOPE");
        alice.order("11=AWAY|54=1|44=10.05|9303=O");
        alice.send("F", "11=C|41=AWAY");
        alice.order("11=RESTING|54=1|44=9.99|9479=N");
        while (!alice.next().get(11).equals("RESTING")) {
            // The earlier answers.
        }
        venue.operate("snapshot", "sell H 100 @ 10.01");
        alice.expect("150=2");
        try (Served again = new Served(venue.crash("again"))) {
            for (Wire client : List.of(alice, again.logOn("ALICE"))) {
                for (String state : List.of(
                        "11=FILLED|39=2|14=100|151=0|6=10.01",
                        "11=REJECTED|39=8|103=0|37=2",
                        "11=NOWHERE|39=8|103=1|37=NONE",
                        "11=AWAY|39=6|151=100|9690=-",
                        "11=RESTING|39=0|151=100|9690=9.99|1138=0")) {
                    client.send("H", state.substring(0, state.indexOf('|')));
                    client.expect("20=3|" + state + NO_FILL);
                }
            }
        }
    }

    @Test
    void anotherPortsOrderIsUnknownAndAskingUsesUpNoClOrdId() {
        enterAndPartlyFill();
        bob.send("H", "11=A|37=1|55=XYZ|54=1");
        bob.expect("20=3|150=8|39=8|103=5|37=NONE|14=0|151=0|11=A|55=XYZ|54=1|1=-");
        bob.send("H", "11=A");
        bob.expect("20=3|39=8|103=5");
        bob.send("H", "55=XYZ");
        bob.expect("35=3|371=11|373=1");
        bob.order("11=A|54=1|44=9.99|97=Y");
        bob.expect("20=0|150=0");
    }
}
