package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.fix.store.Timestamps;

/** Every message that these clients read is held to the stock dictionary, and its Text to 63 bytes. */
class PlainFixTest {
    private static final String ORDER = Peer.PLAIN_ORDER + "11=A|54=1|44=10.00|";

    @TempDir
    Path temp;

    private Served venue;
    private Wire alice;

    @BeforeEach
    void open() {
        venue = Served.plain(temp.resolve("data"));
        alice = venue.logOn("ALICE");
    }

    @AfterEach
    void close() {
        venue.close();
    }

    @Test
    void reportsAreTranslatedAsTheyLeaveSoOneFolderServesBothWays() throws IOException {
        alice.order("11=A|54=1|38=500|44=10.00|111=100");
        alice.expect("150=0|59=0|1138=-|9690=-");
        venue.operate("sell H 100 @ 10.00");
        alice.expect("150=1|1003=-");
        alice.expect("150=D|378=4");
        alice.send("2", "7=2|16=0");
        alice.expect("43=Y|150=0|59=0");
        alice.expect("43=Y|150=1");
        alice.expect("43=Y|378=4");
        alice.send("G", "11=B|41=A|38=600|59=0");
        alice.expect("150=5");

        try (Served dialect = new Served(venue.crash("again"))) {
            Wire back = dialect.connect("ALICE").resume(alice.sequence, "34=6");
            back.send("2", "7=2|16=4");
            back.expect("150=0|59=R|1138=100|9690=10.00");
            back.expect("150=1|1003=1");
            back.expect("378=6");
        }
    }

    @Test
    void aLongTextLosesItsRuleAndThenWholeWords() {
        alice.order(ORDER + "55=NOPE");
        alice.expect("58=unknown-symbol: the venue has no symbol 'NOPE' [Rule 2614]");
        alice.order(ORDER + "55=NOT-LISTED-HERE");
        alice.expect("58=unknown-symbol: the venue has no symbol 'NOT-LISTED-HERE'");
        alice.order(ORDER + "55=" + "X".repeat(60));
        alice.expect("58=unknown-symbol: the venue has no symbol...");

        Wire stranger = venue.connect("NOBODY");
        stranger.send("A", "98=0|108=30");
        stranger.expect("35=5");
        alice.write("8=FIX.4.2\u00019=99999\u0001");
        alice.expect("35=5");
    }

    @Test
    void aHeaderTagInTheBodyOrAWrongCountIsRejectedByItsTag() {
        alice.sendAsWritten("D", ORDER + "50=TRADER");
        alice.expect("35=3|45=2|371=50");
        String header = "49=ALICE|56=NACRE|34=" + alice.sequence++ + "|52=" + Timestamps.now() + "|";
        alice.write(Wire.frame(("35=D|" + ORDER + header).replace('|', '\u0001')));
        alice.expect("35=3|45=3|371=49");
        for (String group :
                new String[] {"386=3|336=PRE|336=POST", "386=1|336=PRE|336=POST", "386=1", "386=0|336=PRE"}) {
            alice.sendAsWritten("D", ORDER + group);
            alice.expect("35=3|371=386");
        }
        alice.sendAsWritten("V", "262=M|263=0|" + Peer.WHOLE_BOOK + "146=2|55=XYZ");
        alice.expect("35=3|371=146");
        alice.sendAsWritten("D", ORDER + "386=2|336=PRE|336=POST|78=0");
        alice.expect("150=0");
        alice.expectNothing();
    }

    @ParameterizedTest
    @ValueSource(ints = {-125, 125})
    void aSendingTimeThatIsFarOffEndsTheSession(int seconds) {
        alice.order(ORDER + "52=" + Timestamps.format(Instant.now().plusSeconds(seconds * 4 / 5)) + "7");
        alice.expect("150=0|34=2");
        String farOff = "52=" + Timestamps.format(Instant.now().plusSeconds(seconds));
        alice.order(ORDER + "11=B|" + farOff);
        alice.expect("35=3|373=10|45=3");
        alice.expect("35=5");
        alice.send("5", "");
        alice.expectEnd();
        assertThat(venue.type("book")).doesNotContain(":B");

        Wire late = venue.connect("ALICE");
        late.send("A", "98=0|108=30|141=Y|" + farOff);
        assertThat(late.expect("35=5").get(58)).contains("SendingTime");
        late.expectEnd();
        venue.connect("ALICE").resume(5, "34=5");
    }
}
