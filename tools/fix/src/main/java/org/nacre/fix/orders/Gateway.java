package org.nacre.fix.orders;

import com.google.common.base.CharMatcher;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.fix.store.DataFolder;
import org.nacre.fix.store.Journal;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.Report;
import org.nacre.fix.store.Timestamps;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.view.BookView;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.ScenarioWriter;
import org.nacre.scenario.SetUp;
import quickfix.Message;

/**
 * Owns the engine. A command goes to the engine, into the journal, and out as reports to the mailboxes; a line of the
 * journal takes the same way back, less the journal.
 */
public final class Gateway implements DataFolder.State {
    /** The note of a report that the gateway made without the engine, and that holds it whole. */
    private static final String REPLY = "reply";

    /** The note of a cancel on disconnect. In format 1 it named no port, and its report did not tell of the disconnect. */
    private static final String DISCONNECT = "disconnect";

    private final DataFolder folder;
    private final Mailboxes mailboxes;
    private final Optional<Consumer<FeedMessage>> feed;
    private final List<Event> events = new ArrayList<>();
    private final Map<String, BookView> books = new HashMap<>();
    private Orders orders = new Orders();
    private ScenarioParser parser;
    private @Nullable ScenarioWriter writer;
    private @Nullable Engine engine;
    private String symbolLine = "";

    /** Makes the gateway of a folder, which shows the engine's public feed to a listener. */
    public Gateway(DataFolder folder, Consumer<FeedMessage> feed) {
        this(folder, new Mailboxes(folder.sessions()), Optional.of(feed));
    }

    private Gateway(DataFolder folder, Mailboxes mailboxes, Optional<Consumer<FeedMessage>> feed) {
        this.folder = folder;
        this.mailboxes = mailboxes;
        this.feed = feed;
        parser = new ScenarioParser(folder.journalFile().toString(), Order::idIn);
    }

    /** Starts the day in a new journal. */
    public void begin(SetUp setUp) {
        for (String line : new ScenarioWriter(this::name).setUp(setUp)) {
            Note note = new Note("venue");
            folder.append(line, note);
            replay(new Journal.Entry(0, line, note));
        }
    }

    public Engine engine() {
        return Objects.requireNonNull(engine, "the day has not started");
    }

    /** Returns a symbol's book, if the venue has that symbol. */
    public Optional<BookView> book(String symbol) {
        if (!books.containsKey(symbol)) {
            engine().symbols().forEach(known -> books.computeIfAbsent(known, engine()::market));
        }
        return Optional.ofNullable(books.get(symbol));
    }

    /** Returns what the journal calls an open order. */
    public String name(long id) {
        return orders.get(id).name;
    }

    /** Returns a parser for a day under way, which knows the engine's symbols. */
    public ScenarioParser newParser(String source, ToLongFunction<String> ids) {
        ScenarioParser fresh = new ScenarioParser(source, ids);
        ScenarioWriter declarations = new ScenarioWriter(this::name);
        fresh.parse(0, "at " + engine().time());
        for (String symbol : engine().symbols()) {
            AddInstrument declaration = AddInstrument.of(engine().market(symbol).instrument());
            declarations.lines(declaration).forEach(line -> fresh.parse(0, line));
        }
        return fresh;
    }

    /**
     * Acts on a client's application message, which is stale if it was first sent before this folder began.
     *
     * @throws quickfix.FieldException with nothing changed, if FIX forbids it
     */
    public void receive(String port, Message message, boolean stale) {
        new OrderEntry(this, Request.of(port, message, stale)).handle();
    }

    /** Cancels a port's open orders, because its connection is gone. */
    public void cancelAll(String port) {
        for (Order order : orders.of(port)) {
            // One cancel can move others so that they trade.
            if (order.pendingCancel.isEmpty() && engine().order(order.id).isPresent()) {
                submit(
                        Cancel.of(order.id),
                        new Note(DISCONNECT).with("port", port).with("time", Timestamps.now()));
            }
        }
    }

    /** Submits a command, which throws {@link IllegalArgumentException} with nothing changed if the engine does. */
    public void submit(Command command, Note note) {
        submit(command, note, event -> {});
    }

    /** As {@link #submit(Command, Note)}, and shows each event while its orders still have their names. */
    void submit(Command command, Note note, Consumer<Event> witness) {
        apply(command, List.of(command), note);
        if (writer == null) {
            writer = ScenarioWriter.after(parser, this::name);
        }
        List<String> lines = writer.lines(command);
        for (String line : lines.subList(0, lines.size() - 1)) {
            folder.append(remember(line), new Note("switch"));
        }
        folder.append(remember(lines.get(lines.size() - 1)), note);
        events.forEach(witness);
        new Reporter(orders, mailboxes, command, note, events).report();
    }

    void reply(Request request, Report report) {
        folder.append("", report.addTo(request.note(REPLY)));
        mailboxes.send(request.port(), report);
    }

    Orders orders() {
        return orders;
    }

    Mailboxes mailboxes() {
        return mailboxes;
    }

    @Override
    public void replay(Journal.Entry entry) {
        Note note = entry.note();
        if (note.kind().equals(REPLY)) {
            mailboxes.send(note.text("port"), Report.in(note));
        }
        parser.parse(entry.line(), remember(entry.statement()))
                .flatMap(statement -> statement.command())
                .ifPresent(command -> {
                    apply(command, FillBeyondLimit.standIns(command, engine()), note);
                    new Reporter(orders, mailboxes, command, note, events).report();
                });
        if (engine == null && parser.isStarted()) {
            start(parser.setUp());
        }
    }

    @Override
    public void save(DataOutputStream out) throws IOException {
        out.writeUTF(symbolLine);
        orders.save(out);
        engine().snapshot(out);
    }

    @Override
    public void restore(DataInputStream in, int format) throws IOException {
        String line = in.readUTF();
        Orders restored = Orders.restore(in, format);
        engine = listening().restore(in);
        orders = restored;
        parser = newParser(folder.journalFile().toString(), Order::idIn);
        parser.parse(0, remember(line));
    }

    /** A snapshot of format 1 left out each order's capacity. */
    @Override
    public void complete(Journal.Entry entry) {
        Note note = entry.note();
        if (note.find("capacity").isPresent()) {
            String statement = entry.statement();
            String name = CharMatcher.is('"').trimLeadingFrom(statement.substring(statement.indexOf(' ') + 1));
            orders.find(Order.idIn(name)).ifPresent(order -> order.capacity = note.find("capacity"));
        }
    }

    @Override
    public DataFolder.State newCopy() {
        return new Gateway(folder, new Mailboxes(Map.of()), Optional.empty());
    }

    private Engine.Builder listening() {
        Engine.Builder builder = Engine.builder().onEvent(events::add);
        feed.ifPresent(builder::onFeed);
        return builder;
    }

    private void start(SetUp setUp) {
        engine = setUp.configure(listening()).build();
        setUp.limits().stream().map(SetMemberLimits::of).forEach(engine::submit);
    }

    private void apply(Command command, List<Command> forEngine, Note note) {
        events.clear();
        forEngine.forEach(engine()::submit);
        if (command instanceof NewOrder entered) {
            Order order = new Order(entered, note.text("id"));
            order.account = note.find("account");
            order.timeInForce = note.find("tif");
            order.capacity = note.find("capacity");
            orders.add(order);
        } else if (command instanceof Cancel cancel && note.kind().equals(DISCONNECT)) {
            orders.get(cancel.orderId()).disconnected = note.find("port").isPresent();
        }
    }

    /** A snapshot needs the journal's current symbol, to read on from there. */
    private String remember(String line) {
        if (line.startsWith("symbol ")) {
            symbolLine = line;
        }
        return line;
    }
}
