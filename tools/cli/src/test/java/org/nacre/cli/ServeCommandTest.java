package org.nacre.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    @TempDir
    Path temp;

    private static List<String> command(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                Main.class.getName(),
                "serve",
                "--listen=0"));
        command.addAll(List.of(arguments));
        return command;
    }

    private static Process serve(String... arguments) throws IOException {
        return start(command(arguments));
    }

    private static Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process server = builder.start();
        server.onExit().orTimeout(2, TimeUnit.MINUTES).whenComplete((unused, late) -> {
            if (late != null) {
                server.destroyForcibly();
            }
        });
        return server;
    }

    private static String lineWith(BufferedReader output, String text) {
        return output.lines().filter(line -> line.contains(text)).findFirst().orElseThrow();
    }

    private static String refusal(String... arguments) {
        StringWriter err = new StringWriter();
        assertThat(Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), arguments))
                .isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1);
        return err.toString();
    }

    private static void send(Socket socket, String fields) throws IOException {
        String message = ("8=FIX.4.2|9=" + fields.length() + "|" + fields).replace('|', '\u0001');
        String checksum = "10=%03d\u0001".formatted(message.chars().sum() % 256);
        socket.getOutputStream().write((message + checksum).getBytes(ISO_8859_1));
    }

    @Test
    void theDemoOutlivesItsInputAndLogsItsClientsOutOnASignal() throws Exception {
        Process server = serve();
        try {
            server.getOutputStream().write("sell H 100 @ 10.00\n".getBytes(UTF_8));
            server.getOutputStream().close();
            BufferedReader output = server.inputReader(UTF_8);
            int port =
                    Integer.parseInt(lineWith(output, "listening on 127.0.0.1:").replaceAll(".*:(\\d+) .*", "$1"));
            assertThat(lineWith(output, "SenderCompID")).contains("ALICE");
            Path journal = Path.of(lineWith(output, "journal.nacre").replaceFirst(" *journal +", ""));
            lineWith(output, "ok: sell H");

            try (Socket socket = new Socket("127.0.0.1", port);
                    Scanner replies = new Scanner(socket.getInputStream(), ISO_8859_1)) {
                String header = "|49=ALICE|56=NACRE|52=20260105-15:00:00|";
                send(socket, "35=A" + header + "34=1|98=0|108=30|");
                send(socket, "35=D" + header + "34=2|11=B|55=XYZ|54=1|38=100|40=1|59=3|60=20260105-15:00:00|528=A|");
                assertThat(replies.findWithinHorizon("\u000131=10.00\u0001", 0)).isNotNull();
                assertThat(Main.execute(
                                new PrintWriter(new StringWriter()),
                                new PrintWriter(System.err),
                                "run",
                                journal.toString()))
                        .isZero();
                server.toHandle().destroy();
                assertThat(replies.findWithinHorizon("the exchange is stopping", 0))
                        .isNotNull();
            }
            server.waitFor();
            assertThat(journal.getParent()).doesNotExist();
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void quitEndsItWellAndARestartGoesOn() throws Exception {
        String venue = Path.of(System.getProperty("nacre.root"), "examples/fix/venue.nacre")
                .toString();
        String said = "";
        for (String typed : List.of("buy B 400 @ 10.02\nquit\n", "book XYZ\nquit\n")) {
            Process server = serve(venue, "--data", temp.resolve("day").toString());
            server.getOutputStream().write(typed.getBytes(UTF_8));
            server.getOutputStream().flush();
            said = new String(server.getInputStream().readAllBytes(), UTF_8);
            assertThat(server.waitFor()).as(said).isZero();
        }
        assertThat(said).contains("recovered from the snapshot", "1:HOUSE1 600");
    }

    /** The {@code script} of util-linux gives a shell a terminal. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aBackgroundJobServesWhileTheUserTypesAndReadsOnceInTheForeground() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")));
        Process shell = start(List.of("/usr/bin/script", "-qec", "bash --norc --noediting -i +o history", "/dev/null"));
        try (PrintWriter keys = new PrintWriter(shell.getOutputStream(), true, UTF_8)) {
            BufferedReader screen = shell.inputReader(UTF_8);
            keys.println("stty tostop; '" + String.join("' '", command("--plain-fix")) + "' &");
            int port =
                    Integer.parseInt(lineWith(screen, "listening on 127.0.0.1:").replaceAll(".*:(\\d+) .*", "$1"));
            keys.println("echo the shell read $((6 * 7))");
            lineWith(screen, "the shell read 42");
            try (Socket socket = new Socket("127.0.0.1", port);
                    Scanner replies = new Scanner(socket.getInputStream(), ISO_8859_1)) {
                socket.setSoTimeout(30_000);
                send(socket, "35=A|49=ALICE|56=NACRE|52=20200105-15:00:00|34=1|98=0|108=30|");
                assertThat(replies.findWithinHorizon("SendingTime accuracy problem", 0))
                        .isNotNull();
            }
            keys.println("fg; exit");
            keys.println("quit");
            lineWith(screen, "ok: quit");
            assertThat(shell.waitFor()).isZero();
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
        }
    }

    @Test
    void whatCannotBeServedGetsOneLine() throws IOException {
        assertThat(refusal("serve", "--listen", "70000")).contains("--listen");
        assertThat(refusal("serve", "--clock", "fast")).contains("manual or wall");
        assertThat(refusal("serve", "--rate", "0")).contains("--rate");
        assertThat(refusal("serve", temp.resolve("missing.nacre").toString())).contains("no such file");
        assertThat(refusal(
                        "serve",
                        "--data",
                        Files.createFile(temp.resolve("file")).toString()))
                .contains("not a folder");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertThat(refusal("serve", "--listen", Integer.toString(taken.getLocalPort())))
                    .contains("127.0.0.1:" + taken.getLocalPort() + ": cannot listen");
        }
    }
}
