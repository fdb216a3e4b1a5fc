package org.nacre.fix.session;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nacre.fix.marketdata.MarketData;
import org.nacre.fix.store.SessionStore;
import org.nacre.scenario.Login;
import org.nacre.scenario.io.Text;
import quickfix.Message;
import quickfix.field.MsgType;
import quickfix.field.SenderCompID;

/**
 * The listening socket and its clients. The server calls {@link #await}, {@link #receive} and {@link #release} in turn,
 * and forces the journal before each release: that is the only place where a byte leaves.
 */
public final class Acceptor implements Closeable {
    private static final int MAX_STRANGERS = 256;
    private static final long IDLE_MILLIS = 100;

    private final Selector selector;
    private final ServerSocketChannel listener;
    private final Exchange exchange;
    private final Policy policy;
    private final MarketData marketData;
    private final Map<String, PortSession> ports = new LinkedHashMap<>();
    private final List<Client> clients = new ArrayList<>();

    /** A connection, and its port once its Logon is believed. */
    private static final class Client {
        final Connection connection;
        Optional<PortSession> port = Optional.empty();
        Optional<String> heldBack = Optional.empty();

        /** Whether the last that it sent was garbled. The operator is told of such a stretch once. */
        boolean garbling;

        Client(Connection connection) {
            this.connection = connection;
        }

        boolean isStranger() {
            return port.isEmpty() || connection.isHungUp();
        }
    }

    /** Listens. */
    public Acceptor(InetSocketAddress address, Policy policy, Exchange exchange, MarketData marketData)
            throws IOException {
        this.exchange = exchange;
        this.policy = policy;
        this.marketData = marketData;
        listener = ServerSocketChannel.open();
        try {
            listener.bind(address, MAX_STRANGERS).configureBlocking(false);
            selector = Selector.open();
            listener.register(selector, SelectionKey.OP_ACCEPT);
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    /** Lets a port log on to a data folder that began at this time. */
    public void addPort(Login login, SessionStore store, Instant began) {
        ports.put(login.port().name(), new PortSession(login, store, exchange, marketData, policy, new NewDay(began)));
    }

    public int localPort() {
        return listener.socket().getLocalPort();
    }

    /** Ends an {@link #await} early. Any thread may call it. */
    public void wake() {
        selector.wakeup();
    }

    /** Waits a moment for something to do, and reads what has come. */
    public void await() throws IOException {
        if (ports.values().stream().anyMatch(PortSession::canDeliver)) {
            selector.selectNow();
        } else {
            boolean rationed = clients.stream().anyMatch(client -> client.heldBack.isPresent())
                    || ports.values().stream().anyMatch(PortSession::hasMarketDataWaiting);
            selector.select(rationed ? 1 : IDLE_MILLIS);
        }
        for (SelectionKey key : selector.selectedKeys()) {
            if (key.isValid() && key.attachment() instanceof Connection connection) {
                connection.read();
            } else if (key.isValid()) {
                accept();
            }
        }
        selector.selectedKeys().clear();
    }

    /** Hands each client's messages to its session. */
    public void receive() throws IOException {
        for (Client client : clients) {
            try {
                receiveFrom(client);
            } catch (ProtocolException e) {
                drop(client, String.valueOf(e.getMessage()));
            }
        }
        for (PortSession port : ports.values()) {
            port.tick();
        }
    }

    /** Numbers the reports and the market data that are owed to connected clients. The journal must be forced after this. */
    public void deliver() {
        ports.values().forEach(PortSession::endRound);
    }

    /** Writes to the sockets. */
    public void release() throws IOException {
        for (Iterator<Client> all = clients.iterator(); all.hasNext(); ) {
            Client client = all.next();
            client.connection.flush(client.heldBack.isEmpty());
            client.port.ifPresent(PortSession::confirm);
            if (client.connection.isFinished()) {
                client.connection.close();
                all.remove();
            }
        }
    }

    /** Takes no more connections, and asks every client to log out. */
    public void sendAway(String why) throws IOException {
        listener.close();
        for (Client client : clients) {
            if (client.isStranger()) {
                client.connection.hangUp();
            } else {
                client.port.orElseThrow().logOut(why);
            }
        }
    }

    public boolean hasClients() {
        return ports.values().stream().anyMatch(PortSession::isConnected)
                || clients.stream().anyMatch(client -> !client.connection.isDrained());
    }

    @Override
    public void close() throws IOException {
        for (Client client : clients) {
            client.connection.close();
        }
        for (PortSession port : ports.values()) {
            port.close();
        }
        listener.close();
        selector.close();
    }

    /** Connections that never log on cannot crowd out one that does: the oldest makes room. */
    private void accept() throws IOException {
        List<Client> strangers = clients.stream().filter(Client::isStranger).toList();
        if (strangers.size() >= MAX_STRANGERS) {
            strangers.get(0).connection.close();
            clients.remove(strangers.get(0));
        }
        SocketChannel channel = null;
        try {
            channel = listener.accept();
            if (channel != null) {
                clients.add(new Client(new Connection(channel, selector)));
            }
        } catch (IOException e) {
            exchange.notice("a connection failed: " + e.getMessage());
            if (channel != null) {
                channel.close();
            }
        }
    }

    private void receiveFrom(Client client) throws IOException {
        Connection connection = client.connection;
        for (boolean more = true; more && !connection.isHungUp(); ) {
            try {
                more = receiveOne(client);
            } catch (GarbledException e) {
                String port = client.port.orElseThrow(() -> e).login().port().name();
                if (!client.garbling) {
                    exchange.notice("ignored what " + port + " sent: " + e.getMessage());
                }
                client.garbling = true;
            }
        }
        if (connection.isHungUp()) {
            return;
        }
        if (connection.hasEnded() && client.heldBack.isEmpty()) {
            hangUp(client);
        } else if (connection.isStuck(policy.patience())) {
            throw new ProtocolException("it does not read what it is sent");
        } else if (client.port.isEmpty() && connection.isOlderThan(policy.patience())) {
            throw new ProtocolException("it did not log on in time");
        }
    }

    /** Returns whether there was a message, and the rate allowed it. */
    private boolean receiveOne(Client client) throws ProtocolException {
        Optional<String> next = client.heldBack.isPresent() ? client.heldBack : client.connection.nextMessage();
        boolean admitted =
                next.isPresent() && client.port.map(PortSession::admits).orElse(true);
        client.heldBack = admitted ? Optional.empty() : next;
        if (admitted) {
            Incoming message = Incoming.parse(next.get(), policy.plain());
            client.garbling = false;
            if (client.port.isPresent()) {
                client.port.get().receive(message);
            } else {
                greet(client, message);
            }
        }
        return admitted;
    }

    private void greet(Client client, Incoming logon) throws ProtocolException {
        String sender = logon.inHeader(SenderCompID.FIELD);
        if (!logon.type().equals(MsgType.LOGON) || sender.isEmpty()) {
            throw new ProtocolException("the first message must be a Logon with a SenderCompID (49)");
        }
        Optional<PortSession> port = Optional.ofNullable(ports.get(sender));
        Optional<String> objection =
                Logons.wrongVersion(logon).or(() -> Logons.notAllowed(logon, port.map(PortSession::login)));
        if (objection.isEmpty() && port.orElseThrow().isConnected()) {
            throw new ProtocolException(sender + " is already logged on");
        }
        objection = objection.or(() -> port.orElseThrow().objection(logon));
        if (objection.isPresent()) {
            Message logout = Logons.refusal(sender, objection.get());
            client.connection.send((policy.plain() ? PlainFix.translate(logout) : logout).toString());
            throw new ProtocolException("the Logon of " + Text.excerpt(sender) + " is refused: " + objection.get());
        }
        client.port = port;
        port.orElseThrow().connect(client.connection, logon);
    }

    private void drop(Client client, String why) throws IOException {
        String who = client.port.map(port -> port.login().port().name()).orElse(client.connection.address());
        exchange.notice("dropped " + who + ": " + why);
        if (!client.isStranger()) {
            client.port.orElseThrow().logOut(why);
        }
        hangUp(client);
    }

    private static void hangUp(Client client) throws IOException {
        client.heldBack = Optional.empty();
        if (!client.isStranger()) {
            client.port.orElseThrow().hangUp();
        }
        client.connection.hangUp();
    }
}
