package org.nacre.bench.fix;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nacre.fix.store.Mailbox;
import org.nacre.fix.store.Report;
import org.nacre.fix.store.SessionStore;
import quickfix.ApplicationAdapter;
import quickfix.CompositeLogFactory;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.LogFactory;
import quickfix.Message;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketAcceptor;

/**
 * QuickFIX/J's own acceptor, which only acknowledges. It has Nacre's message store, but no engine, no journal, no
 * dictionary and no log, and it never waits for the disk.
 */
final class BareTarget extends ApplicationAdapter {
    private final Map<SessionID, SessionStore> stores = new HashMap<>();
    private final SocketAcceptor acceptor;
    private long orders;

    private BareTarget(Path folder, List<String> senders) throws IOException {
        SessionSettings settings = new SessionSettings();
        settings.setString(
                "SocketAcceptAddress", InetAddress.getLoopbackAddress().getHostAddress());
        settings.setLong("SocketAcceptPort", 0);
        settings.setBool("NonStopSession", true);
        settings.setBool("UseDataDictionary", false);
        settings.setBool("CheckLatency", false);
        for (String sender : senders) {
            SessionStore store = new SessionStore(sender, new Mailbox(folder.resolve(sender)), note -> {});
            stores.put(store.id(), store);
            settings.setString(store.id(), "ConnectionType", "acceptor");
        }
        try {
            LogFactory noLog = new CompositeLogFactory(new LogFactory[0]);
            acceptor = new SocketAcceptor(this, stores::get, settings, noLog, new DefaultMessageFactory());
            acceptor.start();
        } catch (ConfigError e) {
            throw new IOException(e);
        }
    }

    @Override
    public void fromApp(Message order, SessionID id) throws FieldNotFound {
        orders++;
        SessionStore store = Objects.requireNonNull(stores.get(id));
        store.mailbox()
                .add(Report.of("8")
                        .set(17, orders)
                        .set(37, orders)
                        .set(20, 0)
                        .set(150, 0)
                        .set(39, 0)
                        .set(11, order.getString(11))
                        .set(55, order.getString(55))
                        .set(54, order.getString(54))
                        .set(151, order.getString(38))
                        .set(14, 0)
                        .set(6, 0)
                        .build());
        store.sendOwed(Session.lookupSession(id));
    }

    /** See {@link AcceptorProcess}. */
    public static void main(String[] args) throws IOException {
        BareTarget target = new BareTarget(Path.of(args[0]), List.of(args).subList(1, args.length));
        System.out.println("listening on "
                + target.acceptor.getEndpoints().iterator().next().getLocalAddress());
        System.in.readAllBytes();
        System.exit(0);
    }
}
