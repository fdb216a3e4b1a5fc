package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder that a killed server left in format 1. It must open for ever: add others beside it, and never change it. */
class FormatTest {
    private static final Path KEPT = Peer.ROOT.resolve("tools/fix/src/test/resources/format-1");

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void formatOneOpens(boolean withSnapshot) throws IOException {
        Path data = Served.copy(KEPT.resolve("day"), temp.resolve("day"));
        if (!withSnapshot) {
            Files.delete(data.resolve("state.snapshot"));
        }
        try (Served venue = new Served(data, Files.readString(KEPT.resolve("venue.nacre")))) {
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
}
