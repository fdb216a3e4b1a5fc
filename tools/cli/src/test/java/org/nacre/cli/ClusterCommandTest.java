package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cluster.ClusterNode;
import org.nacre.cluster.MemberStatus;
import org.nacre.cluster.Members;
import org.nacre.cluster.internal.LocalCluster;

/** Each cluster here is one node in this process. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClusterCommandTest {
    @TempDir
    Path folder;

    private final List<ClusterNode> nodes = new ArrayList<>();

    private record Result(int status, String out, String err) {}

    @AfterEach
    void stopNodes() {
        nodes.forEach(ClusterNode::close);
    }

    @Test
    void sendPrintsWhatRunPrintsUpToARefusedLineAndNeedsANewCluster() throws IOException {
        String story = file("""
                rules without=SR-PEARL-2025-50
                port P max-shares=500
                limits P gross=60
                symbol XYZ close=0.50
                at 09:00
                sell "S 1" 100 @ 0.5000 hidden port=P
                away 0.4900 x 0.5300
                at 09:30
                buy B1 300 @ 0.5005 post-only
                buy B2 -99999999999999999999999 @ -99999999999999999999999 min=-99999999999999999999999
                replace B1 qty=-99999999999999999999999
                cancel NEVER
                expect trades none
                away-return B1
                buy B3 100 @ 0.50
                """);
        String members = cluster();
        Result run = nacre("run", "--json", story);
        Result send = nacre("cluster", "send", story, "--members", members, "--patience", "120");

        assertThat(send.out()).isEqualTo(run.out()).contains("\"line\":12");
        assertThat(send.err().strip()).isEqualTo(story + ":14: B1: the order has no shares away");
        assertThat(send.status()).isEqualTo(Main.BAD_INPUT);

        Result again = nacre("cluster", "send", story, "--members", members, "--patience", "120");
        assertThat(again.err()).contains("the cluster is not new");
        assertThat(again.out()).isEmpty();
        assertThat(nacre("cluster", "status", "--members", members).out().strip())
                .matches("0 leader \\d+ [0-9a-f]{64}");
    }

    @Test
    void twoShardsGiveEachSymbolTheTradesThatOneEngineGivesIt() throws IOException {
        List<String> symbols = List.of("AAA", "BBB", "CCC", "DDD");
        StringBuilder text = new StringBuilder("port P\n");
        symbols.forEach(symbol -> text.append("symbol " + symbol + " close=10\n"));
        text.append("at 09:00\n");
        Random random = new Random(2614);
        for (int i = 0; i < 2_000; i++) {
            String price = "10.0" + random.nextInt(10);
            text.append("symbol " + symbols.get(random.nextInt(4)) + "\n");
            text.append(
                            switch (i == 200 ? -1 : random.nextInt(40)) {
                                case -1 -> "at 09:30";
                                case 0 -> "mass-cancel P";
                                case 1, 2, 3 -> "away 9.9" + random.nextInt(10) + " x 10.1" + random.nextInt(10);
                                case 4, 5, 6, 7 -> "cancel O" + (i - random.nextInt(30));
                                case 8, 9, 10, 11 -> "replace O" + (i - random.nextInt(30)) + " price=" + price;
                                default ->
                                    (random.nextBoolean() ? "buy O" : "sell O") + i + " 100 @ " + price
                                            + List.of("", " hidden", " midpoint", " port=P")
                                                    .get(random.nextInt(4));
                            })
                    .append('\n');
        }
        String story = file(text + "halt level3\nbuy LAST 100 @ 10.09\n");
        String first = cluster();
        String second = cluster();

        Result one = nacre("run", "--json", story);
        Result two = nacre("cluster", "send", story, "--members", first, "--members", second, "--patience", "120");

        assertThat(two.status()).as(two.err()).isZero();
        for (String symbol : symbols) {
            assertThat(trades(two, symbol)).hasSizeGreaterThan(50).isEqualTo(trades(one, symbol));
        }
        assertThat(two.out().lines()).hasSameSizeAs(one.out().lines().toList());
        for (String members : List.of(first, second)) {
            assertThat(MemberStatus.ask(Members.parse(members), 0).orElseThrow().position())
                    .isBetween(800L, 1_300L);
        }
    }

    @Test
    void whatCannotBeDoneIsSaidInALine() throws IOException {
        String nobody = LocalCluster.freeMembers(1).toString();
        assertThat(nacre("cluster", "status", "--members", nobody))
                .isEqualTo(new Result(Main.FAILED, "0 down" + System.lineSeparator(), ""));
        Result send = nacre("cluster", "send", file("symbol XYZ"), "--members", nobody, "--patience", "1");
        assertThat(send.status()).isEqualTo(Main.FAILED);
        assertThat(send.err().strip())
                .isEqualTo("nacre cluster send: no majority of " + nobody + " has answered for 1 s");

        Result node = nacre("cluster", "node", "--id", "0", "--members", nobody, "--data", folder.toString());
        assertThat(node.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(node.err()).contains("neither empty nor a node's folder").hasLineCount(1);
        assertThat(nacre("cluster", "node", "--id", "1", "--members", nobody, "--data", "unused")
                        .err())
                .contains("--id must be from 0 to 0, not 1");
    }

    /** Each shard counts its own trade ids. */
    private static List<String> trades(Result result, String symbol) {
        return result.out()
                .lines()
                .filter(line -> line.contains("\"buyFee\"") && line.contains("\"" + symbol + "\""))
                .map(line -> line.replaceFirst("\"tradeId\":\\d+", ""))
                .toList();
    }

    private String cluster() throws IOException {
        Members members = LocalCluster.freeMembers(1);
        nodes.add(ClusterNode.start(members, 0, folder.resolve("node" + nodes.size()), 1_000_000, line -> {}));
        return members.toString();
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("story.nacre"), text).toString();
    }

    private static Result nacre(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Result(status, out.toString(), err.toString());
    }
}
