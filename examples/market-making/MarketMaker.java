import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.view.Quote;
import org.nacre.replay.Fill;
import org.nacre.replay.Market;
import org.nacre.replay.Strategy;

/**
 * Makes a market in a stock below a dollar. It takes the middle of the other markets' quote for the fair price, and keeps
 * a bid a little under that and an offer a little over it. Its orders are Post Only, because it lives on the rebate for
 * resting, and the fee for taking is more than it can earn on a trade.
 *
 * <pre>
 * ./nacre replay examples/market-making/flow.csv --latency 2ms \
 *     --strategy examples/market-making/MarketMaker.java \
 *     --away examples/market-making/away.csv --without SR-PEARL-2025-50
 * </pre>
 */
public class MarketMaker implements Strategy {
    private static final long SIZE = 1_000;
    private static final long MAX_POSITION = 4_000;

    /** The step between prices below a dollar, $0.0001, in millionths of a dollar. */
    private static final long TICK = 100;

    /** The order last sent on each side. The market lists an order only once the exchange's answer has arrived. */
    private final Map<Side, NewOrder> sent = new EnumMap<>(Side.class);

    private long nextId = 1;

    @Override
    public void onBook(Market market) {
        Quote away = market.awayQuote();
        if (away.bid().isEmpty() || away.offer().isEmpty() || market.isHalted()) {
            return;
        }
        long fair = (away.bid().get().price().micros() + away.offer().get().price().micros()) / 2 / TICK * TICK;
        // Shares in hand are a risk, so it lowers both prices when it is long, and raises both when it is short.
        long middle = fair - market.position() / (2 * SIZE) * TICK;
        quote(market, Side.BUY, Price.ofMicros(middle - TICK), market.position() < MAX_POSITION);
        quote(market, Side.SELL, Price.ofMicros(middle + TICK), market.position() > -MAX_POSITION);
    }

    @Override
    public void onFill(Market market, Fill fill) {
        if (fill.open() == 0) {
            forget(fill.orderId());
        }
    }

    @Override
    public void onOrder(Market market, OrderEvent event) {
        if (event instanceof OrderCancelled || event instanceof OrderRejected) {
            forget(event.orderId());
        }
    }

    private void quote(Market market, Side side, Price price, boolean wanted) {
        NewOrder last = sent.get(side);
        if (last != null && !(wanted && last.price().equals(Optional.of(price)))) {
            market.submit(Cancel.of(last.id()));
            sent.remove(side);
        }
        if (wanted && !sent.containsKey(side)) {
            NewOrder order = NewOrder.limit(nextId++, market.symbol(), side, SIZE, price).with(Instructions.postOnly());
            sent.put(side, order);
            market.submit(order);
        }
    }

    private void forget(long id) {
        sent.values().removeIf(order -> order.id() == id);
    }
}
