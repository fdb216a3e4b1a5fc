package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import quickfix.MemoryStore;

/**
 * Kills a server under load, again and again on one folder; {@code -Dnacre.kills=100} says how often. Two QuickFIX/J
 * initiators each send orders that rest for good, and orders that trade with the other's.
 */
@DisabledOnOs(WINDOWS)
class KillTest {
    private static final int KILLS = Integer.getInteger("nacre.kills", 4);
    private static final int SIGKILL_STATUS = 137;
    private static final int IN_FLIGHT = 200;
    private static final String VENUE = "port ALICE\nport BOB\nsymbol XYZ\nsymbol REST\n";
    private static final Pattern RESTING = Pattern.compile("\\d+:(R\\w+) 100");

    @TempDir
    Path temp;

    private final Random random = new Random(8);

    /** A client's records, which outlive each connection. */
    private static final class Trader {
        final String name;
        final int side;
        final MemoryStore store = new MemoryStore();
        final Set<String> acknowledged = new HashSet<>();
        final Set<String> execIds = new HashSet<>();
        final Set<String> filled = new HashSet<>();
        final Set<String> tradeIds = new HashSet<>();
        Initiator link;
        int sent;
        int resent;

        Trader(String name, int side) throws IOException {
            this.name = name;
            this.side = side;
        }

        void sendNext() {
            boolean rests = sent % 2 == 0;
            link.order(
                    rests
                            ? "11=R" + name + sent + "|55=REST|54=1|44=9.00"
                            : "11=T" + name + sent + "|54=" + side + "|44=10.00");
            sent++;
        }

        void take(Map<Integer, String> report) {
            assertThat(report.get(150)).as("%s", report).isIn("0", "2");
            assertThat(execIds.add(report.get(17)))
                    .as("a new ExecID in %s", report)
                    .isTrue();
            boolean fill = report.get(150).equals("2");
            assertThat((fill ? filled : acknowledged).add(report.get(11)))
                    .as("only one %s", report)
                    .isTrue();
            assertThat(!fill || tradeIds.add(report.get(1003)))
                    .as("a new trade in %s", report)
                    .isTrue();
            resent += report.containsKey(43) ? 1 : 0;
        }

        void takeWhatCame() {
            for (Map<Integer, String> report = link.inbox.poll(); report != null; report = link.inbox.poll()) {
                take(report);
            }
        }
    }

    @Test
    void nothingAcknowledgedIsLostOrDoubled() throws Exception {
        Path data = temp.resolve("data");
        Path venue = Served.venueFile(data, VENUE);
        List<Trader> traders = List.of(new Trader("ALICE", 1), new Trader("BOB", 2));
        for (int kills = 0; kills <= KILLS; kills++) {
            try (Child server = new Child(venue, data)) {
                int port = server.awaitPort();
                // Before any client can send an order again.
                checkPresent(server, data, traders);
                for (Trader trader : traders) {
                    trader.link = new Initiator(port, trader.name, trader.store);
                }
                traders.forEach(trader -> trader.link.awaitLogon());
                if (kills < KILLS) {
                    loadAndKill(server, traders, kills % 3 == 1);
                } else {
                    checkComplete(traders);
                    checkPresent(server, data, traders);
                }
            } finally {
                traders.stream().filter(trader -> trader.link != null).forEach(trader -> trader.link.close());
            }
            traders.forEach(Trader::takeWhatCame);
        }
        System.out.printf(
                "%d kills, %d orders, %d trades, %d reports resent: none lost or doubled%n",
                KILLS,
                traders.stream().mapToInt(trader -> trader.sent).sum(),
                traders.get(0).tradeIds.size(),
                traders.stream().mapToInt(trader -> trader.resent).sum());
    }

    private void loadAndKill(Child server, List<Trader> traders, boolean snapshot) throws InterruptedException {
        for (int left = 100 + random.nextInt(800); left > 0; left--) {
            if (snapshot && left % 60 == 0) {
                server.type("snapshot");
            }
            for (Trader trader : traders) {
                while (trader.sent - trader.acknowledged.size() >= IN_FLIGHT) {
                    trader.take(trader.link.next());
                }
                trader.sendNext();
            }
        }
        LockSupport.parkNanos(random.nextInt(5_000_000));
        assertThat(server.kill()).isEqualTo(SIGKILL_STATUS);
    }

    private static void checkPresent(Child server, Path data, List<Trader> traders) throws IOException {
        server.type("book REST");
        List<String> resting = server.readThrough("NBBO").stream()
                .flatMap(line -> RESTING.matcher(line).results())
                .map(found -> found.group(1))
                .toList();
        List<String> entered = entered(data);
        assertThat(new HashSet<>(resting)).as("no order rests twice").hasSameSizeAs(resting);
        assertThat(new HashSet<>(entered)).as("no order was entered twice").hasSameSizeAs(entered);
        Set<String> present = Stream.concat(resting.stream(), entered.stream().filter(id -> id.startsWith("T")))
                .collect(Collectors.toSet());
        for (Trader trader : traders) {
            assertThat(trader.acknowledged.stream().filter(id -> !present.contains(id)))
                    .as("lost")
                    .isEmpty();
        }
    }

    /** In the end every order, in flight at a kill or not, is acknowledged once, and every trade reaches both sides. */
    private static void checkComplete(List<Trader> traders) {
        for (Trader trader : traders) {
            while (trader.acknowledged.size() < trader.sent || trader.filled.size() < trader.sent / 2) {
                trader.take(trader.link.next());
            }
        }
        traders.forEach(trader -> trader.link.expectNothing());
        assertThat(traders.get(0).tradeIds.equals(traders.get(1).tradeIds)).isTrue();
    }

    private static List<String> entered(Path data) throws IOException {
        try (Stream<String> lines = Files.lines(data.resolve("journal.nacre"))) {
            return lines.filter(line -> line.startsWith("buy ") || line.startsWith("sell "))
                    .map(line -> line.substring(line.indexOf(':') + 1, line.indexOf(" 100 ")))
                    .toList();
        }
    }

    /** A limit on the size of files stands in for a full disk. */
    @Test
    void aFullDiskStopsTheAcknowledgements() throws Exception {
        Path data = temp.resolve("data");
        List<String> acknowledged = new ArrayList<>();
        try (Child server =
                        new Child(Served.venueFile(data, VENUE), data, "sh", "-c", "ulimit -f 20; exec \"$@\"", "sh");
                Wire alice = new Wire(server.awaitPort(), "ALICE").logOn()) {
            assertThatThrownBy(() -> new Served(data, VENUE)).hasMessageContaining("is in use");
            assertThatThrownBy(() -> {
                        for (int i = 0; i < 1_000; i++) {
                            alice.order("11=R" + i + "|55=REST|54=1|44=9.00");
                            acknowledged.add(alice.expect("150=0").get(11));
                        }
                    })
                    .isInstanceOf(UncheckedIOException.class);
            server.readThrough("cannot be written, so the server has stopped");
        }
        try (Served again = new Served(data, VENUE)) {
            assertThat(acknowledged).hasSizeGreaterThan(10);
            assertThat(RESTING.matcher(again.type("book REST")).results().map(found -> found.group(1)))
                    .containsAll(acknowledged);
        }
    }
}
