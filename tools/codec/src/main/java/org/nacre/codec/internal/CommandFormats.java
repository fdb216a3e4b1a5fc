package org.nacre.codec.internal;

import static org.nacre.codec.internal.Fields.as;
import static org.nacre.codec.internal.Fields.flag;
import static org.nacre.codec.internal.Fields.give;
import static org.nacre.codec.internal.Fields.given;
import static org.nacre.codec.internal.Fields.micros;
import static org.nacre.codec.internal.Fields.nestOptional;
import static org.nacre.codec.internal.Fields.nestedOptional;
import static org.nacre.codec.internal.Fields.number;
import static org.nacre.codec.internal.Fields.price;
import static org.nacre.codec.internal.Fields.with;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.nacre.codec.internal.sbe.ActionCode;
import org.nacre.codec.internal.sbe.AwayFillDecoder;
import org.nacre.codec.internal.sbe.AwayFillEncoder;
import org.nacre.codec.internal.sbe.AwayQuoteDecoder;
import org.nacre.codec.internal.sbe.AwayQuoteEncoder;
import org.nacre.codec.internal.sbe.AwayReturnDecoder;
import org.nacre.codec.internal.sbe.AwayReturnEncoder;
import org.nacre.codec.internal.sbe.BandsDecoder;
import org.nacre.codec.internal.sbe.BandsEncoder;
import org.nacre.codec.internal.sbe.CancelDecoder;
import org.nacre.codec.internal.sbe.CancelEncoder;
import org.nacre.codec.internal.sbe.ForceOpenDecoder;
import org.nacre.codec.internal.sbe.ForceOpenEncoder;
import org.nacre.codec.internal.sbe.HaltDecoder;
import org.nacre.codec.internal.sbe.HaltEncoder;
import org.nacre.codec.internal.sbe.LastSaleDecoder;
import org.nacre.codec.internal.sbe.LastSaleEncoder;
import org.nacre.codec.internal.sbe.Level3HaltDecoder;
import org.nacre.codec.internal.sbe.Level3HaltEncoder;
import org.nacre.codec.internal.sbe.MassCancelDecoder;
import org.nacre.codec.internal.sbe.MassCancelEncoder;
import org.nacre.codec.internal.sbe.MoveClockDecoder;
import org.nacre.codec.internal.sbe.MoveClockEncoder;
import org.nacre.codec.internal.sbe.NewOrderDecoder;
import org.nacre.codec.internal.sbe.NewOrderEncoder;
import org.nacre.codec.internal.sbe.ReplaceDecoder;
import org.nacre.codec.internal.sbe.ReplaceEncoder;
import org.nacre.codec.internal.sbe.ResumeDecoder;
import org.nacre.codec.internal.sbe.ResumeEncoder;
import org.nacre.codec.internal.sbe.ShortSaleRestrictionDecoder;
import org.nacre.codec.internal.sbe.ShortSaleRestrictionEncoder;
import org.nacre.codec.internal.sbe.SideCode;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.ForceOpen;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.ShortSaleRestriction;

/** The commands of members, of the national market and of the clock. */
final class CommandFormats {
    static final List<Format<?, ?, ?>> ALL = List.of(
            new Format<>(
                    NewOrder.class,
                    NewOrderEncoder::new,
                    CommandFormats::write,
                    NewOrderDecoder::new,
                    CommandFormats::read),
            new Format<>(
                    Cancel.class,
                    CancelEncoder::new,
                    (command, out) -> out.orderId(command.orderId()),
                    CancelDecoder::new,
                    in -> Cancel.of(in.orderId())),
            new Format<>(
                    Replace.class,
                    ReplaceEncoder::new,
                    CommandFormats::write,
                    ReplaceDecoder::new,
                    CommandFormats::read),
            new Format<>(
                    AwayFill.class,
                    AwayFillEncoder::new,
                    (command, out) -> out.orderId(command.orderId())
                            .quantity(command.quantity())
                            .price(command.price().micros()),
                    AwayFillDecoder::new,
                    in -> AwayFill.of(in.orderId(), in.quantity(), Price.ofMicros(in.price()))),
            new Format<>(
                    AwayReturn.class,
                    AwayReturnEncoder::new,
                    (command, out) -> out.orderId(command.orderId()),
                    AwayReturnDecoder::new,
                    in -> AwayReturn.of(in.orderId())),
            new Format<>(
                    AwayQuote.class,
                    AwayQuoteEncoder::new,
                    (command, out) -> out.bid(micros(command.bid()))
                            .bidSize(number(command.bidSize()))
                            .offer(micros(command.offer()))
                            .offerSize(number(command.offerSize()))
                            .symbol(command.symbol()),
                    AwayQuoteDecoder::new,
                    CommandFormats::read),
            new Format<>(
                    LastSale.class,
                    LastSaleEncoder::new,
                    (command, out) -> out.price(command.price().micros()).symbol(command.symbol()),
                    LastSaleDecoder::new,
                    in -> LastSale.of(in.symbol(), Price.ofMicros(in.price()))),
            new Format<>(
                    Bands.class,
                    BandsEncoder::new,
                    (command, out) -> out.lower(command.lower().micros())
                            .upper(command.upper().micros())
                            .symbol(command.symbol()),
                    BandsDecoder::new,
                    in -> Bands.of(in.symbol(), Price.ofMicros(in.lower()), Price.ofMicros(in.upper()))),
            new Format<>(
                    ShortSaleRestriction.class,
                    ShortSaleRestrictionEncoder::new,
                    (command, out) -> out.on(flag(command.isOn())).symbol(command.symbol()),
                    ShortSaleRestrictionDecoder::new,
                    in -> ShortSaleRestriction.of(in.symbol(), flag(in.on()))),
            new Format<>(
                    Halt.class,
                    HaltEncoder::new,
                    (command, out) -> out.regulatory(flag(command.isRegulatory()))
                            .closeHeld(flag(command.isCloseHeld()))
                            .symbol(command.symbol()),
                    HaltDecoder::new,
                    CommandFormats::read),
            new Format<>(
                    Resume.class,
                    ResumeEncoder::new,
                    (command, out) -> out.symbol(command.symbol()),
                    ResumeDecoder::new,
                    in -> Resume.of(in.symbol())),
            new Format<>(
                    ForceOpen.class,
                    ForceOpenEncoder::new,
                    (command, out) -> out.symbol(command.symbol()),
                    ForceOpenDecoder::new,
                    in -> ForceOpen.of(in.symbol())),
            new Format<>(
                    Level3Halt.class,
                    Level3HaltEncoder::new,
                    (command, out) -> {},
                    Level3HaltDecoder::new,
                    in -> Level3Halt.of()),
            new Format<>(
                    MoveClock.class,
                    MoveClockEncoder::new,
                    (command, out) -> out.time(command.time().toNanoOfDay()),
                    MoveClockDecoder::new,
                    in -> MoveClock.to(LocalTime.ofNanoOfDay(in.time()))),
            new Format<>(
                    MassCancel.class,
                    MassCancelEncoder::new,
                    (command, out) ->
                            out.action(as(ActionCode.class, command.action())).mpid(command.mpid()),
                    MassCancelDecoder::new,
                    in -> MassCancel.of(in.mpid(), as(MassCancel.Action.class, in.action()))));

    private CommandFormats() {}

    private static void write(NewOrder order, NewOrderEncoder out) {
        give(out.price(), order.price().map(Price::micros));
        out.orderId(order.id())
                .side(as(SideCode.class, order.side()))
                .quantity(order.quantity())
                .symbol(order.symbol())
                .port(order.port());
        nestOptional(out::putInstructions, Optional.of(order.instructions()).filter(given -> !given.isEmpty()));
    }

    private static NewOrder read(NewOrderDecoder in) {
        Side side = as(Side.class, in.side());
        Optional<Price> limit = given(in.price()).map(Price::ofMicros);
        NewOrder order = limit.isPresent()
                ? NewOrder.limit(in.orderId(), in.symbol(), side, in.quantity(), limit.get())
                : NewOrder.market(in.orderId(), in.symbol(), side, in.quantity());
        return with(
                order.withPort(in.port()), nestedOptional(in::wrapInstructions, Instructions.class), NewOrder::with);
    }

    private static void write(Replace replace, ReplaceEncoder out) {
        out.orderId(replace.orderId());
        give(out.quantity(), replace.quantity().stream().boxed().findAny());
        give(out.price(), replace.price().map(Price::micros));
    }

    private static Replace read(ReplaceDecoder in) {
        Replace replace = with(Replace.of(in.orderId()), given(in.quantity()), Replace::withQuantity);
        return with(replace, given(in.price()).map(Price::ofMicros), Replace::withPrice);
    }

    private static AwayQuote read(AwayQuoteDecoder in) {
        AwayQuote quote = with(AwayQuote.none(in.symbol()), price(in.bid()), AwayQuote::withBid);
        quote = with(quote, number(in.bidSize()), AwayQuote::withBidSize);
        quote = with(quote, price(in.offer()), AwayQuote::withOffer);
        return with(quote, number(in.offerSize()), AwayQuote::withOfferSize);
    }

    private static Halt read(HaltDecoder in) {
        Halt halt = flag(in.regulatory()) ? Halt.regulatory(in.symbol()) : Halt.operational(in.symbol());
        return flag(in.closeHeld()) ? halt : halt.withoutClose();
    }
}
