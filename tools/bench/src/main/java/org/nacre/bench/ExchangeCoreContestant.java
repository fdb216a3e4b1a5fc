package org.nacre.bench;

import exchange.core2.collections.objpool.ObjectsPool;
import exchange.core2.core.common.CoreSymbolSpecification;
import exchange.core2.core.common.MatcherEventType;
import exchange.core2.core.common.MatcherTradeEvent;
import exchange.core2.core.common.OrderAction;
import exchange.core2.core.common.OrderType;
import exchange.core2.core.common.SymbolType;
import exchange.core2.core.common.cmd.CommandResultCode;
import exchange.core2.core.common.cmd.OrderCommand;
import exchange.core2.core.common.config.LoggingConfiguration;
import exchange.core2.core.orderbook.OrderBookDirectImpl;
import exchange.core2.core.orderbook.OrderBookEventsHelper;

/** exchange-core's bare book, with its object pool, and one command object used over and over as its ring buffer would. */
final class ExchangeCoreContestant extends Contestant {

    private OrderBookDirectImpl book = emptyBook();
    private OrderCommand slot = new OrderCommand();

    ExchangeCoreContestant(Flow flow) {
        super(flow);
    }

    @Override
    String name() {
        return "exchange-core";
    }

    @Override
    void newBook() {
        book = emptyBook();
        slot = new OrderCommand();
    }

    @Override
    void run(int from, int to) {
        OrderCommand command = slot;
        for (int i = from; i < to; i++) {
            command.orderId = flow.id[i];
            command.price = flow.cents[i];
            command.matcherEvent = null;
            switch (flow.kind[i]) {
                case Flow.ADD -> enter(command, i, OrderType.GTC);
                case Flow.IOC -> enter(command, i, OrderType.IOC);
                case Flow.CANCEL -> book.cancelOrder(command);
                case Flow.MOVE -> book.moveOrder(command);
                case Flow.REDUCE -> {
                    command.size = flow.reduction[i];
                    book.reduceOrder(command);
                }
                default -> {
                    // It cannot make an order larger, so that is a cancel and an order.
                    if (book.cancelOrder(command) == CommandResultCode.SUCCESS) {
                        command.matcherEvent = null;
                        enter(command, i, OrderType.GTC);
                    }
                }
            }
            for (MatcherTradeEvent event = command.matcherEvent; event != null; event = event.nextEvent) {
                if (event.eventType == MatcherEventType.TRADE) {
                    long other = event.matchedOrderId;
                    fill(flow.buy[i] ? flow.id[i] : other, flow.buy[i] ? other : flow.id[i], event.price, event.size);
                }
            }
        }
    }

    private void enter(OrderCommand command, int i, OrderType type) {
        command.size = flow.size[i];
        command.reserveBidPrice = Integer.MAX_VALUE;
        command.action = flow.buy[i] ? OrderAction.BID : OrderAction.ASK;
        command.orderType = type;
        book.newOrder(command);
    }

    private static OrderBookDirectImpl emptyBook() {
        return new OrderBookDirectImpl(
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
}
