package org.nacre.bench.cluster;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import org.nacre.cluster.ClusterClient;
import org.nacre.cluster.Members;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Trade;

/** New orders and cancels by turns, on a book of about 1,000 orders. One order in ten trades. Every event is decoded. */
final class OrderLoad implements Load {
    private static final String SYMBOL = "XYZ";
    private static final int RESTING = 1_000;

    private final SplittableRandom random = new SplittableRandom(2614);
    private final Queue<Long> resting = new ArrayDeque<>();
    private final ClusterClient client;
    private long lastId;
    private int answers;
    private long trades;

    OrderLoad(Members members) {
        client = ClusterClient.builder()
                .addShard(members)
                .onEvent(event -> trades += event instanceof Trade ? 1 : 0)
                .onAnswer(answer -> {
                    checkState(answer.refusal().isEmpty(), "refused: %s", answer);
                    answers++;
                })
                .connect();
        client.submit(AddInstrument.of(Instrument.equity(SYMBOL)));
        client.awaitAnswers();
        answers = 0;
    }

    static NewOrder order(long id, Side side, long centsFromTheMiddle) {
        long cents = 5_000 + (side == Side.BUY ? -centsFromTheMiddle : centsFromTheMiddle);
        return NewOrder.limit(id, SYMBOL, side, 100, Price.ofMicros(cents * 10_000));
    }

    @Override
    public boolean send() {
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        if (resting.size() > RESTING) {
            client.submit(Cancel.of(resting.remove()));
        } else if (random.nextInt(10) == 0) {
            client.submit(order(++lastId, side, -10).with(Instructions.ioc()));
        } else {
            client.submit(order(++lastId, side, random.nextInt(1, 11)));
            resting.add(lastId);
        }
        return true;
    }

    @Override
    public int poll() {
        client.poll();
        int count = answers;
        answers = 0;
        return count;
    }

    long trades() {
        return trades;
    }

    @Override
    public void close() {
        client.close();
    }
}
