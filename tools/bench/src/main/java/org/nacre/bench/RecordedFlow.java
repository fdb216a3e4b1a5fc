package org.nacre.bench;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.OrderFlow;

/** Turns recorded order flow into a {@link Flow}. A recorded execution becomes an IOC at the resting order's price. */
final class RecordedFlow {

    private final FlowWriter flow = new FlowWriter("recorded", Rulebook.standard());
    private final Path file;
    private long lastTakerId;

    private RecordedFlow(Path file) {
        this.file = file;
    }

    /** Throws {@link IllegalArgumentException}, with the file and the cause, if it cannot be used. */
    static Flow read(Path file) {
        RecordedFlow recorded = new RecordedFlow(file);
        OrderFlow.read(file, recorded::accept);
        Flow flow = recorded.flow.finish(0);
        checkArgument(flow.timed() > 0, "%s: it has no orders", file);
        return flow;
    }

    private void accept(Message message) {
        long cents = message.price().micros() / NacreContestant.CENT;
        checkArgument(
                NacreContestant.price(cents).equals(message.price()),
                "%s: the benchmark needs whole cents, and %s is not",
                file,
                message.price());
        boolean buy = message.side() == Side.BUY;
        // Our queue is not always the recorded one, so an order may have traded here before the record ends it.
        FlowWriter.Resting order = flow.find(message.id());
        if (message.kind() == Message.Kind.EXECUTE) {
            flow.ioc(--lastTakerId, !buy, (int) cents, (int) message.size());
        } else if (order != null) {
            flow.reduce(order, message.kind() == Message.Kind.REDUCE ? (int) message.size() : order.size);
        }
        if (message.kind() == Message.Kind.ADD) {
            flow.add(message.id(), buy, (int) cents, (int) message.size());
        }
    }
}
