package org.nacre.fix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.nacre.scenario.io.BadInputException;

/** A server in a process of its own, which a test may kill. */
final class Child implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;
    private final PrintWriter input;

    /** Starts it, behind the words of a command that runs another, if any. */
    Child(Path venue, Path data, String... wrapper) throws IOException {
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.addAll(java(Child.class.getName(), venue.toString(), data.toString()));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        output = process.inputReader(UTF_8);
        input = new PrintWriter(process.getOutputStream(), true, UTF_8);
    }

    static List<String> java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return command;
    }

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        Settings settings = new Settings(
                new InetSocketAddress("127.0.0.1", 0),
                Path.of(args[1]),
                Optional.empty(),
                1_000_000,
                Settings.PATIENCE);
        ProcessHandle.current().parent().ifPresent(test -> test.onExit().thenRun(() -> System.exit(1)));
        try (Terminal terminal = new Terminal(out, out)) {
            Server server = Server.open(Venue.read(Path.of(args[0])), settings, terminal);
            terminal.connect(System.in, server);
            server.run();
        } catch (BadInputException e) {
            out.println(e.getMessage());
        }
    }

    int awaitPort() throws IOException {
        List<String> lines = readThrough("listening on");
        return Integer.parseInt(lines.get(lines.size() - 1).replaceAll(".*:(\\d+) .*", "$1"));
    }

    void type(String line) {
        input.println(line);
    }

    /** Returns the lines up to and with the first that holds this text. */
    List<String> readThrough(String text) throws IOException {
        List<String> lines = new ArrayList<>();
        do {
            String line = output.readLine();
            assertThat(line).as(() -> "'" + text + "' after " + lines).isNotNull();
            lines.add(line);
        } while (!lines.get(lines.size() - 1).contains(text));
        return lines;
    }

    /** Sends SIGKILL, and returns the exit status. */
    int kill() throws InterruptedException {
        assertThat(process.destroyForcibly().waitFor(Peer.WAIT.toSeconds(), TimeUnit.SECONDS))
                .isTrue();
        return process.exitValue();
    }

    @Override
    public void close() throws InterruptedException {
        kill();
    }
}
