package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
    private static final Path EXAMPLES = Peer.ROOT.resolve("examples/fix");

    @TempDir
    Path temp;

    @Test
    void theExampleClientCompilesAndTrades() throws Exception {
        try (Served venue = new Served(temp.resolve("data"), Files.readString(EXAMPLES.resolve("venue.nacre")))) {
            String settings = Files.readString(EXAMPLES.resolve("client.cfg")).replace("=9878", "=" + venue.port());
            Path file = Files.writeString(temp.resolve("client.cfg"), settings);
            Path output = temp.resolve("output");
            Process client = new ProcessBuilder(Child.java("examples/fix/Client.java", file.toString()))
                    .directory(Peer.ROOT.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            try {
                assertThat(client.waitFor(2, TimeUnit.MINUTES)).isTrue();
            } finally {
                client.destroyForcibly();
            }
            assertThat(Files.readString(output).replace('\u0001', '|'))
                    .contains("|150=2|", "|31=10.02|")
                    .doesNotContain("|35=3|");
            assertThat(client.exitValue()).isZero();
        }
    }

    @Test
    void theManualShowsTheExampleFilesAsTheyAre() throws Exception {
        assertThat(Files.readString(Peer.ROOT.resolve("docs/fix.md")))
                .contains(Files.readString(EXAMPLES.resolve("Client.java")))
                .contains(Files.readString(EXAMPLES.resolve("client.cfg")));
    }
}
