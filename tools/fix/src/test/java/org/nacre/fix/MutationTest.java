package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.fix.store.Timestamps;

/**
 * One client sends seeded mutations of valid messages, while another trades in a symbol of its own and must see exactly
 * what it would have seen alone. {@code -Dnacre.mutations=100000} says how many, and {@code -Dnacre.seed} which.
 */
class MutationTest {
    private static final int MUTATIONS = Integer.getInteger("nacre.mutations", 1_000);
    private static final long SEED = Long.getLong("nacre.seed", 16);
    private static final int IN_A_CONNECTION = 10;
    private static final String ORDER = "D|" + Peer.PLAIN_ORDER + "11=#|";
    private static final String SUBSCRIBE = "V|262=#|263=1|265=1|" + Peer.WHOLE_BOOK + "146=1|55=XYZ";
    private static final List<String> VALID = List.of(
            ORDER + "54=1|44=10.00|1=ACC",
            ORDER + "54=2|44=10.00|111=100|7928=DF|9478=0.50|47=P",
            ORDER + "54=1|44=10.05|9303=O|386=1|336=DAY",
            ORDER + "54=5|44=10.01|18=R|211=0.01|110=50|9110=2",
            "D|97=Y|" + ORDER.substring(2) + "54=1|44=9.99",
            "D|43=Y|122=20200101-00:00:00|" + ORDER.substring(2) + "54=1|44=9.99",
            "F|11=#|41=#|55=XYZ|54=1",
            "G|11=#|41=#|38=200|44=10.01|528=A|1=ACC",
            "H|11=#|55=XYZ|54=1",
            SUBSCRIBE,
            "V|262=#|263=2",
            "R|131=#|146=1|55=XYZ",
            "0",
            "1|112=#",
            "2|7=1|16=0",
            "3|45=1|58=no",
            "4|123=Y|36=12",
            "5|58=MsgSeqNum too low, expecting 7 but received 1",
            "A|98=0|108=30|141=Y|95=2|96=pw",
            "j|372=8|380=0");
    private static final List<String> VALUES = List.of(
            "",
            "0",
            "1",
            "2",
            "-1",
            "Y",
            "N",
            "D",
            "A",
            ".",
            "-",
            "1e9",
            "0.0000001",
            "999999999",
            "2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "9".repeat(50),
            "x".repeat(4_000),
            "\u00ff".repeat(3_000),
            "a\nhalt",
            "# crc=0",
            "\0",
            "=",
            " ",
            "ALICE",
            "99999999-99:99:99",
            "00000101-00:00:00",
            "8=FIX.4.2");

    @TempDir
    Path temp;

    private final Random random = new Random(SEED);
    private final Set<String> answers = new TreeSet<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noMutationStopsTheServerOrDisturbsAnotherClient(boolean plain) throws IOException {
        Path data = temp.resolve("data");
        try (Served venue = plain ? Served.plain(data) : new Served(data)) {
            venue.operate("symbol OWN");
            Wire alice = venue.logOn("ALICE");
            for (int round = 0; round < MUTATIONS / IN_A_CONNECTION; round++) {
                int sequence = 2 * round + 2;
                alice.order("11=A|55=OWN|54=1|44=10.00");
                alice.expect("150=0|11=A|34=" + sequence);
                sendMutations(new Wire(venue.port(), "BOB", plain));
                alice.send("F", "11=C|41=A");
                alice.expect("150=4|41=A|14=0|34=" + (sequence + 1));
            }
            assertThat(answers).contains("0", "2", "3", "4", "5", "8", "9", "A", "W", "X", "Y", "j");
            venue.operate("snapshot");
            assertThat(venue.said).noneMatch(line -> line.contains("no snapshot"));
            try (Served again = new Served(venue.crash("again"))) {
                assertThat(again.type("book XYZ")).isEqualTo(venue.type("book XYZ"));
            }
        }
    }

    /** Whatever it provokes, each answer must pass the client's dictionary. */
    private void sendMutations(Wire bob) throws IOException {
        StringBuilder bytes = new StringBuilder();
        String logon = "A|98=0|108=30|141=Y";
        bytes.append(random.nextInt(10) == 0 ? mutate(fields(logon, 1)) : frame(fields(logon, 1)));
        bytes.append(frame(fields(SUBSCRIBE, 2)));
        for (int i = 0; i < IN_A_CONNECTION; i++) {
            // After a message that was ignored, all the rest would only wait for their turn.
            if (random.nextInt(8) > 0) {
                bytes.append(frame(fields("4|36=" + (i + 3), i + 3)));
            }
            List<String> fields = fields(any(VALID), i + 3);
            bytes.append(random.nextInt(4) == 0 ? frame(fields) : mutate(fields));
        }
        try (bob) {
            bob.write(bytes.toString());
            bob.finishWriting();
            while (true) {
                Map<Integer, String> answer = bob.next();
                answers.add(answer.get(35));
                assertThat(answer.get(55)).isNotEqualTo("OWN");
            }
        } catch (UncheckedIOException hungUp) {
            assertThat(hungUp).hasRootCauseInstanceOf(EOFException.class);
        }
    }

    private List<String> fields(String message, int sequence) {
        List<String> fields = new ArrayList<>();
        for (String field : ("35=" + message).split("\\|")) {
            fields.add(field.replace("#", "N" + random.nextInt(12)));
        }
        fields.addAll(1, List.of("49=BOB", "56=NACRE", "34=" + sequence, "52=" + Timestamps.now()));
        return fields;
    }

    private String mutate(List<String> fields) {
        int at = random.nextInt(fields.size());
        String tag = fields.get(at).substring(0, fields.get(at).indexOf('='));
        switch (random.nextInt(12)) {
            case 0 -> fields.remove(at);
            case 1 -> fields.add(random.nextInt(fields.size()), fields.get(at));
            case 2 -> Collections.swap(fields, at, random.nextInt(fields.size()));
            case 3 -> fields.add(at + 1, (random.nextInt(460) - 2) + "=" + any(VALUES));
            case 4 -> fields.set(at, any(VALUES) + "=" + any(VALUES));
            case 5 -> fields.set(0, "35=" + (char) ('0' + random.nextInt(75)));
            case 6 -> {
                StringBuilder bytes = new StringBuilder(frame(fields));
                int place = random.nextInt(bytes.length());
                return bytes.replace(place, place + random.nextInt(9), String.valueOf((char) random.nextInt(256)))
                        .toString();
            }
            default -> fields.set(at, tag + "=" + any(VALUES));
        }
        return frame(fields);
    }

    private static String frame(List<String> fields) {
        return Wire.frame(String.join("\u0001", fields) + "\u0001");
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
