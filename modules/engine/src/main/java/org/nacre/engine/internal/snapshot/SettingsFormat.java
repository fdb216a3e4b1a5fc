package org.nacre.engine.internal.snapshot;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Percent;
import org.nacre.model.Port;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;
import org.nacre.model.internal.check.Decimals;

/** The configuration in a snapshot: the rulebook, instruments, ports and limits. */
final class SettingsFormat {
    private SettingsFormat() {}

    static void write(StateWriter out, Rulebook rulebook) {
        FeeSchedule fees = rulebook.fees();
        for (Fee fee : List.of(fees.fee(), fees.rebate(), fees.subDollarFee(), fees.subDollarRebate())) {
            out.text(fee.toString());
        }
        TradingHours hours = rulebook.hours();
        for (LocalTime time :
                List.of(hours.entry(), hours.openingRoute(), hours.open(), hours.closingRoute(), hours.close())) {
            out.number(time.toNanoOfDay());
        }
        out.price(rulebook.collar());
        write(out, rulebook.protection());
        out.list(
                Stream.of(Amendment.values())
                        .filter(amendment -> !rulebook.has(amendment))
                        .map(Amendment::toString)
                        .sorted()
                        .toList(),
                out::text);
    }

    static void write(StateWriter out, Instrument instrument) {
        out.text(instrument.symbol());
        out.flag(instrument.isOption());
        out.constant(instrument.ticks());
        out.number(instrument.roundLot());
        out.optional(instrument.priorClose(), out::price);
    }

    static void write(StateWriter out, Port port) {
        out.text(port.name());
        out.text(port.mpid());
        out.optional(port.givenFirm(), out::text);
        out.optional(port.givenParent(), out::text);
        out.flag(port.isRetailMember());
        out.flag(port.isRetailIdentified());
        write(out, port.limits());
    }

    static void write(StateWriter out, MemberLimits limits) {
        out.text(limits.mpid());
        write(out, limits.perOrder());
        write(out, limits.grossNotional());
        write(out, limits.netNotional());
    }

    static void write(StateWriter out, PriceProtection protection) {
        out.price(protection.amount());
        out.number(protection.percent().millionths());
    }

    private static void write(StateWriter out, OrderLimits limits) {
        out.optional(limits.protection(), protection -> write(out, protection));
        out.flag(limits.maxShares().isPresent());
        limits.maxShares().ifPresent(out::number);
        write(out, limits.maxNotional());
    }

    private static void write(StateWriter out, Optional<BigDecimal> notional) {
        out.optional(notional, dollars -> out.text(dollars.toPlainString()));
    }

    static Rulebook readRulebook(StateReader in) {
        Rulebook rulebook = Rulebook.standard()
                .withFees(FeeSchedule.standard()
                        .withFee(Fee.parse(in.text()))
                        .withRebate(Fee.parse(in.text()))
                        .withSubDollarFee(Fee.parse(in.text()))
                        .withSubDollarRebate(Fee.parse(in.text())))
                .withHours(TradingHours.of(readTime(in), readTime(in), readTime(in), readTime(in), readTime(in)))
                .withCollar(in.price())
                .withProtection(readProtection(in));
        while (in.flag()) {
            rulebook = rulebook.without(Amendment.parse(in.text()));
        }
        return rulebook;
    }

    static Instrument readInstrument(StateReader in) {
        String symbol = in.text();
        Instrument instrument = (in.flag() ? Instrument.option(symbol) : Instrument.equity(symbol))
                .withTicks(in.constant(Ticks.class))
                .withRoundLot(in.number());
        return in.flag() ? instrument.withPriorClose(in.price()) : instrument;
    }

    static Port readPort(StateReader in) {
        Port port = Port.of(in.text()).withMpid(in.text());
        port = readIdentity(in, port.firm()).map(port::withFirm).orElse(port);
        port = readIdentity(in, port.parent()).map(port::withParent).orElse(port);
        return port.withRetailMember(in.flag()).withRetailIdentified(in.flag()).withLimits(readOrderLimits(in));
    }

    static MemberLimits readMemberLimits(StateReader in) {
        MemberLimits limits = MemberLimits.of(in.text()).withPerOrder(readOrderLimits(in));
        limits = in.flag() ? limits.withGrossNotional(readNotional(in)) : limits;
        return in.flag() ? limits.withNetNotional(readNotional(in)) : limits;
    }

    static LocalTime readTime(StateReader in) {
        return LocalTime.ofNanoOfDay(in.number());
    }

    static PriceProtection readProtection(StateReader in) {
        return PriceProtection.of(in.price(), Percent.ofMillionths(in.number()));
    }

    /** Version 1 does not say whether a firm or parent was set. One that equals its default is taken to follow it. */
    private static Optional<String> readIdentity(StateReader in, String byDefault) {
        return in.version() == 1
                ? Optional.of(in.text()).filter(name -> !name.equals(byDefault))
                : in.optional(in::text);
    }

    private static OrderLimits readOrderLimits(StateReader in) {
        OrderLimits limits = OrderLimits.none();
        limits = in.flag() ? limits.withProtection(readProtection(in)) : limits;
        limits = in.flag() ? limits.withMaxShares(in.number()) : limits;
        return in.flag() ? limits.withMaxNotional(readNotional(in)) : limits;
    }

    private static BigDecimal readNotional(StateReader in) {
        return Decimals.parse(in.text(), "notional");
    }
}
