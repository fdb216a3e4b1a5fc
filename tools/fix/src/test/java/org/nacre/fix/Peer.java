package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nacre.fix.store.Timestamps;

/** A client in a test. Fields are written {@code 11=B1|38=100}. */
interface Peer extends AutoCloseable {
    Duration WAIT = Duration.ofSeconds(30);
    Path ROOT = Path.of(System.getProperty("nacre.root"));
    Path DICTIONARY = ROOT.resolve("examples/fix/NACRE42.xml");
    String WHOLE_BOOK = "264=0|266=Y|267=2|269=0|269=1|";
    String PLAIN_ORDER = "55=XYZ|38=100|40=2|59=R|60=20260105-15:00:00|528=A|";

    void send(String type, String fields);

    Map<Integer, String> next();

    @Override
    void close();

    /** Sends an order that is for 100 XYZ, with a limit and RHO, unless it says otherwise. */
    default void order(String fields) {
        send("D", PLAIN_ORDER + fields);
    }

    /** Checks that the next message has these fields, and lacks those given as {@code -}. */
    default Map<Integer, String> expect(String fields) {
        Map<Integer, String> message = next();
        parse(fields, "|")
                .forEach((tag, value) -> assertThat(message.getOrDefault(tag, "-"))
                        .as("tag %d of %s", tag, message)
                        .isEqualTo(value));
        return message;
    }

    /** Checks that nothing more has been sent: the answer to a TestRequest comes behind every report. */
    default void expectNothing() {
        send("1", "112=quiet");
        expect("35=0|112=quiet");
    }

    /** Returns the header of a message that is sent again, and was first sent a moment ago. */
    static String again() {
        String now = Timestamps.now();
        return "43=Y|122=" + now + "|52=" + now + "|";
    }

    /** Reads fields. A later value of a tag wins, and an earlier one is dropped by {@code !}. */
    static Map<Integer, String> parse(String fields, String separator) {
        Map<Integer, String> parsed = new LinkedHashMap<>();
        for (String field : fields.split("[" + separator + "]")) {
            if (!field.isEmpty()) {
                int equals = field.indexOf('=');
                parsed.put(Integer.valueOf(field.substring(0, equals)), field.substring(equals + 1));
            }
        }
        parsed.values().removeIf("!"::equals);
        return parsed;
    }
}
