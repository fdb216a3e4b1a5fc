package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.Message;
import quickfix.MessageStore;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

/** A real QuickFIX/J initiator with the published dictionary. A Reject that it sends shows up among what it reads. */
final class Initiator extends ApplicationAdapter implements Peer {
    final BlockingQueue<Map<Integer, String>> inbox = new LinkedBlockingQueue<>();

    private final CountDownLatch loggedOn = new CountDownLatch(1);
    private final SocketInitiator initiator;
    private final Session session;

    /** Starts to connect. The store keeps its sequence numbers from one connection to the next. */
    Initiator(int port, String sender, MessageStore store) throws ConfigError {
        SessionID id = new SessionID("FIX.4.2", sender, "NACRE");
        SessionSettings settings = new SessionSettings();
        Map.of(
                        "ConnectionType", "initiator",
                        "SocketConnectHost", "127.0.0.1",
                        "SocketConnectPort", Integer.toString(port),
                        "ReconnectInterval", "600",
                        "HeartBtInt", "60",
                        "LogonTimeout", "60",
                        "NonStopSession", "Y",
                        "DataDictionary", DICTIONARY.toString())
                .forEach((key, value) -> settings.setString(id, key, value));
        initiator = new SocketInitiator(
                this, unused -> store, settings, new SLF4JLogFactory(settings), new DefaultMessageFactory());
        initiator.start();
        session = initiator.getManagedSessions().get(0);
    }

    Initiator awaitLogon() {
        assertThat(Uninterruptibles.awaitUninterruptibly(loggedOn, WAIT))
                .as("logged on")
                .isTrue();
        return this;
    }

    boolean isLoggedOn() {
        return session.isLoggedOn();
    }

    @Override
    public void send(String type, String fields) {
        Message message = new Message();
        message.getHeader().setString(35, type);
        Peer.parse(fields, "|").forEach(message::setString);
        session.send(message);
    }

    @Override
    public Map<Integer, String> next() {
        try {
            Map<Integer, String> message = inbox.poll(WAIT.toSeconds(), TimeUnit.SECONDS);
            assertThat(message).as("a message for %s", session).isNotNull();
            return message;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void onLogon(SessionID id) {
        loggedOn.countDown();
    }

    @Override
    public void fromApp(Message message, SessionID id) {
        inbox.add(Peer.parse(message.toRawString(), "\u0001"));
    }

    @Override
    public void fromAdmin(Message message, SessionID id) {
        if (message.isSetField(112) || isReject(message)) {
            fromApp(message, id);
        }
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        if (isReject(message)) {
            inbox.add(Peer.parse(message.toString(), "\u0001"));
        }
    }

    @Override
    public void close() {
        initiator.stop(true);
    }

    private static boolean isReject(Message message) {
        return message.getHeader().getOptionalString(35).orElseThrow().equals("3");
    }
}
