package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SessionTest extends OnAVenue {
    @Test
    void whatFixForbidsGetsAReject() {
        String[][] cases = {
            {"11=!", "11", "1"}, {"38=!", "38", "1"}, {"40=!", "40", "1"}, {"54=!", "54", "1"},
            {"55=!", "55", "1"}, {"528=!|47=G", "47", "5"}, {"60=!", "60", "1"}, {"52=noon", "52", "6"},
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
        alice.expect("35=3|372=V|371=263|373=1");
        alice.expectNothing();
    }

    @Test
    void aGarbledMessageIsIgnoredAndItsNumberStaysFree() {
        String order = alice.message("D", Peer.PLAIN_ORDER + "11=A|54=1|44=10.00");
        alice.sequence--;
        String length = order.split("\u0001")[1];
        for (String garbled : List.of(
                "GET / HTTP/1.1\r\n\r\n",
                "8=FI",
                "8=FIX.4.2",
                "8=FIX.4.2\u00019=" + "0".repeat(100),
                order.replace("11=A", "11=B"),
                order.replaceFirst("10=\\d+\u0001$", "10=0\u0001"),
                order.replace(length, "9=30"),
                order.replace(length, "9=" + (order.length() - 10)),
                order.replace(length, "9=8000"),
                order.replace(length + "\u000135=D", "35=D\u0001" + length),
                "35=D\u0001" + order.replace("35=D\u0001", ""),
                Wire.frame("34=2\u000135=0\u000149=ALICE\u000156=NACRE\u0001"),
                Wire.frame("35=D\u0001what\u0001"))) {
            alice.write(garbled);
            alice.expectNothing();
        }
        assertThat(venue.type("book")).doesNotContain(":A", ":B");
        assertThat(venue.said).contains("ignored what ALICE sent: CheckSum (10) is wrong");

        alice.write(alice.message("D", Peer.PLAIN_ORDER + "11=A|54=1|44=10.00").replace("11=A", "11=B"));
        alice.send("0", "");
        alice.expect("35=2|7=" + (alice.sequence - 2));
    }

    @Test
    void whatCannotBePassedOverEndsOnlyItsOwnConnection() {
        String header = "35=0\u000149=CAROL\u000156=NACRE\u000152=20260105-15:00:00\u000134=";
        Map<String, String> cases = Map.of(
                Wire.frame("FIX.4.4", header + "2\u0001"),
                "must be FIX.4.2",
                "8=FIX.4.2\u00019=2000000000\u000135=D\u0001",
                "over 8192",
                Wire.frame(header + "x\u0001"),
                "is not a number",
                Wire.frame(header + "1\u0001"),
                "too low, expecting 2 but received 1");
        cases.forEach((bytes, why) -> {
            Wire carol = venue.logOn("CAROL");
            carol.write(bytes);
            assertThat(carol.expect("35=5").get(58)).contains(why);
            carol.expectEnd();
            alice.expectNothing();
            assertThat(venue.said)
                    .filteredOn(line -> line.contains(why))
                    .singleElement()
                    .asString()
                    .contains("CAROL");
        });
    }

    @Test
    void aBadHeaderGetsARejectAndTheSessionGoesOn() {
        String[][] cases = {
            {"49=!", "49", "1"},
            {"49=", "49", "4"},
            {"56=!", "56", "1"},
            {"56=", "56", "4"},
            {"52=!", "52", "1"},
            {"52=", "52", "4"},
            {"35=", "35", "4"},
            {"43=", "43", "4"},
            {"43=maybe", "43", "6"},
            {"43=Y", "122", "1"},
            {"43=Y|122=noon", "122", "6"},
            {Peer.again() + "52=!", "52", "1"},
        };
        for (String type : List.of("0", "D")) {
            for (String[] bad : cases) {
                int sequence = alice.sequence;
                alice.send(type, (type.equals("D") ? Peer.PLAIN_ORDER + "11=A|54=1|44=10.00|" : "") + bad[0]);
                alice.expect("35=3|45=" + sequence + "|371=" + bad[1] + "|373=" + bad[2]);
            }
        }
        for (String unnumbered : List.of("34=!|373=1", "34=|373=4")) {
            alice.send("0", unnumbered.substring(0, unnumbered.indexOf('|')));
            alice.sequence--;
            alice.expect("35=3|45=0|371=34|" + unnumbered.substring(unnumbered.indexOf('|')));
        }
        alice.expectNothing();
        assertThat(venue.type("book")).doesNotContain(":A");
    }

    @Test
    void theDialectLetsThroughWhatPlainFixWouldNot() {
        alice.sendAsWritten("D", Peer.PLAIN_ORDER + "11=A|54=1|44=10.00|50=TRADER");
        alice.expect("150=0|11=A");
        alice.sendAsWritten("D", Peer.PLAIN_ORDER + "11=B|54=1|44=10.00|386=3|336=PRE|336=POST");
        alice.expect("150=0|11=B");
        alice.order("11=C|54=1|44=10.00|52=20200101-00:00:00");
        alice.expect("150=0|11=C");
    }

    @Test
    void anUnsupportedMessageIsRejectedByItsOwnId() {
        Map.of("R", "131=Q1", "e", "324=Q1|55=XYZ", "g", "335=Q1", "E", "66=Q1", "U7", "11=Q1")
                .forEach((type, fields) -> {
                    alice.send(type, fields);
                    alice.expect("35=j|380=3|379=Q1|372=" + type);
                });
        alice.send("U7", "");
        alice.expect("35=j|379=-");
    }

    @Test
    void aClientsOwnRejectGoesToTheConsoleOnOneLine() {
        alice.send("3", "45=17|371=1003|58=Invalid tag\nnumber");
        alice.send("j", "45=18|372=8|380=0");
        alice.expectNothing();
        venue.await("ALICE rejected a message: 45=17 371=1003 58=Invalid tag\\u000anumber"::equals);
        venue.await("ALICE rejected a message: 45=18 372=8"::equals);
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
        alice.order(Peer.again() + "34=2|11=LOST|54=1|44=10.00");
        alice.send("4", Peer.again() + "34=3|123=Y|36=4");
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
        alice.order(Peer.again() + "34=2|11=FIRST|54=1|44=10.00");
        alice.expect("150=0|11=FIRST");

        alice.expect("35=2|7=3|16=0");
        alice.order(Peer.again() + "34=3|11=SECOND|54=1|44=10.00");
        alice.expect("150=0|11=SECOND");
        alice.expect("150=0|11=LATE");
    }

    @Test
    void aPossibleDuplicateMustSayWhenItWasFirstSentEvenIfItsNumberWasSeen() {
        alice.order("11=A|54=1|44=10.00");
        alice.expect("150=0");
        alice.order("11=A|54=1|44=10.00|34=2|43=Y");
        alice.sequence = 3;
        alice.expect("35=3|45=2|371=122|373=1");
        alice.expectNothing();
    }

    @Test
    void anOrderIsAnsweredBeforeALaterMessageEndsTheSession() {
        alice.write(alice.message("D", Peer.PLAIN_ORDER + "11=A|54=1|44=10.00") + alice.message("0", "34=1"));
        alice.expect("150=0");
        alice.expect("35=5");
    }

    @Test
    void aPossibleDuplicateDoesNotTradeTwice() {
        venue.operate("sell HOUSE 1000 @ 10.00");
        String order = "11=A|54=1|44=10.00|";
        alice.order(order);
        alice.expect("150=0");
        alice.expect("150=2");
        alice.order(order + Peer.again() + "34=2");
        alice.sequence = 3;
        alice.expectNothing();
        alice.order(order + Peer.again());
        alice.expect("150=8|103=6|39=2|37=2|14=100|32=0");
        alice.order(order + "97=Y");
        alice.expect("20=3|39=2|37=2|14=100|32=0");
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
