package org.nacre.fix.session;

import static quickfix.field.SessionRejectReason.REQUIRED_TAG_MISSING;
import static quickfix.field.SessionRejectReason.VALUE_IS_INCORRECT;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.RateLimiter;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.fix.store.SessionStore;
import org.nacre.scenario.Login;
import quickfix.ApplicationAdapter;
import quickfix.CompositeLogFactory;
import quickfix.ConfigError;
import quickfix.DefaultSessionFactory;
import quickfix.FieldException;
import quickfix.LogFactory;
import quickfix.Message;
import quickfix.Responder;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.field.BeginSeqNo;
import quickfix.field.EndSeqNo;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;

/** One port's QuickFIX/J session, driven by the server's thread, and the connection that it has for the moment. */
final class PortSession extends ApplicationAdapter implements Responder {
    /** QuickFIX/J keeps every message that comes ahead of its turn. */
    private static final int MAX_EARLY = 10_000;

    /** Above this, a SequenceReset is applied here: QuickFIX/J would first count up to it from 1. */
    private static final int LONG_JUMP = 10_000;

    private final Login login;
    private final SessionStore store;
    private final Exchange exchange;
    private final RateLimiter rate;
    private final Session session;
    private Optional<Connection> connection = Optional.empty();
    private boolean welcomed;
    private boolean loggedOut;
    private int early;
    private Gap gap = new Gap();
    private @Nullable Throwable fault;

    PortSession(Login login, SessionStore store, Exchange exchange, int messagesPerSecond) {
        this.login = login;
        this.store = store;
        this.exchange = exchange;
        rate = RateLimiter.create(messagesPerSecond);
        store.onResend(messages -> connection.ifPresent(open -> open.send(messages)));
        SessionSettings settings = new SessionSettings();
        settings.setString(SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.ACCEPTOR_CONNECTION_TYPE);
        settings.setBool(Session.SETTING_NON_STOP_SESSION, true);
        settings.setBool(Session.SETTING_USE_DATA_DICTIONARY, false);
        settings.setBool(Session.SETTING_CHECK_LATENCY, false);
        // It gets no log, since it would write whole messages there, passwords and all.
        LogFactory noLog = new CompositeLogFactory(new LogFactory[0]);
        try {
            session = new DefaultSessionFactory(this, id -> store, noLog).create(store.id(), settings);
        } catch (ConfigError e) {
            throw new IllegalStateException(e);
        }
    }

    Login login() {
        return login;
    }

    boolean isConnected() {
        return session.hasResponder();
    }

    void connect(Connection fresh, int heartbeatSeconds) {
        connection = Optional.of(fresh);
        welcomed = false;
        early = 0;
        gap = new Gap();
        session.logon();
        session.setHeartBeatInterval(heartbeatSeconds);
        session.setResponder(this);
    }

    /** Returns whether the rate allows another message now. */
    boolean admits() {
        return rate.tryAcquire();
    }

    void receive(Message message) throws ProtocolException {
        int sequence = Grammar.sequence(message);
        if (sequence > store.getNextTargetMsgSeqNum()) {
            gap.early(sequence);
            if (++early > MAX_EARLY) {
                throw new ProtocolException("more than " + MAX_EARLY + " messages came ahead of their turn");
            }
        }
        try {
            session.next(message);
        } catch (Exception e) {
            throw new ProtocolException("a message breaks the session protocol");
        } finally {
            settle();
        }
        if (isConnected() && !session.isLoggedOn()) {
            throw new ProtocolException("the Logon is not valid");
        }
    }

    /** Sends heartbeats and test requests, asks again for what is missing, and gives up on a client that is silent. */
    void tick() throws IOException {
        session.next();
        if (gap.isStalledAt(store.getNextTargetMsgSeqNum()) && session.isLoggedOn()) {
            Message request = new Message();
            request.getHeader().setString(MsgType.FIELD, MsgType.RESEND_REQUEST);
            request.setInt(BeginSeqNo.FIELD, store.getNextTargetMsgSeqNum());
            request.setInt(EndSeqNo.FIELD, 0);
            session.send(request);
        }
        settle();
    }

    /** Sends what is owed, as far as the client keeps up. */
    void deliver() {
        while (canDeliver()) {
            store.sendOwed(session);
        }
    }

    boolean canDeliver() {
        return store.hasOwed()
                && session.isLoggedOn()
                && !connection.orElseThrow().isCongested();
    }

    /** Notes what has reached the socket, after a flush. */
    void confirm() {
        if (welcomed
                && connection
                        .filter(open -> open.isDrained() && !open.hasEnded())
                        .isPresent()) {
            store.markDelivered();
        }
    }

    /** Sends a Logout, and leaves the client time to answer. */
    void logOut(String why) throws IOException {
        deliver();
        session.logout(why);
        tick();
    }

    void hangUp() throws IOException {
        deliver();
        session.disconnect("", false);
        settle();
    }

    void close() throws IOException {
        session.close();
    }

    @Override
    public void fromAdmin(Message message, SessionID id) {
        String type = Grammar.type(message);
        if (!type.equals(MsgType.LOGON)) {
            guard(this::deliver);
        }
        if (!type.equals(MsgType.REJECT)) {
            Grammar.check(message);
        }
        if (type.equals(MsgType.SEQUENCE_RESET)) {
            int next = Grammar.count(message, NewSeqNo.FIELD);
            if (next < 0) {
                int reason = message.isSetField(NewSeqNo.FIELD) ? VALUE_IS_INCORRECT : REQUIRED_TAG_MISSING;
                throw new FieldException(reason, NewSeqNo.FIELD);
            } else if (next > Math.max(LONG_JUMP, store.getNextTargetMsgSeqNum())) {
                store.setNextTargetMsgSeqNum(next);
            }
        }
    }

    @Override
    public void fromApp(Message message, SessionID id) {
        guard(() -> {
            deliver();
            Grammar.check(message);
            exchange.receive(name(), message);
        });
    }

    @Override
    public void onLogon(SessionID id) {
        welcomed = true;
        exchange.notice(name() + " logged on from " + getRemoteAddress());
    }

    @Override
    public void onLogout(SessionID id) {
        loggedOut = true;
    }

    /** Passes on all but the session's own gap fills: the store answers a ResendRequest. */
    @Override
    public boolean send(String message) {
        if (!message.startsWith("\u000135=4\u0001", message.indexOf("\u000135="))) {
            connection.orElseThrow().send(message);
        }
        return true;
    }

    @Override
    public void disconnect() {
        connection.ifPresent(Connection::hangUp);
    }

    @Override
    public String getRemoteAddress() {
        return connection.map(Connection::address).orElse("nowhere");
    }

    private String name() {
        return login.port().name();
    }

    /** QuickFIX/J swallows what a callback throws, but after a failure of the exchange nothing more may be said. */
    private void guard(Runnable work) {
        try {
            if (fault == null) {
                work.run();
            }
        } catch (FieldException reject) {
            throw reject;
        } catch (RuntimeException | Error e) {
            fault = e;
        }
    }

    private void settle() {
        if (fault != null) {
            Throwables.throwIfUnchecked(fault);
        }
        if (loggedOut) {
            loggedOut = false;
            exchange.notice(name() + " is disconnected");
            if (login.cancelOnDisconnect()) {
                exchange.cancelAll(name());
            }
        }
    }
}
