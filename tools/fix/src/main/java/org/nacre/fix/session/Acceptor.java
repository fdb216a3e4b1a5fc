package org.nacre.fix.session;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nacre.fix.store.SessionStore;
import org.nacre.scenario.Login;
import org.nacre.scenario.io.Text;
import quickfix.Message;
import quickfix.field.MsgType;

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
    private final Duration patience;
    private final Map<String, PortSession> ports = new LinkedHashMap<>();
    private final List<Client> clients = new ArrayList<>();

    /** A connection, and its port once its Logon is believed. */
    private static final class Client {
        final Connection connection;
        Optional<PortSession> port = Optional.empty();
        Optional<String> heldBack = Optional.empty();

        Client(Connection connection) {
            this.connection = connection;
        }

        boolean isStranger() {
            return port.isEmpty() || connection.isHungUp();
        }
    }

    /** Listens. A client has {@code patience} to log on, and may go so long without reading what waits for it. */
    public Acceptor(InetSocketAddress address, Duration patience, Exchange exchange) throws IOException {
        this.exchange = exchange;
        this.patience = patience;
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

    public void addPort(Login login, SessionStore store, int messagesPerSecond) {
        ports.put(login.port().name(), new PortSession(login, store, exchange, messagesPerSecond));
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
            selector.select(clients.stream().anyMatch(client -> client.heldBack.isPresent()) ? 1 : IDLE_MILLIS);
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

    /** Numbers the reports that are owed to connected clients. The journal must be forced after this. */
    public void deliver() {
        ports.values().forEach(PortSession::deliver);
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
        Optional<String> next = client.heldBack;
        client.heldBack = Optional.empty();
        while (!connection.isHungUp()) {
            next = next.isPresent() ? next : connection.nextMessage();
            if (next.isEmpty()) {
                break;
            } else if (client.port.isEmpty()) {
                greet(client, Grammar.parse(next.get()));
            } else if (client.port.get().admits()) {
                client.port.get().receive(Grammar.parse(next.get()));
            } else {
                client.heldBack = next;
                break;
            }
            next = Optional.empty();
        }
        if (connection.isHungUp()) {
            return;
        }
        if (connection.hasEnded() && client.heldBack.isEmpty()) {
            hangUp(client);
        } else if (connection.isStuck(patience)) {
            throw new ProtocolException("it does not read what it is sent");
        } else if (client.port.isEmpty() && connection.isOlderThan(patience)) {
            throw new ProtocolException("it did not log on in time");
        }
    }

    private void greet(Client client, Message logon) throws ProtocolException {
        if (!Grammar.type(logon).equals(MsgType.LOGON)) {
            throw new ProtocolException("the first message must be a Logon");
        }
        String sender = Grammar.sender(logon);
        Optional<PortSession> port = Optional.ofNullable(ports.get(sender));
        Optional<String> objection = Logons.objection(logon, port.map(PortSession::login));
        if (objection.isPresent()) {
            client.connection.send(Logons.refusal(sender, objection.get()));
            throw new ProtocolException("the Logon of " + Text.excerpt(sender) + " is refused: " + objection.get());
        } else if (port.orElseThrow().isConnected()) {
            throw new ProtocolException(sender + " is already logged on");
        }
        client.port = port;
        port.get().connect(client.connection, Logons.heartbeatSeconds(logon).orElseThrow());
        port.get().receive(logon);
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
