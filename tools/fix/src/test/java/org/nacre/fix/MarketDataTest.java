package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MarketDataTest extends OnAVenue {
    private static final String XYZ = Peer.WHOLE_BOOK + "146=1|55=XYZ";

    private final Map<String, ClientBook> books = new HashMap<>();

    private static ClientBook snapshot(Wire client, String request) {
        client.sendAsWritten("V", "262=ONCE|263=0|" + request);
        client.expect("35=W|262=ONCE");
        return ClientBook.of(client.last);
    }

    /** Applies the market data that has come, and returns how many messages that was. */
    private int catchUp(Wire client) {
        int count = 0;
        client.send("1", "112=caught up");
        for (Map<Integer, String> next = client.next(); !next.containsKey(112); next = client.next()) {
            if (next.containsKey(262)) {
                books.computeIfAbsent(next.get(262), id -> new ClientBook()).apply(client.last);
                count++;
            }
        }
        return count;
    }

    @Test
    void aSnapshotHasOnlyDisplayedSharesAtTheirDisplayPrices() {
        assertThat(snapshot(bob, XYZ).levels()).isEmpty();
        venue.operate(
                "buy A 100 @ 10.00",
                "buy ODD 7 @ 10.00",
                "buy DARK 333 @ 10.01 hidden",
                "buy PEG 400 @ 10.01 midpoint",
                "buy ICEBERG 900 @ 9.99 floor=100",
                "buy SLID 200 @ 10.07",
                "sell S 300 @ 10.10");
        assertThat(snapshot(bob, XYZ).levels())
                .containsExactly("bid 10.00 x 107", "bid 10.04 x 200", "bid 9.99 x 100", "offer 10.10 x 300");
        assertThat(bob.last.getGroups(268).stream()
                        .map(entry -> entry.getOptionalString(270).orElseThrow()))
                .containsExactly("10.04", "10.00", "9.99", "10.10");
        assertThat(snapshot(bob, XYZ.replace("264=0", "264=1")).levels())
                .containsExactly("bid 10.04 x 200", "offer 10.10 x 300");
        assertThat(snapshot(bob, "264=99999999999|267=2|269=1|269=2|146=1|55=XYZ")
                        .levels())
                .containsExactly("offer 10.10 x 300");
        venue.operate("cancel S");
        bob.expectNothing();
    }

    @Test
    void updatesFollowUntilTheyAreStopped() {
        bob.sendAsWritten("V", "262=M|263=1|265=1|" + Peer.WHOLE_BOOK + "146=2|55=XYZ|55=PENNY");
        bob.expect("35=W|262=M|55=XYZ|268=0");
        bob.expect("35=W|262=M|55=PENNY|268=0");
        venue.operate("buy A 100 @ 10.00");
        bob.expect("35=X|262=M|268=1|279=0|269=0|55=XYZ|270=10.00|271=100");
        venue.operate("buy DARK 100 @ 9.99 hidden", "sell S 30 @ 10.00");
        bob.expect("35=X|268=1|279=1|270=10.00|271=70");
        venue.operate("cancel A");
        bob.expect("35=X|268=1|279=2|270=10.00|271=-");
        venue.operate("sell P 100 @ 0.5101 symbol=PENNY");
        bob.expect("35=X|279=0|269=1|55=PENNY|270=0.5101");

        bob.send("V", "262=M|263=2");
        bob.expectNothing();
        venue.operate("cancel P", "buy A 100 @ 10.00");
        bob.expectNothing();
        bob.send("V", "262=M|263=2");
        bob.expect("35=Y|262=M|281=-");
    }

    @Test
    void whatIsNotOfferedIsRefusedWithItsReason() {
        bob.sendAsWritten("V", "262=TAKEN|263=1|" + XYZ);
        bob.expect("35=W");
        String[][] cases = {
            {"55=XYZ", "55=NOPE", "0"},
            {"146=1|55=XYZ", "146=2|55=XYZ|55=NOPE", "0"},
            {"262=M", "262=TAKEN", "1"},
            {"263=1", "263=7", "4"},
            {"264=0", "264=-1", "5"},
            {"265=1", "265=2", "6"},
            {"266=Y", "266=N", "7"},
            {"269=0|269=1", "269=2|269=4", "8"},
        };
        String good = "262=M|263=1|265=1|" + XYZ;
        for (String[] bad : cases) {
            bob.sendAsWritten("V", good.replace(bad[0], bad[1]));
            bob.expect("35=Y|281=" + bad[2]);
        }
        String[][] forbidden = {
            {"264=0", "264=all", "264"},
            {"|146=1|55=XYZ", "", "146"},
            {"146=1|55=XYZ", "146=0", "55"},
            {"146=1", "146=x", "146"}
        };
        for (String[] bad : forbidden) {
            bob.sendAsWritten("V", good.replace(bad[0], bad[1]));
            bob.expect("35=3|371=" + bad[2]);
        }
        venue.operate("buy A 100 @ 10.00");
        bob.expect("35=X|262=TAKEN");
        bob.expectNothing();
    }

    @Test
    void updatesRebuildTheBookThroughARandomDay() {
        Map<String, String> depths = Map.of("ALL", "264=0", "TOP", "264=1", "THREE", "264=3");
        depths.forEach(
                (id, depth) -> bob.sendAsWritten("V", "262=" + id + "|263=1|265=1|" + XYZ.replace("264=0", depth)));
        bob.sendAsWritten("V", "262=FULL|263=1|265=0|" + XYZ);
        Random random = new Random(16);
        List<String> kinds = List.of("", "", "", "59=3", "9479=N", "38=500|111=100", "7947=M", "40=P|18=M", "38=7");
        List<String> market = List.of("away 9.95 x 10.05", "away 9.99 x 10.01", "halt", "resume", "resume", "resume");
        int messages = 0;
        for (int i = 0; i < 600; i++) {
            String price = "|44=" + BigDecimal.valueOf(994 + random.nextInt(13), 2) + "|";
            String earlier = "|41=" + (i - random.nextInt(20));
            switch (random.nextInt(12)) {
                case 0 -> venue.operate(market.get(random.nextInt(market.size())), "away 9.96 x 10.04");
                case 1, 2 -> alice.send("F", "11=" + i + earlier);
                case 3 -> alice.send("G", "11=" + i + earlier + price);
                default ->
                    alice.order("11=" + i + "|54=" + (1 + i % 2) + price + kinds.get(random.nextInt(kinds.size())));
            }
            catchUp(alice);
            messages += catchUp(bob);
            depths.forEach((id, depth) -> assertThat(books.get(id).levels())
                    .isEqualTo(snapshot(alice, XYZ.replace("264=0", depth)).levels()));
            assertThat(books.get("FULL").levels()).isEqualTo(books.get("ALL").levels());
        }
        assertThat(messages).isGreaterThan(400);
        venue.operate("at 16:00");
        catchUp(bob);
        assertThat(books.get("ALL").levels()).isEmpty();
    }

    /** Each change would send the subscriber the whole of a deep book, which is far more than its socket holds. */
    @Test
    void aSubscriberThatDoesNotReadHoldsUpNoOneAndCatchesUpLater() {
        int levels = 3_000;
        int changes = 1_000;
        venue.operate("symbol DEEP");
        for (int i = 0; i < levels; i++) {
            alice.order("11=D" + i + "|55=DEEP|54=1|44=" + BigDecimal.valueOf(10_000 - i, 2));
            alice.expect("150=0");
        }
        String deep = XYZ.replace("XYZ", "DEEP");
        bob.sendAsWritten("V", "262=SLOW|263=1|265=0|" + deep);
        for (int i = 0; i < changes; i++) {
            alice.order("11=E" + i + "|55=DEEP|54=1|44=100.00");
            alice.expect("150=0");
        }
        List<String> book = snapshot(alice, deep).levels();
        assertThat(book).hasSize(levels).contains("bid 100.00 x 100100");
        int messages = 0;
        do {
            bob.expect("35=W|262=SLOW");
            messages++;
        } while (!ClientBook.of(bob.last).levels().equals(book));
        assertThat(messages).isLessThan(changes / 2);
        bob.expectNothing();
    }

    @Test
    void marketDataIsNotResentButStartsAgainAndEndsWithTheConnection() {
        bob.sendAsWritten("V", "262=M|263=1|" + XYZ);
        bob.expect("35=W|34=2");
        venue.operate("buy A 100 @ 10.00");
        bob.expect("35=X|34=3");
        bob.send("2", "7=3|16=0");
        bob.expect("35=4|34=3|36=4");
        bob.expect("35=W|34=4|270=10.00");
        bob.logOut();
        bob = venue.connect("BOB").resume(bob.sequence, "34=6");
        venue.operate("cancel A");
        bob.expectNothing();
    }
}
