package org.nacre.bench;

import java.util.function.Consumer;
import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;

/** The whole engine through its public API: entry checks, price protection, the collar, the session and every event. */
final class NacreContestant extends Contestant {
    static final String SYMBOL = "XYZ";
    static final long CENT = 10_000;
    static final Instructions IOC = Instructions.ioc();

    private final Command[] commands;
    private Engine engine = builder().build();

    NacreContestant(Flow flow) {
        commands = flow.steps.stream().map(NacreContestant::command).toArray(Command[]::new);
    }

    static Engine.Builder builder() {
        return Engine.builder().addInstrument(Instrument.equity(SYMBOL));
    }

    /** The engines that write the flows use it too, so that the compiler sees one kind of listener, as in a program. */
    static Consumer<Event> trades(Consumer<Trade> listener) {
        return event -> {
            if (event instanceof Trade trade) {
                listener.accept(trade);
            }
        };
    }

    static Price price(long cents) {
        return Price.ofMicros(cents * CENT);
    }

    static Command command(Flow.Step step) {
        return switch (step.kind()) {
            case ADD -> order(step);
            case IOC -> order(step).with(IOC);
            case CANCEL -> Cancel.of(step.id());
            case MOVE -> Replace.of(step.id()).withPrice(price(step.cents()));
            case REDUCE -> Replace.of(step.id()).withQuantity(step.filled() + step.size());
        };
    }

    private static NewOrder order(Flow.Step step) {
        return NewOrder.limit(step.id(), SYMBOL, step.buy() ? Side.BUY : Side.SELL, step.size(), price(step.cents()));
    }

    @Override
    String name() {
        return "nacre";
    }

    @Override
    void newBook() {
        engine = builder().onEvent(trades(this::hear)).build();
    }

    @Override
    void run(int from, int to) {
        for (int i = from; i < to; i++) {
            engine.submit(commands[i]);
        }
    }

    private void hear(Trade trade) {
        fill(trade.buyOrderId(), trade.sellOrderId(), trade.price().micros() / CENT, trade.quantity());
    }
}
