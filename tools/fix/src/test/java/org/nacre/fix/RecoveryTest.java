package org.nacre.fix;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.nacre.scenario.io.BadInputException;

class RecoveryTest extends OnAVenue {
    private static Path journal(Path data) {
        return data.resolve("journal.nacre");
    }

    private void rest(String clOrdId) {
        alice.order("11=" + clOrdId + "|54=1|44=10.00");
        alice.expect("150=0");
    }

    /** Returns a crashed folder whose journal was then edited. */
    private Path crashAndEdit(String name, UnaryOperator<String> edit) throws IOException {
        Path data = venue.crash(name);
        Files.writeString(journal(data), edit.apply(Files.readString(journal(data))));
        return data;
    }

    private static void assertRefused(Path data, String venueText, String message) throws IOException {
        String before = Files.readString(journal(data));
        assertThatThrownBy(() -> new Served(data, venueText))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(journal(data)).hasContent(before);
    }

    @Test
    void aRestartGoesOnFromTheSnapshotAndTheTail() throws IOException {
        rest("A");
        bob.order("11=S|54=2|38=30|44=10.00");
        Map<Integer, String> fill = alice.expect("150=1|1003=1");
        alice.order("11=P|55=PENNY|54=1|44=0.50");
        alice.expect("150=0");
        venue.operate("snapshot");
        alice.order("11=Q|55=PENNY|54=1|44=0.50");
        alice.expect("150=0|34=5");
        String books = venue.type("book XYZ") + venue.type("book PENNY");

        try (Served again = new Served(venue.crash("again"))) {
            assertThat(again.type("book XYZ") + again.type("book PENNY")).isEqualTo(books);
            assertThat(again.said.get(0)).isEqualTo("recovered from the snapshot and 2 lines of the journal");
            Wire back = again.connect("ALICE").resume(alice.sequence, "34=6");
            back.send("2", "7=3|16=3");
            back.expect("34=3|43=Y|17=" + fill.get(17) + "|60=" + fill.get(60) + "|122=" + fill.get(52));
            again.operate("sell H 100 @ 10.00");
            back.expect("34=7|150=2|11=A|32=70|14=100|1003=2|17=ALICE-5");
            back.order("11=A|54=1|44=10.00|97=Y");
            back.expect("20=3|39=2|14=100");
        }
    }

    @Test
    void aReportThatWasJournalledButNeverSentIsStillOwed() throws IOException {
        rest("A");
        Path data = crashAndEdit("again", text -> text.substring(0, text.indexOf('\n', text.indexOf("buy 1:A")) + 1));
        try (Served again = new Served(data)) {
            again.connect("ALICE").resume(3, "34=2").expect("34=3|150=0|11=A");
        }
    }

    @Test
    void afterAResetOnlyWhatMayNotHaveLeftIsSentAgain() throws IOException {
        rest("A");
        byte[] beforeB = Files.readAllBytes(venue.crash("early").resolve("port-1.reports"));
        rest("B");
        try (Served again = new Served(venue.crash("late"))) {
            again.logOn("ALICE").expectNothing();
        }
        Path data = venue.crash("between");
        Files.write(data.resolve("port-1.reports"), beforeB);
        try (Served again = new Served(data)) {
            Wire back = again.logOn("ALICE");
            back.expect("34=2|11=B|97=Y|17=ALICE-2");
            back.expectNothing();
        }
    }

    @Test
    void aCrashIsADisconnect() throws IOException {
        Wire carol = venue.logOn("CAROL");
        carol.order("11=C|54=1|44=10.00");
        carol.expect("150=0");
        try (Served again = new Served(venue.crash("again"))) {
            assertThat(again.type("book")).doesNotContain("1:C");
            again.logOn("CAROL").expect("150=4|11=C");
        }
    }

    @Test
    void aTornLastLineIsDroppedAndSaidSo() throws IOException {
        rest("A");
        Path data = venue.crash("again");
        int lines = Files.readAllLines(journal(data)).size();
        Files.writeString(journal(data), "buy 2:TORN 100 @ 10", APPEND);
        try (Served again = new Served(data)) {
            assertThat(again.type("book")).contains("1:A").doesNotContain("TORN");
            assertThat(again.said.get(0)).contains("journal.nacre:" + (lines + 1) + ": dropped a torn last line");
        }
        try (Served again = new Served(data)) {
            assertThat(again.said).noneMatch(text -> text.contains("torn"));
        }
    }

    @Test
    void theJournalOpensWhereverACrashCutsIt() throws IOException {
        int opening = (int) Files.size(journal(venue.data));
        rest("A");
        venue.operate("symbol PENNY", "halt");
        alice.send("G", "11=B|41=A|38=50");
        alice.expect("150=5");
        int whole = (int) Files.size(journal(venue.data));
        for (int length = opening; length < whole; length += 41) {
            int kept = length;
            try (Served again = new Served(crashAndEdit("cut" + kept, text -> text.substring(0, kept)))) {
                boolean entered = Files.readString(journal(again.data)).contains("buy 1:A");
                assertThat(again.type("book XYZ").contains("1:A")).isEqualTo(entered);
            }
        }
    }

    @Test
    void damageIsRefusedWithItsLineEvenBeforeTheSnapshot() throws IOException {
        rest("A");
        rest("B");
        venue.operate("snapshot");
        List<String> lines = Files.readAllLines(journal(venue.data));
        int at = lines.stream().map(line -> line.startsWith("buy 1:A")).toList().indexOf(true);
        String line = lines.get(at) + "\n";
        List<UnaryOperator<String>> edits = new ArrayList<>();
        edits.add(text -> text.replace("1:A 100", "1:A 900"));
        edits.add(text -> text.replace(line, ""));
        edits.add(text -> text.replace(line, "\n" + line));
        for (UnaryOperator<String> edit : edits) {
            Path data = crashAndEdit("edit" + edits.indexOf(edit), edit);
            assertRefused(data, Served.VENUE, "journal.nacre:" + (at + 1) + ": the journal is damaged");
        }
        assertRefused(crashAndEdit("last", text -> text + "halt\n"), Served.VENUE, "the journal is damaged");
        assertRefused(crashAndEdit("short", text -> text.substring(0, text.indexOf(line))), Served.VENUE, "lost lines");
        assertRefused(crashAndEdit("empty", text -> ""), Served.VENUE, "this is no journal");
        assertRefused(
                crashAndEdit("newer", text -> text.replace("format=2", "format=3")), Served.VENUE, "later version");
        Path bare = venue.crash("bare");
        Files.delete(journal(bare));
        assertThatThrownBy(() -> new Served(bare)).hasMessageContaining("has a snapshot, but no journal.nacre");
    }

    @Test
    void anyOtherFileIsMadeAgainFromTheJournal() throws IOException {
        rest("A");
        venue.operate("snapshot");
        for (String name : List.of("state.snapshot", "port-1.reports")) {
            Path data = venue.crash("without-" + name);
            byte[] bytes = Files.readAllBytes(data.resolve(name));
            bytes[bytes.length / 2]++;
            Files.write(data.resolve(name), bytes);
            try (Served again = new Served(data)) {
                assertThat(again.said.get(0)).contains("the whole journal is replayed", "fails its checksum");
                Wire back = again.connect("ALICE").resume(3, "34=3");
                back.send("2", "7=2|16=2");
                back.expect("34=2|11=A|150=0|44=10.00");
            }
        }
    }

    @Test
    void aChangedVenueIsRefusedButNotANewCommentOrPassword() throws IOException {
        Path data = venue.crash("again");
        assertRefused(data, Served.VENUE.replace("close=10.00", "close=11.00"), "the venue file has changed");
        assertRefused(data, Served.VENUE.replace(" cancel-on-disconnect", ""), "the venue file has changed");
        String same = Served.VENUE
                .replace("open sesame", "new")
                .replace("BOB", " BOB password=too")
                .replace("\n", " # x\r\n");
        new Served(data, same).close();
    }

    @Test
    void aSecondServerOnTheFolderIsRefused() throws IOException {
        venue.type("book");
        assertRefused(venue.data, Served.VENUE, "is in use");
        alice.expectNothing();
    }
}
