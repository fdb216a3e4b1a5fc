package org.nacre.bench.fix;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.fix.Console;
import org.nacre.fix.Server;
import org.nacre.fix.Settings;
import org.nacre.fix.Venue;

/** The server as {@code nacre serve} runs it, with the journal forced, but with no limit on a client's rate. */
final class NacreTarget implements Target, Console {
    private final List<String> senders;
    private final Server server;
    private final Thread thread;

    NacreTarget(Path folder, List<String> senders) throws IOException {
        this.senders = senders;
        Stream<String> ports = senders.stream().map(sender -> "port " + sender);
        Path venue = Files.write(
                folder.resolve("venue.nacre"),
                Stream.concat(ports, Stream.of("symbol XYZ close=10.00", "away 9.95 x 10.05"))
                        .toList());
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        Settings settings =
                new Settings(address, folder.resolve("day"), Optional.empty(), Integer.MAX_VALUE, Settings.PATIENCE);
        server = Server.open(Venue.read(venue), settings, this);
        thread = new Thread(server::run, "nacre-server");
        thread.start();
    }

    @Override
    public int port() {
        return server.port();
    }

    @Override
    public List<String> senders() {
        return senders;
    }

    @Override
    public void say(String text) {
        // Logons are of no interest here.
    }

    @Override
    public void complain(String text) {
        System.err.println(text);
    }

    @Override
    public void close() {
        server.stop();
        Uninterruptibles.joinUninterruptibly(thread);
    }
}
