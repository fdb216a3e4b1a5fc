package org.nacre.bench;

import exchange.core2.collections.objpool.ObjectsPool;
import exchange.core2.core.common.CoreSymbolSpecification;
import exchange.core2.core.common.MatcherEventType;
import exchange.core2.core.common.MatcherTradeEvent;
import exchange.core2.core.common.OrderAction;
import exchange.core2.core.common.OrderType;
import exchange.core2.core.common.SymbolType;
import exchange.core2.core.common.cmd.OrderCommand;
import exchange.core2.core.common.config.LoggingConfiguration;
import exchange.core2.core.orderbook.OrderBookDirectImpl;
import exchange.core2.core.orderbook.OrderBookEventsHelper;

/** exchange-core's bare book, with its object pool, and one command object used over and over as its ring buffer would. */
final class ExchangeCoreContestant extends Contestant {
    private final Flow.Step[] steps;
    private OrderBookDirectImpl book = emptyBook();
    private OrderCommand slot = new OrderCommand();

    ExchangeCoreContestant(Flow flow) {
        steps = flow.compactSteps();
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
            Flow.Step step = steps[i];
            command.orderId = step.id();
            command.price = step.cents();
            command.matcherEvent = null;
            Flow.Kind kind = step.kind();
            if (kind == Flow.Kind.ADD || kind == Flow.Kind.IOC) {
                command.size = step.size();
                command.reserveBidPrice = Integer.MAX_VALUE;
                command.action = step.buy() ? OrderAction.BID : OrderAction.ASK;
                command.orderType = kind == Flow.Kind.ADD ? OrderType.GTC : OrderType.IOC;
                book.newOrder(command);
            } else if (kind == Flow.Kind.CANCEL) {
                book.cancelOrder(command);
            } else if (kind == Flow.Kind.MOVE) {
                book.moveOrder(command);
            } else {
                command.size = step.reduction();
                book.reduceOrder(command);
            }
            for (MatcherTradeEvent event = command.matcherEvent; event != null; event = event.nextEvent) {
                if (event.eventType == MatcherEventType.TRADE) {
                    long other = event.matchedOrderId;
                    fill(step.buy() ? step.id() : other, step.buy() ? other : step.id(), event.price, event.size);
                }
            }
        }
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
