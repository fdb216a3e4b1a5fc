package org.nacre.codec.internal;

import static org.nacre.codec.internal.Fields.as;
import static org.nacre.codec.internal.Fields.decimal;
import static org.nacre.codec.internal.Fields.flag;
import static org.nacre.codec.internal.Fields.micros;
import static org.nacre.codec.internal.Fields.nest;
import static org.nacre.codec.internal.Fields.nested;
import static org.nacre.codec.internal.Fields.optionalCode;
import static org.nacre.codec.internal.Fields.optionalConstant;
import static org.nacre.codec.internal.Fields.price;

import java.time.LocalTime;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.nacre.codec.internal.sbe.CancelPendingDecoder;
import org.nacre.codec.internal.sbe.CancelPendingEncoder;
import org.nacre.codec.internal.sbe.ChangeRefusedDecoder;
import org.nacre.codec.internal.sbe.ChangeRefusedEncoder;
import org.nacre.codec.internal.sbe.DestinationCode;
import org.nacre.codec.internal.sbe.MemberStatusChangedDecoder;
import org.nacre.codec.internal.sbe.MemberStatusChangedEncoder;
import org.nacre.codec.internal.sbe.OrderAcceptedDecoder;
import org.nacre.codec.internal.sbe.OrderAcceptedEncoder;
import org.nacre.codec.internal.sbe.OrderCancelledDecoder;
import org.nacre.codec.internal.sbe.OrderCancelledEncoder;
import org.nacre.codec.internal.sbe.OrderDecrementedDecoder;
import org.nacre.codec.internal.sbe.OrderDecrementedEncoder;
import org.nacre.codec.internal.sbe.OrderFilledAwayDecoder;
import org.nacre.codec.internal.sbe.OrderFilledAwayEncoder;
import org.nacre.codec.internal.sbe.OrderMovedDecoder;
import org.nacre.codec.internal.sbe.OrderMovedEncoder;
import org.nacre.codec.internal.sbe.OrderQueuedDecoder;
import org.nacre.codec.internal.sbe.OrderQueuedEncoder;
import org.nacre.codec.internal.sbe.OrderRefilledDecoder;
import org.nacre.codec.internal.sbe.OrderRefilledEncoder;
import org.nacre.codec.internal.sbe.OrderRejectedDecoder;
import org.nacre.codec.internal.sbe.OrderRejectedEncoder;
import org.nacre.codec.internal.sbe.OrderReplacedDecoder;
import org.nacre.codec.internal.sbe.OrderReplacedEncoder;
import org.nacre.codec.internal.sbe.OrderRestedDecoder;
import org.nacre.codec.internal.sbe.OrderRestedEncoder;
import org.nacre.codec.internal.sbe.OrderReturnedDecoder;
import org.nacre.codec.internal.sbe.OrderReturnedEncoder;
import org.nacre.codec.internal.sbe.OrderRoutedDecoder;
import org.nacre.codec.internal.sbe.OrderRoutedEncoder;
import org.nacre.codec.internal.sbe.OriginCode;
import org.nacre.codec.internal.sbe.PhaseChangedDecoder;
import org.nacre.codec.internal.sbe.PhaseChangedEncoder;
import org.nacre.codec.internal.sbe.PhaseCode;
import org.nacre.codec.internal.sbe.SideCode;
import org.nacre.codec.internal.sbe.TradeDecoder;
import org.nacre.codec.internal.sbe.TradeEncoder;
import org.nacre.codec.internal.sbe.WalkStoppedDecoder;
import org.nacre.codec.internal.sbe.WalkStoppedEncoder;
import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.CancelPending;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.MemberStatusChanged;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderQueued;
import org.nacre.model.event.OrderRefilled;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.OrderRested;
import org.nacre.model.event.OrderReturned;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.event.Trade;
import org.nacre.model.event.WalkStopped;
import org.nacre.model.event.internal.ImmutableCancelPending;
import org.nacre.model.event.internal.ImmutableChangeRefused;
import org.nacre.model.event.internal.ImmutableMemberStatusChanged;
import org.nacre.model.event.internal.ImmutableOrderAccepted;
import org.nacre.model.event.internal.ImmutableOrderCancelled;
import org.nacre.model.event.internal.ImmutableOrderDecremented;
import org.nacre.model.event.internal.ImmutableOrderFilledAway;
import org.nacre.model.event.internal.ImmutableOrderMoved;
import org.nacre.model.event.internal.ImmutableOrderQueued;
import org.nacre.model.event.internal.ImmutableOrderRefilled;
import org.nacre.model.event.internal.ImmutableOrderRejected;
import org.nacre.model.event.internal.ImmutableOrderReplaced;
import org.nacre.model.event.internal.ImmutableOrderRested;
import org.nacre.model.event.internal.ImmutableOrderReturned;
import org.nacre.model.event.internal.ImmutableOrderRouted;
import org.nacre.model.event.internal.ImmutablePhaseChanged;
import org.nacre.model.event.internal.ImmutableTrade;
import org.nacre.model.event.internal.ImmutableWalkStopped;

/** The events. A reader takes the texts in the order of the schema, which is that of the arguments here. */
final class EventFormats {
    static final List<Format<?, ?, ?>> ALL = List.of(
            new Format<>(
                    OrderAccepted.class,
                    OrderAcceptedEncoder::new,
                    (event, out) -> nest(explain(out::putExplanation, event)::putOrder, event.order()),
                    OrderAcceptedDecoder::new,
                    in -> ImmutableOrderAccepted.of(why(in::wrapExplanation), nested(in::wrapOrder, NewOrder.class))),
            new Format<>(
                    OrderRejected.class,
                    OrderRejectedEncoder::new,
                    (event, out) -> nest(explain(out::putExplanation, event)::putOrder, event.order()),
                    OrderRejectedDecoder::new,
                    in -> ImmutableOrderRejected.of(why(in::wrapExplanation), nested(in::wrapOrder, NewOrder.class))),
            new Format<>(
                    OrderRested.class,
                    OrderRestedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .workingPrice(micros(event.workingPrice()))
                            .displayPrice(micros(event.displayPrice()))
                            .open(event.open())
                            .shown(event.shown())
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderRestedDecoder::new,
                    in -> ImmutableOrderRested.of(
                            why(in::wrapExplanation),
                            in.orderId(),
                            in.port(),
                            in.symbol(),
                            price(in.workingPrice()),
                            price(in.displayPrice()),
                            in.open(),
                            in.shown())),
            new Format<>(
                    OrderRefilled.class,
                    OrderRefilledEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .workingPrice(micros(event.workingPrice()))
                            .displayPrice(micros(event.displayPrice()))
                            .open(event.open())
                            .shown(event.shown())
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderRefilledDecoder::new,
                    in -> ImmutableOrderRefilled.of(
                            why(in::wrapExplanation),
                            in.orderId(),
                            in.port(),
                            in.symbol(),
                            price(in.workingPrice()),
                            price(in.displayPrice()),
                            in.open(),
                            in.shown())),
            new Format<>(
                    OrderMoved.class,
                    OrderMovedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .workingPrice(micros(event.workingPrice()))
                            .displayPrice(micros(event.displayPrice()))
                            .open(event.open())
                            .shown(event.shown())
                            .advance(flag(event.isAdvance()))
                            .timestampKept(flag(event.isTimestampKept()))
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderMovedDecoder::new,
                    in -> ImmutableOrderMoved.of(
                            why(in::wrapExplanation),
                            in.orderId(),
                            in.port(),
                            in.symbol(),
                            price(in.workingPrice()),
                            price(in.displayPrice()),
                            in.open(),
                            in.shown(),
                            flag(in.advance()),
                            flag(in.timestampKept()))),
            new Format<>(
                    OrderQueued.class,
                    OrderQueuedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .open(event.open())
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderQueuedDecoder::new,
                    in -> ImmutableOrderQueued.of(
                            why(in::wrapExplanation), in.orderId(), in.port(), in.symbol(), in.open())),
            new Format<>(
                    OrderCancelled.class,
                    OrderCancelledEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .quantity(event.quantity())
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderCancelledDecoder::new,
                    in -> ImmutableOrderCancelled.of(
                            why(in::wrapExplanation), in.orderId(), in.port(), in.symbol(), in.quantity())),
            new Format<>(
                    OrderDecremented.class,
                    OrderDecrementedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .quantity(event.quantity())
                            .open(event.open())
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderDecrementedDecoder::new,
                    in -> ImmutableOrderDecremented.of(
                            why(in::wrapExplanation), in.orderId(), in.port(), in.symbol(), in.quantity(), in.open())),
            new Format<>(
                    OrderReplaced.class,
                    OrderReplacedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .quantity(event.quantity())
                            .price(micros(event.price()))
                            .open(event.open())
                            .timestampKept(flag(event.isTimestampKept()))
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderReplacedDecoder::new,
                    in -> ImmutableOrderReplaced.of(
                            why(in::wrapExplanation),
                            in.orderId(),
                            in.port(),
                            in.symbol(),
                            in.quantity(),
                            price(in.price()),
                            in.open(),
                            flag(in.timestampKept()))),
            new Format<>(
                    ChangeRefused.class,
                    ChangeRefusedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .port(event.port()),
                    ChangeRefusedDecoder::new,
                    in -> ImmutableChangeRefused.of(why(in::wrapExplanation), in.orderId(), in.port())),
            new Format<>(
                    WalkStopped.class,
                    WalkStoppedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .port(event.port())
                            .symbol(event.symbol()),
                    WalkStoppedDecoder::new,
                    in -> ImmutableWalkStopped.of(why(in::wrapExplanation), in.orderId(), in.port(), in.symbol())),
            new Format<>(
                    OrderRouted.class,
                    OrderRoutedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .side(as(SideCode.class, event.side()))
                            .quantity(event.quantity())
                            .price(micros(event.price()))
                            .destination(as(DestinationCode.class, event.destination()))
                            .retail(flag(event.isRetail()))
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderRoutedDecoder::new,
                    in -> ImmutableOrderRouted.of(
                            why(in::wrapExplanation),
                            in.orderId(),
                            in.port(),
                            in.symbol(),
                            as(Side.class, in.side()),
                            in.quantity(),
                            price(in.price()),
                            as(Destination.class, in.destination()),
                            flag(in.retail()))),
            new Format<>(
                    OrderFilledAway.class,
                    OrderFilledAwayEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .tradeId(event.tradeId())
                            .quantity(event.quantity())
                            .price(event.price().micros())
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderFilledAwayDecoder::new,
                    in -> ImmutableOrderFilledAway.of(
                            why(in::wrapExplanation),
                            in.orderId(),
                            in.port(),
                            in.symbol(),
                            in.tradeId(),
                            in.quantity(),
                            Price.ofMicros(in.price()))),
            new Format<>(
                    OrderReturned.class,
                    OrderReturnedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .quantity(event.quantity())
                            .port(event.port())
                            .symbol(event.symbol()),
                    OrderReturnedDecoder::new,
                    in -> ImmutableOrderReturned.of(
                            why(in::wrapExplanation), in.orderId(), in.port(), in.symbol(), in.quantity())),
            new Format<>(
                    CancelPending.class,
                    CancelPendingEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .orderId(event.orderId())
                            .port(event.port())
                            .symbol(event.symbol()),
                    CancelPendingDecoder::new,
                    in -> ImmutableCancelPending.of(why(in::wrapExplanation), in.orderId(), in.port(), in.symbol())),
            new Format<>(
                    Trade.class,
                    TradeEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .tradeId(event.tradeId())
                            .time(event.time().toNanoOfDay())
                            .buyOrderId(event.buyOrderId())
                            .buyOpen(event.buyOpen())
                            .sellOrderId(event.sellOrderId())
                            .sellOpen(event.sellOpen())
                            .quantity(event.quantity())
                            .price(event.price().micros())
                            .takerSide(optionalCode(SideCode.class, event.takerSide()))
                            .origin(as(OriginCode.class, event.origin()))
                            .symbol(event.symbol())
                            .buyPort(event.buyPort())
                            .buyFeePerShare(event.buyFeePerShare().toPlainString())
                            .sellPort(event.sellPort())
                            .sellFeePerShare(event.sellFeePerShare().toPlainString()),
                    TradeDecoder::new,
                    in -> ImmutableTrade.of(
                            why(in::wrapExplanation),
                            in.tradeId(),
                            LocalTime.ofNanoOfDay(in.time()),
                            in.symbol(),
                            in.buyOrderId(),
                            in.buyPort(),
                            in.buyOpen(),
                            decimal(in.buyFeePerShare()),
                            in.sellOrderId(),
                            in.sellPort(),
                            in.sellOpen(),
                            decimal(in.sellFeePerShare()),
                            in.quantity(),
                            Price.ofMicros(in.price()),
                            optionalConstant(Side.class, in.takerSide()),
                            as(Trade.Origin.class, in.origin()))),
            new Format<>(
                    PhaseChanged.class,
                    PhaseChangedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .phase(as(PhaseCode.class, event.phase()))
                            .symbol(event.symbol()),
                    PhaseChangedDecoder::new,
                    in -> ImmutablePhaseChanged.of(why(in::wrapExplanation), in.symbol(), as(Phase.class, in.phase()))),
            new Format<>(
                    MemberStatusChanged.class,
                    MemberStatusChangedEncoder::new,
                    (event, out) -> explain(out::putExplanation, event)
                            .accepting(flag(event.isAccepting()))
                            .mpid(event.mpid()),
                    MemberStatusChangedDecoder::new,
                    in -> ImmutableMemberStatusChanged.of(why(in::wrapExplanation), in.mpid(), flag(in.accepting()))));

    private EventFormats() {}

    private static <E> E explain(Fields.Put<E> field, Event event) {
        return nest(field, event.explanation());
    }

    private static Explanation why(Consumer<DirectBuffer> field) {
        return nested(field, Explanation.class);
    }
}
