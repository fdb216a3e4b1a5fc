package org.nacre.fix.session;

import static org.nacre.scenario.io.Text.printable;
import static quickfix.field.SessionRejectReason.INVALID_MSGTYPE;
import static quickfix.field.SessionRejectReason.REQUIRED_TAG_MISSING;
import static quickfix.field.SessionRejectReason.VALUE_IS_INCORRECT;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import com.google.common.collect.Iterators;
import com.google.common.util.concurrent.RateLimiter;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.fix.marketdata.MarketData;
import org.nacre.fix.marketdata.Subscriber;
import org.nacre.fix.store.Report;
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
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.RefMsgType;
import quickfix.field.RefSeqNum;
import quickfix.field.RefTagID;
import quickfix.field.SessionRejectReason;
import quickfix.field.Text;

/** One port's QuickFIX/J session, driven by the server's thread, and the connection that it has for the moment. */
final class PortSession extends ApplicationAdapter implements Responder {
    /** Above this, a SequenceReset is applied here: QuickFIX/J would first count up to it from 1. */
    private static final int LONG_JUMP = 10_000;

    private static final int LONGEST_SHOWN = 500;

    private final Login login;
    private final SessionStore store;
    private final Exchange exchange;
    private final boolean plain;
    private final NewDay newDay;
    private final RateLimiter rate;
    private final Session session;
    private final Subscriber subscriber;
    private Optional<Connection> connection = Optional.empty();
    private boolean welcomed;
    private boolean loggedOut;
    private int lastMarketData;
    private Optional<Integer> skipTo = Optional.empty();
    private Gap gap = new Gap();
    private @Nullable Throwable fault;

    PortSession(
            Login login, SessionStore store, Exchange exchange, MarketData marketData, Policy policy, NewDay newDay) {
        this.login = login;
        this.store = store;
        this.exchange = exchange;
        this.newDay = newDay;
        plain = policy.plain();
        rate = RateLimiter.create(policy.rate());
        subscriber = new Subscriber(marketData, this::isKeepingUp, this::sendMarketData);
        store.onResend(this::resend);
        SessionSettings settings = new SessionSettings();
        settings.setString(SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.ACCEPTOR_CONNECTION_TYPE);
        settings.setBool(Session.SETTING_NON_STOP_SESSION, true);
        settings.setBool(Session.SETTING_USE_DATA_DICTIONARY, false);
        settings.setBool(Session.SETTING_CHECK_LATENCY, plain);
        settings.setLong(Session.SETTING_MAX_LATENCY, PlainFix.MAX_LATENCY.toSeconds());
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

    /** Returns why this Logon would be refused, and changes nothing. */
    Optional<String> objection(Incoming logon) {
        return Logons.objection(logon, store, plain);
    }

    /** Starts a session with a Logon to which there is no objection. */
    void connect(Connection fresh, Incoming logon) throws ProtocolException {
        connection = Optional.of(fresh);
        welcomed = false;
        lastMarketData = 0;
        gap = new Gap();
        newDay.setClock(logon);
        session.logon();
        session.setHeartBeatInterval(Logons.heartbeatSeconds(logon).orElseThrow());
        session.setResponder(this);
        pass(logon);
    }

    /** Returns whether the rate allows another message now. */
    boolean admits() {
        return rate.tryAcquire();
    }

    void receive(Incoming message) throws ProtocolException {
        boolean numbered = !message.inHeader(MsgSeqNum.FIELD).isEmpty();
        Optional<String> fatal = Logons.wrongVersion(message)
                .or(() -> numbered ? Logons.wrongNumber(message) : Optional.empty())
                .or(() -> message.type().equals(MsgType.LOGON) ? objection(message) : Optional.empty());
        if (fatal.isPresent()) {
            throw new ProtocolException(fatal.get());
        }
        // The answers to earlier messages go first, since QuickFIX/J may meet this one with a Logout.
        deliver();
        if (numbered) {
            message.mendHeader(store.id());
            pass(message);
        } else {
            session.send(rejectUnnumbered(message));
        }
    }

    /** Sends heartbeats and test requests, asks again for what is missing, and gives up on a client that is silent. */
    void tick() throws IOException {
        session.next();
        if (gap.isStalledAt(store.getNextTargetMsgSeqNum()) && session.isLoggedOn()) {
            session.send(Report.of(MsgType.RESEND_REQUEST)
                    .set(BeginSeqNo.FIELD, store.getNextTargetMsgSeqNum())
                    .set(EndSeqNo.FIELD, 0)
                    .build()
                    .toMessage());
        }
        settle();
    }

    /** Sends the reports and the market data that are owed. */
    void endRound() {
        deliver();
        subscriber.endRound();
    }

    boolean hasMarketDataWaiting() {
        return subscriber.isWaiting();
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
    public void fromAdmin(Message parsed, SessionID id) {
        Incoming message = (Incoming) parsed;
        String type = message.type();
        if (!type.equals(MsgType.LOGON)) {
            guard(() -> {
                deliver();
                subscriber.publish();
            });
        }
        if (type.equals(MsgType.REJECT)) {
            noteRejection(message);
            return;
        }
        message.requireSound();
        if (type.equals(MsgType.SEQUENCE_RESET)) {
            int next = Incoming.count(message, NewSeqNo.FIELD);
            if (next < 0) {
                int reason = message.isSetField(NewSeqNo.FIELD) ? VALUE_IS_INCORRECT : REQUIRED_TAG_MISSING;
                throw new FieldException(reason, NewSeqNo.FIELD);
            } else if (next > Math.max(LONG_JUMP, store.getNextTargetMsgSeqNum())) {
                store.setNextTargetMsgSeqNum(next);
            }
        } else if (type.equals(MsgType.LOGOUT)) {
            message.getOptionalString(Text.FIELD)
                    .ifPresent(why -> exchange.notice(name() + " logs out: " + shown(why)));
            skipTo = store.getNextTargetMsgSeqNum() == 1 ? NewDay.numberExpected(message) : Optional.empty();
        }
    }

    @Override
    public void fromApp(Message parsed, SessionID id) {
        Incoming message = (Incoming) parsed;
        guard(() -> {
            deliver();
            message.requireSound();
            boolean stale = newDay.isStale(message);
            switch (message.type()) {
                case MsgType.BUSINESS_MESSAGE_REJECT -> noteRejection(message);
                case MsgType.MARKET_DATA_REQUEST -> {
                    // A subscription of an earlier day ended with its connection, and no one waits for an answer.
                    if (!stale) {
                        subscriber.receive(message);
                    }
                }
                default -> exchange.receive(name(), message, stale);
            }
        });
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        // The acceptor has told the operator already why it ends a session.
        if (session.isEnabled()
                && message.getHeader().getOptionalString(MsgType.FIELD).equals(Optional.of(MsgType.LOGOUT))) {
            message.getOptionalString(Text.FIELD)
                    .ifPresent(why -> exchange.notice("dropped " + name() + ": " + shown(why)));
        }
        toApp(message, id);
    }

    @Override
    public void toApp(Message message, SessionID id) {
        if (plain) {
            PlainFix.translate(message);
        }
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

    private void pass(Incoming message) throws ProtocolException {
        if (message.sequence() > store.getNextTargetMsgSeqNum()) {
            gap.early(message.sequence());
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

    /** Sends the reports that are owed, as far as the client keeps up. */
    private void deliver() {
        while (canDeliver()) {
            store.sendOwed(session);
        }
    }

    private boolean isKeepingUp() {
        return session.isLoggedOn() && connection.orElseThrow().isKeepingUp();
    }

    private void sendMarketData(Message message) {
        lastMarketData = store.getNextSenderMsgSeqNum();
        session.send(message);
    }

    /** Market data is never resent. If the range holds some, the client's books start again from new snapshots. */
    private void resend(Iterator<Message> messages, int first) {
        connection.orElseThrow().send(Iterators.transform(messages, message -> {
            toApp(message, store.id());
            return message.toString();
        }));
        if (first <= lastMarketData) {
            subscriber.startAgain();
        }
    }

    /** A message with no number cannot be counted, so QuickFIX/J would end the session over it. */
    private static Message rejectUnnumbered(Incoming message) {
        FieldException flaw = message.flaw().orElseThrow();
        int reason = flaw.getSessionRejectReason();
        return Report.of(MsgType.REJECT)
                .set(RefSeqNum.FIELD, 0)
                .set(RefTagID.FIELD, flaw.getField())
                .setIfPresent(RefMsgType.FIELD, Optional.of(message.type()).filter(type -> !type.isEmpty()))
                .setIfPresent(SessionRejectReason.FIELD, Optional.of(reason).filter(code -> code <= INVALID_MSGTYPE))
                .set(Text.FIELD, String.valueOf(flaw.getMessage()))
                .build()
                .toMessage();
    }

    /** To reject a reject could start an exchange that never ends, so only the operator hears of it. */
    private void noteRejection(Incoming reject) {
        StringBuilder line = new StringBuilder(name() + " rejected a message:");
        for (int tag : new int[] {RefSeqNum.FIELD, RefMsgType.FIELD, RefTagID.FIELD, Text.FIELD}) {
            reject.getOptionalString(tag).ifPresent(value -> line.append(" " + tag + "=" + shown(value)));
        }
        exchange.notice(line.toString());
    }

    private static String shown(String text) {
        return printable(Ascii.truncate(text, LONGEST_SHOWN, "..."));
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
            subscriber.stopAll();
            skipTo.ifPresent(next -> {
                store.skipTo(next);
                exchange.notice(name() + " has another day's sequence numbers, so the server's go on from "
                        + store.getNextSenderMsgSeqNum());
            });
            skipTo = Optional.empty();
            exchange.notice(name() + " is disconnected");
            if (login.cancelOnDisconnect()) {
                exchange.cancelAll(name());
            }
        }
    }
}
