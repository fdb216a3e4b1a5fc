package org.nacre.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nacre.model.Instrument;
import org.nacre.model.command.Cancel;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.Trade;
import org.nacre.replay.flow.Row;

/** Plays rows, and the user's statements between them, through one engine. */
final class Player {
    private final OwnScript script;
    private final Outputs outputs;
    private final Tally tally;
    private final Supplier<String> symbol;
    private final OwnOrders own;
    private final Venue venue;
    private final RecordedBook book;
    private final Deque<OwnScript.Timed> unsent;
    private Moment now = new Moment(0, 0);

    Player(OwnScript script, Supplier<String> symbol, boolean windowed, Outputs outputs, Tally tally) {
        this.script = script;
        this.outputs = outputs;
        this.tally = tally;
        this.symbol = symbol;
        unsent = new ArrayDeque<>(script.commands());
        own = new OwnOrders(script);
        venue = new Venue(script.setUp(), script.instrument().orElse(Instrument.equity("RECORDED")), this::onEvent);
        book = new RecordedBook(venue, tally, windowed, own::onChange);
    }

    RecordedBook book() {
        return book;
    }

    /** Plays a row after the own statements that are earlier. At the same time the row goes first. */
    void play(Row row) {
        sendBefore(row.time());
        now = new Moment(row.number(), row.time());
        row.messages().forEach(book::apply);
        own.measure(now, venue, outputs);
    }

    /** Sends the own statements that are due when the recording ends, and reports on all own orders. */
    List<String> finish(long end) {
        sendBefore(end + 1);
        List<String> lines = own.report();
        if (!unsent.isEmpty()) {
            lines.add("");
            lines.add("Not sent: " + Summary.count(unsent.size(), "statement") + " from "
                    + new Moment(0, unsent.getFirst().time()).clock() + " on, after the recording ends.");
        }
        return lines;
    }

    private void sendBefore(long time) {
        while (!unsent.isEmpty() && unsent.getFirst().time() < time) {
            OwnScript.Timed timed = unsent.removeFirst();
            now = new Moment(now.row(), timed.time());
            if (book.isHalted() && !(timed.command() instanceof Cancel)) {
                own.refuse(now, timed.command(), "the recording is in a halt");
            } else {
                venue.submit(timed.command());
            }
            book.releaseUncrossed();
            if (unsent.isEmpty() || unsent.getFirst().time() > timed.time()) {
                own.measure(now, venue, outputs);
            }
        }
    }

    private void onEvent(Event event) {
        if (event instanceof Trade trade) {
            tally.trades++;
            tally.shares += trade.quantity();
            own.onTrade(now, trade);
            outputs.trade(now, symbol.get(), trade, party(trade.buyOrderId()), party(trade.sellOrderId()));
        } else if (event instanceof OrderEvent about && Venue.isOwn(about.orderId())) {
            own.onEvent(now, about);
        }
    }

    /** Names one side of a trade, and notes that a recorded order's queue has changed. */
    private String party(long engineId) {
        if (Venue.isOwn(engineId)) {
            return script.name(engineId);
        }
        Optional<RecordedOrder> order = venue.recorded(engineId);
        order.ifPresent(recorded -> own.onChange(new Level(recorded.side, recorded.price)));
        return order.map(RecordedOrder::name).orElse("");
    }
}
