package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.fix.store.Timestamps;
import quickfix.ApplicationAdapter;
import quickfix.DefaultMessageFactory;
import quickfix.FileStoreFactory;
import quickfix.Group;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

/** QuickFIX/J as it comes: the stock dictionary, validation on, a file store, and no reset of its numbers. */
class StockClientTest extends ApplicationAdapter {
    private static final SessionID ID = new SessionID("FIX.4.2", "ALICE", "NACRE");

    @TempDir
    Path temp;

    private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
    private final List<Message> rejects = new CopyOnWriteArrayList<>();
    private final Semaphore logons = new Semaphore(0);

    @Test
    void itTradesAsksForStatusAndRebuildsTheBookOnTwoDays() throws Exception {
        for (int day = 1; day <= 2; day++) {
            try (Served venue = Served.plain(temp.resolve("day" + day))) {
                venue.operate("sell HOUSE 1000 @ 10.02");
                SocketInitiator client = start(venue.port());
                try {
                    assertThat(logons.tryAcquire(Peer.WAIT.toSeconds(), TimeUnit.SECONDS))
                            .isTrue();
                    if (day == 2) {
                        for (String yesterdays : List.of("B1", "B2", "B3")) {
                            assertThat(expect("11=" + yesterdays).getString(58)).startsWith("stale");
                        }
                        expect("11=B1|20=3|39=8");
                    }
                    trade(venue);
                } finally {
                    client.stop();
                }
            }
        }
        assertThat(rejects).isEmpty();
        assertThat(inbox).isEmpty();
    }

    private void trade(Served venue) throws Exception {
        Message subscribe = message("V", "262=M|263=1|264=0|265=1|266=Y");
        for (String entry : List.of("267:269=0", "267:269=1", "146:55=XYZ")) {
            String[] parts = entry.split("[:=]");
            Group group = new Group(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
            group.setString(group.delim(), parts[2]);
            subscribe.addGroup(group);
        }
        Session.sendToTarget(subscribe, ID);
        ClientBook book = ClientBook.of(expect("35=W"));
        assertThat(book.levels()).containsExactly("offer 10.02 x 1000");

        String order = "21=1|55=XYZ|54=1|40=2|47=A|60=" + Timestamps.now() + "|";
        Session.sendToTarget(message("D", order + "11=B1|38=300|44=10.02"), ID);
        expect("150=0|11=B1");
        expect("150=2|11=B1|32=300");
        book.apply(expect("35=X"));
        Session.sendToTarget(message("D", order + "11=B2|38=500|44=10.00|111=100"), ID);
        expect("150=0|11=B2");
        book.apply(expect("35=X"));
        Session.sendToTarget(message("G", order + "11=B3|41=B2|38=500|44=10.01"), ID);
        expect("150=5|11=B3");
        book.apply(expect("35=X"));
        venue.operate("sell S 100 @ 10.01");
        expect("150=1|11=B3");
        expect("150=D|378=4");
        Session.sendToTarget(message("H", "11=B1|55=XYZ|54=1"), ID);
        expect("20=3|39=2|14=300");
        assertThat(book.levels()).containsExactly("bid 10.01 x 100", "offer 10.02 x 700");
    }

    private SocketInitiator start(int port) throws Exception {
        SessionSettings settings = new SessionSettings();
        Map.of(
                        "ConnectionType", "initiator",
                        "SocketConnectHost", "127.0.0.1",
                        "SocketConnectPort", Integer.toString(port),
                        "ReconnectInterval", "1",
                        "HeartBtInt", "30",
                        "NonStopSession", "Y",
                        "DataDictionary", "FIX42.xml",
                        "FileStorePath", temp.resolve("store").toString())
                .forEach((key, value) -> settings.setString(ID, key, value));
        SocketInitiator client = new SocketInitiator(
                this,
                new FileStoreFactory(settings),
                settings,
                new SLF4JLogFactory(settings),
                new DefaultMessageFactory());
        client.start();
        return client;
    }

    private static Message message(String type, String fields) {
        Message message = new Message();
        message.getHeader().setString(35, type);
        Peer.parse(fields, "|").forEach(message::setString);
        return message;
    }

    private Message expect(String fields) throws InterruptedException {
        Message next = inbox.poll(Peer.WAIT.toSeconds(), TimeUnit.SECONDS);
        assertThat(next).as("%s, after the rejects %s", fields, rejects).isNotNull();
        assertThat(Peer.parse(next.toRawString(), "\u0001")).containsAllEntriesOf(Peer.parse(fields, "|"));
        return next;
    }

    @Override
    public void onLogon(SessionID id) {
        logons.release();
    }

    @Override
    public void fromApp(Message message, SessionID id) {
        inbox.add(message);
    }

    @Override
    public void fromAdmin(Message message, SessionID id) {
        toAdmin(message, id);
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        if (message.getHeader().getOptionalString(35).orElseThrow().matches("[3j]")) {
            rejects.add(message);
        }
    }

    @Override
    public void toApp(Message message, SessionID id) {
        toAdmin(message, id);
    }
}
