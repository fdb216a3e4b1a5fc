package org.nacre.replay.flow;

import static java.lang.Math.min;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.replay.flow.Message.Kind;
import org.nacre.scenario.io.BadInputException;

/** A recording reduced to what any order book can play, for comparing engines. */
public final class OrderFlow {
    private final Map<Long, Message> open = new LinkedHashMap<>();
    private final Consumer<Message> sink;

    private OrderFlow(Consumer<Message> sink) {
        this.sink = sink;
    }

    /**
     * Streams a file of one symbol as {@code ADD}, {@code REDUCE}, {@code EXECUTE} and {@code DELETE} alone. Each but an
     * add names an open order and carries its side and price; a reduce leaves shares open, and a delete has all that
     * were. Hidden trades, halts and events on orders that the file never added are left out.
     *
     * @throws IllegalArgumentException with file, line and cause, if the file cannot be used
     */
    public static void read(Path file, Consumer<Message> sink) {
        OrderFlow flow = new OrderFlow(sink);
        try (Input input = new Input(file);
                DataFile data = DataFile.open(input)) {
            input.beginLastReading();
            Recording recording = data.recording(WantedSymbol.ANY);
            for (Row row = recording.first(); row != null; row = recording.next()) {
                row.messages().forEach(flow::accept);
            }
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private void accept(Message message) {
        Message order = open.get(message.id());
        switch (message.kind()) {
            case ADD -> add(message);
            case MODIFY -> {
                if (order != null && message.keepsPlaceOf(order.side(), order.price(), order.size())) {
                    take(order, Kind.REDUCE, order.size() - message.size());
                } else {
                    add(message);
                }
            }
            case REDUCE, EXECUTE -> take(order, message.kind(), message.size());
            case DELETE -> delete(order);
            case CLEAR -> List.copyOf(open.values()).forEach(this::delete);
            default -> {}
        }
    }

    private void add(Message message) {
        delete(open.get(message.id()));
        if (message.size() > 0) {
            Message order = message.as(Kind.ADD, message.size());
            open.put(order.id(), order);
            sink.accept(order);
        }
    }

    private void delete(@Nullable Message order) {
        take(order, Kind.DELETE, Long.MAX_VALUE);
    }

    private void take(@Nullable Message order, Kind kind, long most) {
        if (order == null || most == 0) {
            return;
        }
        long shares = min(most, order.size());
        if (shares < order.size()) {
            open.put(order.id(), order.as(Kind.ADD, order.size() - shares));
            sink.accept(order.as(kind, shares));
        } else {
            open.remove(order.id());
            sink.accept(order.as(kind == Kind.EXECUTE ? kind : Kind.DELETE, shares));
        }
    }
}
