package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SessionTest extends OnAVenue {
    private static final String AGAIN = "43=Y|122=20200101-00:00:00|";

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
    void whatFixForbidsGetsAReject() {
        String[][] cases = {
            {"11=!", "11", "1"}, {"38=!", "38", "1"}, {"40=!", "40", "1"}, {"54=!", "54", "1"},
            {"55=!", "55", "1"}, {"59=!", "59", "1"}, {"60=!", "60", "1"}, {"528=!", "528", "1"},
            {"52=!", "52", "1"}, {"11=", "11", "4"}, {"54=Z", "54", "5"}, {"528=X", "528", "5"},
            {"18=z", "18", "5"}, {"7928=X", "7928", "5"}, {"7947=X", "7947", "5"}, {"38=ten", "38", "6"},
            {"44=1e1", "44", "6"}, {"60=noon", "60", "6"}, {"0=x", "-", "0"},
        };
        for (String[] bad : cases) {
            int sequence = alice.sequence;
            alice.order("11=A|54=1|44=10.00|" + bad[0]);
            alice.expect("35=3|45=" + sequence + "|372=D|373=" + bad[2] + (bad[1].equals("-") ? "" : "|371=" + bad[1]));
        }
        alice.write(Wire.frame("35=D|49=ALICE|56=NACRE|34=%d|52=20260105-15:00:00|11=A|11=B|"
                .formatted(alice.sequence++)
                .replace('|', '\u0001')));
        alice.expect("35=3|371=11");
        alice.send("ZZ", "");
        alice.expect("35=3|373=11");
        alice.send("V", "262=1");
        alice.expect("35=j|372=V|380=3");
        alice.expectNothing();
    }

    @Test
    void aGarbledOrOversizedMessageEndsOnlyItsOwnConnection() {
        String good = venue.connect("CAROL").message("0", "34=2");
        Map<String, String> cases = Map.of(
                "GET / HTTP/1.1\r\n\r\n",
                "must begin with",
                good.replace("FIX.4.2", "FIX.4.4"),
                "must begin with",
                "8=FIX.4.2\u00019=2000000000\u000135=D\u0001",
                "over 8192",
                "8=FIX.4.2\u00019=" + "0".repeat(100),
                "no length",
                good.replace("35=0", "35=1"),
                "CheckSum (10) is wrong",
                good.replace("35=0", "35=00"),
                "does not end at",
                Wire.frame("35=D\u0001what\u0001"),
                "garbled",
                Wire.frame("35=0\u000149=CAROL\u000156=NACRE\u000134=x\u0001"),
                "MsgSeqNum");
        cases.forEach((bytes, why) -> {
            Wire carol = venue.logOn("CAROL");
            carol.write(bytes);
            assertThat(carol.expect("35=5").get(58)).contains(why);
            carol.expectEnd();
            alice.expectNothing();
        });
    }

    @Test
    void aClientCannotSpeakForAnother() {
        bob.order("49=ALICE|11=A|54=1|44=10.00");
        bob.expect("35=3|373=9");
        bob.expect("35=5");
        alice.expectNothing();
    }

    @Test
    void aMessageMayComeAByteAtATimeOrWithTheEndOfTheStream() throws IOException {
        (alice.message("D", Peer.PLAIN_ORDER + "11=A|54=1|44=10.00") + "\r\n")
                .chars()
                .forEach(one -> alice.write(Character.toString(one)));
        alice.expect("150=0|11=A");
        alice.order("11=B|54=1|44=10.00");
        alice.finishWriting();
        alice.expect("150=0|11=B");
        alice.expectEnd();
    }

    @Test
    void aResendHasTheReportsAndFillsTheGaps() {
        alice.order("11=A|54=1|44=10.00");
        Map<Integer, String> first = alice.expect("34=2");
        alice.expectNothing();
        alice.expectNothing();
        alice.order("11=B|54=1|44=10.00|55=NOPE");
        alice.expect("34=5|150=8");
        alice.expectNothing();

        alice.send("2", "7=1|16=0");
        alice.expect("35=4|34=1|36=2|123=Y|43=Y");
        alice.expect("34=2|43=Y|11=A|17=" + first.get(17) + "|122=" + first.get(52));
        alice.expect("35=4|34=3|36=5");
        alice.expect("34=5|43=Y|11=B");
        alice.expect("35=4|34=6|36=7");
        alice.send("2", "7=3|16=3");
        alice.expect("35=4|34=3|36=4");
        alice.send("2", "7=50|16=0");
        alice.expectNothing();
    }

    @Test
    void aGapInTheClientsNumbersIsAskedFor() {
        alice.sequence = 4;
        alice.order("11=LATE|54=1|44=10.00");
        alice.expect("35=2|7=2|16=0");
        alice.order(AGAIN + "34=2|11=LOST|54=1|44=10.00");
        alice.send("4", AGAIN + "34=3|123=Y|36=4");
        alice.expect("150=0|11=LOST");
        alice.expect("150=0|11=LATE");

        alice.send("4", "34=5|36=900000000");
        alice.sequence = 900_000_000;
        alice.expectNothing();
        alice.send("0", "34=7");
        assertThat(alice.expect("35=5").get(58)).contains("too low");
    }

    @Test
    void aMessageThatIsLostFromAResendIsAskedForAgain() {
        alice.sequence = 4;
        alice.order("11=LATE|54=1|44=10.00");
        alice.expect("35=2|7=2|16=0");
        alice.order(AGAIN + "34=2|11=FIRST|54=1|44=10.00");
        alice.expect("150=0|11=FIRST");

        alice.expect("35=2|7=3|16=0");
        alice.order(AGAIN + "34=3|11=SECOND|54=1|44=10.00");
        alice.expect("150=0|11=SECOND");
        alice.expect("150=0|11=LATE");
    }

    @Test
    void aPossibleDuplicateDoesNotTradeTwice() {
        venue.operate("sell HOUSE 1000 @ 10.00");
        String order = "11=A|54=1|44=10.00|";
        alice.order(order);
        alice.expect("150=0");
        alice.expect("150=2");
        alice.order(order + AGAIN + "34=2");
        alice.sequence = 3;
        alice.expectNothing();
        for (String flag : List.of(AGAIN, "97=Y")) {
            alice.order(order + flag);
            alice.expect("150=8|103=6");
        }
        assertThat(venue.type("book")).contains("HOUSE 900");

        alice.order("11=NEW|54=1|44=10.00|97=Y");
        alice.expect("150=0");
    }

    @Test
    void reportsMadeWhileAClientWasAwayFollowItsLogonOnce() {
        alice.order("11=A|54=1|38=200|44=10.00");
        alice.expect("150=0");
        alice.logOut();
        venue.operate("sell H 100 @ 10.00");
        alice = venue.connect("ALICE").resume(4, "34=4");
        alice.expect("34=5|150=1|43=-");
        alice.logOut();
        venue.operate("sell H 100 @ 10.00");
        alice = venue.logOn("ALICE");
        alice.expect("34=2|150=2|97=-");
        alice.expectNothing();
    }

    @Test
    void aSilentClientIsTestedAndThenDropped() {
        Wire carol = venue.connect("CAROL");
        carol.send("A", "98=0|108=1");
        carol.expect("35=A|108=1");
        while (carol.next().get(35).equals("0")) {
            // Heartbeats come first.
        }
        venue.await("CAROL is disconnected"::equals);
    }

    @Test
    void quittingLogsTheClientsOut() {
        venue.operate("quit");
        alice.expect("35=5|58=the exchange is stopping");
        alice.send("5", "");
        alice.expectEnd();
    }
}
