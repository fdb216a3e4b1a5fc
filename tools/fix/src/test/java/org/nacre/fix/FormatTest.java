package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Folders that a killed server left, in each format. They must open for ever: add others beside them, and never change
 * one. A {@code resent.txt} holds what the version that wrote the folder resent after it had recovered it.
 */
class FormatTest {
    private static final Path RESOURCES = Peer.ROOT.resolve("tools/fix/src/test/resources");

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void formatOneOpens(boolean withSnapshot) throws IOException {
        try (Served venue = open("format-1", withSnapshot)) {
            assertThat(venue.said.get(0))
                    .startsWith(withSnapshot ? "recovered from the snapshot" : "recovered from 34");
            Wire bob = venue.connect("BOB").resume(5, "34=6");
            bob.expect("34=7|150=2|11=S1|17=BOB-4|1003=2|31=0.50");

            Wire alice = venue.connect("ALICE");
            alice.sequence = 9;
            alice.send("A", "98=0|108=30|554=secret");
            alice.expect("35=A|34=10");
            alice.send("2", "7=3|16=7");
            alice.expect("34=3|43=Y|150=1|11=A 1|1003=1");
            alice.expect("34=4|150=0|11=R");
            alice.expect("34=5|150=6|11=C");
            alice.expect("34=6|150=5|11=A2|41=A 1");
            alice.expect("34=7|150=8|103=1");

            venue.operate("away-return R");
            alice.expect("34=11|150=4|11=C|41=R");
            bob.order("11=S3|54=2|38=300|44=10.01");
            alice.expect("150=2|11=A2|1=ACC|37=2|14=400|6=10.0075|1003=3");
        }
    }

    /** The first holds away fills beyond their orders' limits, before and after its snapshot. One broke a risk limit. */
    @ParameterizedTest
    @CsvSource({"format-1-with-tail,true", "format-1-with-tail,false", "format-2,true", "format-2,false"})
    void everyReportIsResentAsItsOwnVersionResentIt(String sample, boolean withSnapshot) throws IOException {
        try (Served venue = open(sample, withSnapshot)) {
            assertThat(venue.said.get(0))
                    .startsWith(withSnapshot ? "recovered from the snapshot and " : "recovered from ");
            List<String> resent = Files.readAllLines(RESOURCES.resolve(sample).resolve("resent.txt"));
            String journal = Files.readString(venue.data.resolve("journal.nacre"));
            Map<String, Wire> clients = new HashMap<>();
            for (String line : resent) {
                Map<Integer, String> report = Peer.parse(line, "|");
                Wire client = clients.computeIfAbsent(report.get(56), port -> resume(venue, journal, port));
                client.send("2", "7=" + report.get(34) + "|16=" + report.get(34));
                Map<Integer, String> now = client.next();
                now.keySet().removeAll(List.of(8, 9, 10, 52, 122));
                // The engine counts such a fill at the order's limit, so it gives other figures for the same refusal.
                for (Map<Integer, String> each : List.of(report, now)) {
                    each.computeIfPresent(
                            58, (tag, text) -> text.replaceFirst("limit of [\\d.]+, and stands at [\\d.]+", ""));
                }
                assertThat(now).isEqualTo(report);
            }
            assertThat(clients).hasSize(3);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFolderOfFormatOneGoesOnInFormatTwo(boolean withSnapshot) throws IOException {
        String text = Files.readString(RESOURCES.resolve("format-1-with-tail/venue.nacre"));
        Path data;
        try (Served venue = open("format-1-with-tail", withSnapshot)) {
            Wire alice = venue.logOn("ALICE");
            alice.send("G", "11=A3|41=A2|38=500|528=A");
            assertThat(alice.expect("35=9").get(58)).contains("capacity");
            alice.send("H", "11=R1");
            alice.expect("20=3|39=1|14=200|6=10.75|151=100");
            alice.order("11=OLD|54=1|44=9.00|122=20261224-06:05:17.052");
            assertThat(alice.expect("150=8").get(58)).startsWith("stale");
            alice.order("11=LOST|54=1|44=9.00|122=20261224-06:05:19.054");
            alice.expect("150=0|37=9");
            venue.operate("away-fill R1 50 @ 10.05");
            alice.expect("150=1|1003=6");
            venue.operate("snapshot", "away-fill R1 25 @ 10.05");
            alice.expect("150=1|1003=7");
            data = venue.crash("again");
        }
        try (Served venue = new Served(data, text)) {
            Wire alice = venue.logOn("ALICE");
            alice.send("G", "11=A3|41=A2|38=500|528=A");
            alice.expect("35=9");
            venue.operate("sell H 100 @ 10.00");
            alice.expect("150=1|11=A2|1003=8");
        }
        assertThat(Files.readString(data.resolve("journal.nacre"))).containsOnlyOnce("# upgraded format=2 ");
    }

    private Served open(String sample, boolean withSnapshot) throws IOException {
        Path data = Served.copy(RESOURCES.resolve(sample).resolve("day"), temp.resolve("day"));
        if (!withSnapshot) {
            Files.delete(data.resolve("state.snapshot"));
        }
        return new Served(data, Files.readString(RESOURCES.resolve(sample).resolve("venue.nacre")));
    }

    /** Logs on with the number that the journal expects, and reads the reports that were owed. */
    private static Wire resume(Served venue, String journal, String port) {
        Wire client = venue.connect(port)
                .resume(
                        Integer.parseInt(journal.replaceFirst("(?s).*# session port=" + port + " in=(\\d+).*", "$1")),
                        "");
        client.send("1", "112=ready");
        while (!client.next().containsKey(112)) {
            // They are resent with the others.
        }
        return client;
    }
}
