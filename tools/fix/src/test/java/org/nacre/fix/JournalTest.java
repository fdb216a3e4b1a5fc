package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.nacre.model.event.Trade;
import org.nacre.scenario.Player;
import org.nacre.scenario.Scenario;

/** A random day of every kind of request, with names meant to break out of their lines. */
class JournalTest extends OnAVenue {
    private static final List<String> NAMES = List.of(
            "A",
            "B",
            "C",
            "D",
            "none",
            "a b",
            "x\nhalt",
            "y\r\nsell Z 1 @ 1",
            "# crc=0",
            "\"\\",
            "<b>%41+",
            "\u0085\u00ff\0");
    private static final List<String> INSTRUCTIONS = List.of(
            "",
            "",
            "",
            "",
            "59=3",
            "59=4",
            "76=PO",
            "9479=N",
            "40=P|18=M",
            "40=P|18=R|211=0.01",
            "38=400|111=100",
            "9479=N|110=100",
            "7928=D",
            "7928=BM\"#",
            "9303=O",
            "9400=PAC",
            "7947=M",
            "18=f",
            "1=a\n#b",
            "55=N\nO",
            "44=-3",
            "38=-9223372036854775808",
            "44=9000000000000",
            "110=-1",
            "40=1|44=!|59=3",
            "97=Y");
    private static final List<String> OPERATOR = List.of(
            "away 9.95 x 10.05",
            "away 9.99 x 10.01",
            "away 10.01 x 10.03",
            "away 9.97 x 9.99",
            "halt",
            "resume",
            "resume",
            "resume",
            "away-fill A 50 @ 10.00",
            "away-fill B 100 @ 10.01",
            "away-return A",
            "away-return B",
            "away-return C",
            "away-return D",
            "mass-cancel BOB",
            "snapshot",
            "buy H 100 @ 0.50 symbol=PENNY",
            "replace C qty=300");

    private final Random random = new Random(8);
    private final List<Map<Integer, String>> reports = new ArrayList<>();

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void drain(Wire client) {
        client.send("1", "112=drained");
        for (Map<Integer, String> next = client.next(); !next.containsKey(112); next = client.next()) {
            assertThat(next.get(35)).as("%s", next).isIn("8", "9");
            reports.add(next);
        }
    }

    private void playADay() {
        for (int i = 0; i < 1_500; i++) {
            Wire client = random.nextBoolean() ? alice : bob;
            String terms = "|38=%d|44=%s|"
                    .formatted(50 + 50 * random.nextInt(5), any(List.of("9.99", "10.00", "10.01", "10.02")));
            switch (random.nextInt(9)) {
                case 8 -> client.send("H", "11=" + any(NAMES));
                case 0 -> venue.type(any(OPERATOR));
                case 1, 2 -> client.send("F", "11=" + any(NAMES) + "|41=" + any(NAMES));
                case 3 -> client.send("G", "11=" + any(NAMES) + "|41=" + any(NAMES) + terms);
                default ->
                    client.order("11=" + any(NAMES) + "|54=" + (1 + random.nextInt(2)) + terms + any(INSTRUCTIONS));
            }
            drain(client);
        }
        venue.operate("at 16:00");
        drain(alice);
        drain(bob);
    }

    @Test
    void theDayAddsUpPlaysAsAScenarioAndIsRecoveredToTheByte() throws IOException {
        playADay();
        checkQuantities();

        Scenario scenario = Scenario.read(venue.data.resolve("journal.nacre"));
        Player player = new Player(scenario);
        List<String> played = scenario.statements().stream()
                .flatMap(statement -> player.play(statement).events().stream())
                .filter(Trade.class::isInstance)
                .map(Trade.class::cast)
                .map(trade -> trade.quantity() + "@" + trade.price())
                .toList();
        Map<Long, String> reported = new TreeMap<>();
        reports.stream()
                .filter(report -> report.containsKey(1003) && !report.containsKey(30))
                .forEach(fill -> reported.put(Long.valueOf(fill.get(1003)), fill.get(32) + "@" + fill.get(31)));
        assertThat(played).hasSizeGreaterThan(50).containsExactlyElementsOf(reported.values());

        Path fromSnapshot = venue.crash("from-snapshot");
        Path fromJournal = Files.createDirectory(temp.resolve("from-journal"));
        Files.copy(venue.data.resolve("journal.nacre"), fromJournal.resolve("journal.nacre"));
        venue.operate("snapshot");
        for (Path data : List.of(fromSnapshot, fromJournal)) {
            new Served(data).close();
            for (String mailbox : List.of("port-1.reports", "port-2.reports")) {
                assertThat(reportsIn(data.resolve(mailbox))).isEqualTo(reportsIn(venue.data.resolve(mailbox)));
            }
        }
    }

    private void checkQuantities() {
        List<Map<Integer, String>> executions =
                reports.stream().filter(report -> report.containsKey(17)).toList();
        assertThat(executions.stream().map(report -> report.get(17))).doesNotHaveDuplicates();
        assertThat(executions.stream().map(report -> report.get(150)))
                .contains("0", "1", "2", "4", "5", "6", "8", "C", "D");
        Map<String, Long> filled = new HashMap<>();
        for (Map<Integer, String> report : executions) {
            long total = filled.merge(report.get(37), Long.valueOf(report.get(32)), Long::sum);
            long open = "48C".contains(report.get(39)) ? 0 : Long.parseLong(report.get(38)) - total;
            assertThat(report).containsEntry(14, Long.toString(total)).containsEntry(151, Long.toString(open));
        }
    }

    private static byte[] reportsIn(Path mailbox) throws IOException {
        byte[] bytes = Files.readAllBytes(mailbox);
        return Arrays.copyOfRange(bytes, Integer.BYTES, bytes.length);
    }
}
