package org.nacre.examples;

import java.math.BigDecimal;
import java.util.Random;
import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;

/** A market maker joins the away quote with Post Only orders, up to a position limit, while seeded flow trades with it. */
public final class QuotingBacktest {
    private static final String SYMBOL = "XYZ";
    private static final long BID_ID = 1;
    private static final long OFFER_ID = 2;
    private static final long CUSTOMER_ID = 3;
    private static final long SIZE = 200;
    private static final long POSITION_LIMIT = 600;
    private static final Price CENT = Price.parse("0.01");

    private final Engine engine = Engine.builder()
            .addInstrument(Instrument.equity(SYMBOL).withPriorClose(Price.parse("20.00")))
            .onEvent(this::hear)
            .build();
    private long trades;
    private long position;
    private BigDecimal cash = BigDecimal.ZERO;

    private QuotingBacktest() {}

    /** Runs an hour, a second at a time, and prints the result. */
    public static void main(String[] args) {
        new QuotingBacktest().run();
    }

    private void run() {
        Random random = new Random(1);
        Price middle = Price.parse("20.00");
        for (int second = 0; second < 3600; second++) {
            engine.submit(MoveClock.to(engine.time().plusSeconds(1)));
            if (random.nextInt(10) == 0) {
                middle = random.nextBoolean() ? middle.plus(CENT) : middle.minus(CENT);
            }
            engine.submit(AwayQuote.of(SYMBOL, middle.minus(CENT), middle.plus(CENT)));
            quote(BID_ID, Side.BUY, middle.minus(CENT), position + SIZE <= POSITION_LIMIT);
            quote(OFFER_ID, Side.SELL, middle.plus(CENT), position - SIZE >= -POSITION_LIMIT);
            if (random.nextInt(4) == 0) {
                engine.submit(NewOrder.market(CUSTOMER_ID, SYMBOL, random.nextBoolean() ? Side.BUY : Side.SELL, 100));
            }
        }
        BigDecimal profit = cash.add(middle.toBigDecimal().multiply(BigDecimal.valueOf(position)));
        System.out.printf(
                "%s: %d trades, position %d, profit %s before rebates%n", engine.time(), trades, position, profit);
    }

    /** Keeps one order on a side. A replace that changes nothing keeps its place, and a finished order's id is free. */
    private void quote(long id, Side side, Price price, boolean wanted) {
        if (engine.order(id).isPresent()) {
            engine.submit(wanted ? Replace.of(id).withPrice(price) : Cancel.of(id));
        } else if (wanted) {
            engine.submit(NewOrder.limit(id, SYMBOL, side, SIZE, price).with(Instructions.postOnly()));
        }
    }

    private void hear(Event event) {
        if (event instanceof Trade trade) {
            long bought = trade.buyOrderId() == BID_ID ? trade.quantity() : -trade.quantity();
            trades++;
            position += bought;
            cash = cash.subtract(trade.price().toBigDecimal().multiply(BigDecimal.valueOf(bought)));
        }
    }
}
