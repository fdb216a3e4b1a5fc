package org.nacre.bench.fix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.fix.Server;
import org.nacre.fix.Settings;
import org.nacre.fix.Terminal;
import org.nacre.fix.Venue;

/** The server as {@code nacre serve} runs it, with the journal forced, but with no limit on a client's rate. */
final class NacreTarget {
    private NacreTarget() {}

    /** See {@link AcceptorProcess}. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        Stream<String> ports = Stream.of(args).skip(1).map(sender -> "port " + sender);
        Path venue = Files.write(
                folder.resolve("venue.nacre"),
                Stream.concat(ports, Stream.of("symbol XYZ close=10.00", "away 9.95 x 10.05"))
                        .toList());
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        Settings settings =
                new Settings(address, folder.resolve("day"), Optional.empty(), Integer.MAX_VALUE, Settings.PATIENCE);
        Terminal terminal =
                new Terminal(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8));
        Server server = Server.open(Venue.read(venue), settings, terminal);
        new Thread(server::run, "nacre-server").start();
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(server::type);
        System.exit(0);
    }
}
