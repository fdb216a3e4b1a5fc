package org.nacre.fix.orders;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
    static final String REPLY = "reply";

    private final DataFolder folder;
    private final Mailboxes mailboxes;
    private final List<Event> events = new ArrayList<>();
    private final Set<String> symbols = new HashSet<>();
    private Orders orders = new Orders();
    private ScenarioParser parser;
    private @Nullable ScenarioWriter writer;
    private @Nullable Engine engine;
    private String symbolLine = "";

    public Gateway(DataFolder folder) {
        this.folder = folder;
        mailboxes = new Mailboxes(folder.sessions());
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

    boolean hasSymbol(String symbol) {
        if (!symbols.contains(symbol)) {
            symbols.addAll(engine().symbols());
        }
        return symbols.contains(symbol);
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
     * Acts on a client's application message.
     *
     * @throws quickfix.FieldException with nothing changed, if FIX forbids it
     */
    public void receive(String port, Message message) {
        new OrderEntry(this, port, message).handle();
    }

    /** Cancels a port's open orders, because its connection is gone. */
    public void cancelAll(String port) {
        for (Order order : orders.of(port)) {
            // One cancel can move others so that they trade.
            if (order.pendingCancel.isEmpty() && engine().order(order.id).isPresent()) {
                submit(Cancel.of(order.id), new Note("disconnect").with("time", Timestamps.now()));
            }
        }
    }

    /** Submits a command, which throws {@link IllegalArgumentException} with nothing changed if the engine does. */
    public void submit(Command command, Note note) {
        submit(command, note, event -> {});
    }

    /** As {@link #submit(Command, Note)}, and shows each event while its orders still have their names. */
    void submit(Command command, Note note, Consumer<Event> witness) {
        apply(command, note);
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

    void reply(Note note) {
        folder.append("", note);
        mailboxes.send(note.text("port"), Report.in(note));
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
                    apply(command, note);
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
    public void restore(DataInputStream in) throws IOException {
        String line = in.readUTF();
        Orders restored = Orders.restore(in);
        engine = Engine.builder().onEvent(events::add).restore(in);
        orders = restored;
        parser = newParser(folder.journalFile().toString(), Order::idIn);
        parser.parse(0, remember(line));
    }

    private void start(SetUp setUp) {
        Engine.Builder builder = Engine.builder().rulebook(setUp.rulebook()).startTime(setUp.start());
        setUp.instruments().forEach(builder::addInstrument);
        setUp.ports().forEach(builder::addPort);
        engine = builder.onEvent(events::add).build();
        setUp.limits().stream().map(SetMemberLimits::of).forEach(engine::submit);
    }

    private void apply(Command command, Note note) {
        events.clear();
        engine().submit(command);
        if (command instanceof NewOrder entered) {
            Order order = new Order(entered, note.text("id"));
            order.account = note.find("account");
            order.timeInForce = note.find("tif");
            orders.add(order);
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
