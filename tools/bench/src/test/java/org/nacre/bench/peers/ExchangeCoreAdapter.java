package org.nacre.bench.peers;

import exchange.core2.collections.objpool.ObjectsPool;
import exchange.core2.core.common.CoreSymbolSpecification;
import exchange.core2.core.common.IOrder;
import exchange.core2.core.common.L2MarketData;
import exchange.core2.core.common.MatcherEventType;
import exchange.core2.core.common.MatcherTradeEvent;
import exchange.core2.core.common.OrderAction;
import exchange.core2.core.common.OrderType;
import exchange.core2.core.common.SymbolType;
import exchange.core2.core.common.cmd.OrderCommand;
import exchange.core2.core.common.config.LoggingConfiguration;
import exchange.core2.core.orderbook.IOrderBook;
import exchange.core2.core.orderbook.OrderBookEventsHelper;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.testkit.book.BookAdapter;
import org.nacre.testkit.book.BookFeature;

/** One of exchange-core's two books. A market order is an IOC at a price that reaches everything. */
final class ExchangeCoreAdapter implements BookAdapter {
    private final Set<BookFeature> features;
    private final IOrderBook book;

    ExchangeCoreAdapter(IOrderBook.OrderBookFactory kind, Set<BookFeature> features) {
        this.features = features;
        book = kind.create(
                CoreSymbolSpecification.builder()
                        .symbolId(1)
                        .type(SymbolType.FUTURES_CONTRACT)
                        .baseScaleK(1)
                        .quoteScaleK(1)
                        .build(),
                ObjectsPool.createDefaultTestPool(),
                OrderBookEventsHelper.NON_POOLED_EVENTS_HELPER,
                LoggingConfiguration.DEFAULT);
    }

    @Override
    public Set<BookFeature> features() {
        return features;
    }

    @Override
    public void submit(NewOrder order, Trades trades) {
        boolean buy = order.side() == Side.BUY;
        OrderCommand command = about(order.id());
        command.action = buy ? OrderAction.BID : OrderAction.ASK;
        command.size = order.quantity();
        command.price =
                order.price().orElse(buy ? Price.MAX : Price.ofMicros(1)).micros();
        command.reserveBidPrice = Price.MAX.micros();
        command.orderType = switch (order.timeInForce()) {
            case RHO -> OrderType.GTC;
            case IOC -> OrderType.IOC;
            case FOK -> OrderType.FOK;
        };
        book.newOrder(command);
        report(command, buy, trades);
    }

    @Override
    public void cancel(long id, Trades trades) {
        book.cancelOrder(about(id));
    }

    @Override
    public void reduce(long id, long open, Trades trades) {
        IOrder order = book.getOrderById(id);
        OrderCommand command = about(id);
        command.size = order.getSize() - order.getFilled() - open;
        book.reduceOrder(command);
    }

    @Override
    public void replace(long id, long open, Price limit, Trades trades) {
        boolean buy = book.getOrderById(id).getAction() == OrderAction.BID;
        OrderCommand command = about(id);
        command.price = limit.micros();
        book.moveOrder(command);
        report(command, buy, trades);
    }

    @Override
    public Optional<Map<Price, Long>> depth(Side side) {
        L2MarketData data = book.getL2MarketDataSnapshot(Integer.MAX_VALUE);
        boolean buy = side == Side.BUY;
        Map<Price, Long> depth = new HashMap<>();
        for (int i = 0; i < (buy ? data.bidSize : data.askSize); i++) {
            depth.put(
                    Price.ofMicros((buy ? data.bidPrices : data.askPrices)[i]),
                    (buy ? data.bidVolumes : data.askVolumes)[i]);
        }
        return Optional.of(depth);
    }

    private static OrderCommand about(long id) {
        OrderCommand command = new OrderCommand();
        command.orderId = id;
        return command;
    }

    private static void report(OrderCommand command, boolean buy, Trades trades) {
        for (MatcherTradeEvent event = command.matcherEvent; event != null; event = event.nextEvent) {
            if (event.eventType == MatcherEventType.TRADE) {
                long other = event.matchedOrderId;
                trades.trade(
                        buy ? command.orderId : other,
                        buy ? other : command.orderId,
                        event.size,
                        Price.ofMicros(event.price));
            }
        }
    }
}
