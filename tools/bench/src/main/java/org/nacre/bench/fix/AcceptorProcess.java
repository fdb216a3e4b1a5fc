package org.nacre.bench.fix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An acceptor on loopback in a JVM of its own, with the options that {@code ./nacre serve} has. So its round trips hold
 * its own pauses for garbage collection, and not those of the clients or of the other acceptor.
 *
 * <p>Its main class takes a folder and the SenderCompIDs, prints {@code listening on HOST:PORT}, and ends with its input.
 */
final class AcceptorProcess implements Closeable {
    private static final List<String> SERVE_OPTIONS =
            List.of("-Xmn32m", "-XX:MaxTenuringThreshold=1", "-XX:GCTimeRatio=3");

    private final Process process;
    private final BufferedReader output;
    private final PrintWriter input;

    AcceptorProcess(Class<?> main, Path folder, List<String> senders) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(SERVE_OPTIONS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), folder.toString()));
        command.addAll(senders);
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        output = process.inputReader(UTF_8);
        input = new PrintWriter(process.getOutputStream(), true, UTF_8);
    }

    int awaitPort() throws IOException {
        return Integer.parseInt(await("listening on ").replaceFirst(".*:(\\d+).*", "$1"));
    }

    void type(String line) {
        input.println(line);
    }

    /** Returns the next line that it prints with this start. */
    String await(String start) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(start)) {
                return line;
            } else if (line.contains("state.snapshot")) {
                throw new IOException(line);
            }
        }
        throw new EOFException("the acceptor ended");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
