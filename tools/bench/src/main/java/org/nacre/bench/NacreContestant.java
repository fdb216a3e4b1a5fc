package org.nacre.bench;

import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.util.function.Consumer;
import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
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

    private Engine engine = builder().build();

    NacreContestant(Flow flow) {
        super(flow);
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

    static Command command(Flow flow, int i) {
        return switch (flow.kind[i]) {
            case Flow.ADD -> order(flow, i);
            case Flow.IOC -> order(flow, i).with(Instructions.ioc());
            case Flow.CANCEL -> Cancel.of(flow.id[i]);
            case Flow.MOVE -> Replace.of(flow.id[i]).withPrice(price(flow.cents[i]));
            case Flow.REDUCE -> Replace.of(flow.id[i]).withQuantity(flow.total[i]);
            default -> Replace.of(flow.id[i]).withQuantity(flow.total[i]).withPrice(price(flow.cents[i]));
        };
    }

    private static NewOrder order(Flow flow, int i) {
        return NewOrder.limit(flow.id[i], SYMBOL, flow.buy[i] ? BUY : SELL, flow.size[i], price(flow.cents[i]));
    }

    @Override
    String name() {
        return "nacre";
    }

    @Override
    void newBook() {
        engine = builder().rulebook(flow.rulebook).onEvent(trades(this::hear)).build();
    }

    @Override
    void run(int from, int to) {
        for (int i = from; i < to; i++) {
            switch (flow.kind[i]) {
                case Flow.ADD -> engine.submit(order(flow, i));
                case Flow.CANCEL -> engine.submit(Cancel.of(flow.id[i]));
                default -> engine.submit(command(flow, i));
            }
        }
    }

    private void hear(Trade trade) {
        fill(trade.buyOrderId(), trade.sellOrderId(), trade.price().micros() / CENT, trade.quantity());
    }
}
