package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogonTest extends OnAVenue {
    private static final List<String> FLAWS = List.of(
            "52=noon",
            "52=!",
            "58=",
            "141=X",
            "34=0",
            "34=!",
            "34=x",
            "43=Y",
            "43=X",
            "43=Y|122=29990101-00:00:00",
            "0=1",
            "56=!",
            "108=x");

    @Test
    void otherLogonsAreRefused() {
        for (String bad : List.of("49=MALLORY", "49=default", "49=carol", "56=OTHER", "108=!", "108=-1", "98=1")) {
            Wire stranger = venue.connect("CAROL");
            stranger.send("A", "98=0|108=30|" + bad);
            stranger.expect("35=5");
            stranger.expectEnd();
        }
        Wire second = venue.connect("ALICE");
        second.send("A", "98=0|108=30|141=Y");
        second.expectEnd();
        Wire hasty = venue.connect("CAROL");
        hasty.order("11=A|54=1|44=10.00");
        hasty.expectEnd();
        alice.expectNothing();
        venue.connect("CAROL").resume(1, "34=1");
    }

    @Test
    void aWrongPasswordChangesNothingAndNoPasswordIsKept() throws IOException {
        Wire dave = venue.connect("DAVE");
        dave.send("A", "98=0|108=30|554=open sesame");
        dave.expect("35=A|554=-");
        dave.logOut();
        for (String guess : List.of("", "554=open sesame!", "95=4|96=open")) {
            Wire stranger = venue.connect("DAVE");
            stranger.send("A", "98=0|108=30|141=Y|" + guess);
            stranger.expect("35=5");
            stranger.expectEnd();
        }
        dave = venue.connect("DAVE");
        dave.sequence = 3;
        dave.send("A", "98=0|108=30|95=11|96=open sesame");
        dave.expect("35=A|34=3");
        assertThat(venue.type("port DAVE password=\"open sesame\"")).contains("belong in the venue file");
        assertThat(Files.readString(venue.data.resolve("journal.nacre")) + venue.said)
                .doesNotContain("sesame");
    }

    @Test
    void anotherVersionIsToldWhichIsSpoken() {
        for (String version : List.of("FIX.4.4", "FIX.4.0", "FIXT.1.1")) {
            Wire carol = venue.connect("CAROL");
            carol.write(Wire.frame(
                    version, "35=A|49=CAROL|56=NACRE|34=1|52=20260105-15:00:00|98=0|108=30|".replace('|', '\u0001')));
            assertThat(carol.expect("35=5").get(58)).contains("FIX.4.2");
            carol.expectEnd();
            assertThat(venue.await(line -> line.contains(version)))
                    .contains("CAROL")
                    .hasLineCount(1);
        }
    }

    @Test
    void aNumberThatIsTooLowIsToldBothNumbers() {
        alice.logOut();
        Wire early = venue.connect("ALICE");
        early.send("A", "98=0|108=30");
        early.expect("35=5|58=MsgSeqNum too low, expecting 3 but received 1");
        early.expectEnd();
        assertThat(venue.await(line -> line.contains("too low"))).contains("ALICE", "expecting 3", "received 1");
        venue.connect("ALICE").resume(3, "34=3");
    }

    @Test
    void aRefusedLogonChangesNothing() throws IOException {
        alice.order("11=A|54=1|44=10.00");
        alice.expect("150=0|34=2");
        alice.logOut();
        String journal = Files.readString(venue.data.resolve("journal.nacre"));
        for (String flaw : FLAWS) {
            Wire flawed = venue.connect("ALICE");
            flawed.send("A", "98=0|108=30|141=Y|" + flaw);
            assertThat(flawed.expect("35=5")).as(flaw).containsKey(58);
            flawed.expectEnd();
        }
        assertThat(venue.data.resolve("journal.nacre")).hasContent(journal);
        alice = venue.connect("ALICE").resume(4, "34=4");
        alice.send("2", "7=2|16=2");
        alice.expect("34=2|43=Y|11=A");
    }

    @Test
    void norDoesOneThatAsksForAResetInTheMiddleOfASession() {
        alice.order("11=A|54=1|44=10.00");
        alice.expect("150=0|34=2");
        for (String flaw : FLAWS) {
            int next = alice.sequence;
            alice.send("A", "98=0|108=30|141=Y|34=1|" + flaw);
            alice.expect("35=5");
            alice.expectEnd();
            alice = venue.connect("ALICE").resume(next, "141=-");
            alice.send("2", "7=2|16=2");
            alice.expect("34=2|43=Y|11=A");
        }
    }

    @Test
    void aGarbledLogonEndsTheConnection() {
        Wire carol = venue.connect("CAROL");
        carol.write(carol.message("A", "98=0|108=30").replace("108=30", "108=31"));
        carol.expectEnd();
    }
}
