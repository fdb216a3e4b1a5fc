package org.nacre.codec.internal;

import static org.nacre.codec.internal.Fields.as;
import static org.nacre.codec.internal.Fields.decimal;
import static org.nacre.codec.internal.Fields.flag;
import static org.nacre.codec.internal.Fields.micros;
import static org.nacre.codec.internal.Fields.name;
import static org.nacre.codec.internal.Fields.nest;
import static org.nacre.codec.internal.Fields.nestOptional;
import static org.nacre.codec.internal.Fields.nested;
import static org.nacre.codec.internal.Fields.nestedOptional;
import static org.nacre.codec.internal.Fields.number;
import static org.nacre.codec.internal.Fields.optionalDecimal;
import static org.nacre.codec.internal.Fields.price;
import static org.nacre.codec.internal.Fields.with;

import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.codec.internal.sbe.AddInstrumentDecoder;
import org.nacre.codec.internal.sbe.AddInstrumentEncoder;
import org.nacre.codec.internal.sbe.OrderLimitsDecoder;
import org.nacre.codec.internal.sbe.OrderLimitsEncoder;
import org.nacre.codec.internal.sbe.SetMemberLimitsDecoder;
import org.nacre.codec.internal.sbe.SetMemberLimitsEncoder;
import org.nacre.codec.internal.sbe.SetPortDecoder;
import org.nacre.codec.internal.sbe.SetPortEncoder;
import org.nacre.codec.internal.sbe.StartDayDecoder;
import org.nacre.codec.internal.sbe.StartDayEncoder;
import org.nacre.codec.internal.sbe.TicksCode;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;

/** The operator's settings: the rulebook, symbols, ports and limits. */
final class SettingFormats {
    static final List<Format<?, ?, ?>> ALL = List.of(
            new Format<>(
                    StartDay.class,
                    StartDayEncoder::new,
                    SettingFormats::write,
                    StartDayDecoder::new,
                    SettingFormats::read),
            new Format<>(
                    AddInstrument.class,
                    AddInstrumentEncoder::new,
                    SettingFormats::write,
                    AddInstrumentDecoder::new,
                    SettingFormats::read),
            new Format<>(
                    SetPort.class,
                    SetPortEncoder::new,
                    SettingFormats::write,
                    SetPortDecoder::new,
                    SettingFormats::read),
            new Format<>(
                    SetMemberLimits.class,
                    SetMemberLimitsEncoder::new,
                    SettingFormats::write,
                    SetMemberLimitsDecoder::new,
                    SettingFormats::read),
            new Format<>(
                    OrderLimits.class,
                    OrderLimitsEncoder::new,
                    SettingFormats::write,
                    OrderLimitsDecoder::new,
                    SettingFormats::read));

    private SettingFormats() {}

    private static void write(StartDay start, StartDayEncoder out) {
        Rulebook rulebook = start.rulebook();
        TradingHours hours = rulebook.hours();
        out.time(start.time().toNanoOfDay())
                .entry(hours.entry().toNanoOfDay())
                .openingRoute(hours.openingRoute().toNanoOfDay())
                .opening(hours.open().toNanoOfDay())
                .closingRoute(hours.closingRoute().toNanoOfDay())
                .closing(hours.close().toNanoOfDay())
                .collar(rulebook.collar().micros());
        List<Amendment> off = Stream.of(Amendment.values())
                .filter(amendment -> !rulebook.has(amendment))
                .toList();
        StartDayEncoder.SwitchedOffEncoder switchedOff = out.switchedOffCount(off.size());
        off.forEach(amendment -> switchedOff.next().fileNumber(amendment.toString()));
        FeeSchedule fees = rulebook.fees();
        out.fee(fees.fee().toString())
                .rebate(fees.rebate().toString())
                .subDollarFee(fees.subDollarFee().toString())
                .subDollarRebate(fees.subDollarRebate().toString());
        nest(out::putProtection, rulebook.protection());
    }

    private static StartDay read(StartDayDecoder in) {
        Rulebook rulebook = Rulebook.standard()
                .withCollar(Price.ofMicros(in.collar()))
                .withHours(TradingHours.of(
                        LocalTime.ofNanoOfDay(in.entry()),
                        LocalTime.ofNanoOfDay(in.openingRoute()),
                        LocalTime.ofNanoOfDay(in.opening()),
                        LocalTime.ofNanoOfDay(in.closingRoute()),
                        LocalTime.ofNanoOfDay(in.closing())));
        for (StartDayDecoder.SwitchedOffDecoder off : in.switchedOff()) {
            rulebook = rulebook.without(Amendment.parse(off.fileNumber()));
        }
        FeeSchedule fees = FeeSchedule.standard()
                .withFee(Fee.parse(in.fee()))
                .withRebate(Fee.parse(in.rebate()))
                .withSubDollarFee(Fee.parse(in.subDollarFee()))
                .withSubDollarRebate(Fee.parse(in.subDollarRebate()));
        return new StartDay(
                rulebook.withFees(fees).withProtection(nested(in::wrapProtection, PriceProtection.class)),
                LocalTime.ofNanoOfDay(in.time()));
    }

    private static void write(AddInstrument command, AddInstrumentEncoder out) {
        Instrument instrument = command.instrument();
        out.option(flag(instrument.isOption()))
                .ticks(as(TicksCode.class, instrument.ticks()))
                .roundLot(instrument.roundLot())
                .priorClose(micros(instrument.priorClose()))
                .symbol(instrument.symbol());
    }

    private static AddInstrument read(AddInstrumentDecoder in) {
        Instrument plain = flag(in.option()) ? Instrument.option(in.symbol()) : Instrument.equity(in.symbol());
        Instrument instrument = plain.withTicks(as(Ticks.class, in.ticks())).withRoundLot(in.roundLot());
        return AddInstrument.of(with(instrument, price(in.priorClose()), Instrument::withPriorClose));
    }

    private static void write(SetPort command, SetPortEncoder out) {
        Port port = command.port();
        out.retailMember(flag(port.isRetailMember()))
                .retailIdentified(flag(port.isRetailIdentified()))
                .name(port.name())
                .mpid(port.mpid())
                .firm(port.givenFirm().orElse(""))
                .parent(port.givenParent().orElse(""));
        nest(out::putLimits, port.limits());
    }

    private static SetPort read(SetPortDecoder in) {
        Port port = with(Port.of(in.name()), name(in.mpid()), Port::withMpid);
        port = with(port, name(in.firm()), Port::withFirm);
        port = with(port, name(in.parent()), Port::withParent);
        return SetPort.of(port.withRetailMember(flag(in.retailMember()))
                .withRetailIdentified(flag(in.retailIdentified()))
                .withLimits(nested(in::wrapLimits, OrderLimits.class)));
    }

    private static void write(SetMemberLimits command, SetMemberLimitsEncoder out) {
        MemberLimits limits = command.limits();
        out.mpid(limits.mpid());
        nest(out::putPerOrder, limits.perOrder());
        out.grossNotional(decimal(limits.grossNotional())).netNotional(decimal(limits.netNotional()));
    }

    private static SetMemberLimits read(SetMemberLimitsDecoder in) {
        MemberLimits limits = MemberLimits.of(in.mpid()).withPerOrder(nested(in::wrapPerOrder, OrderLimits.class));
        limits = with(limits, optionalDecimal(in.grossNotional()), MemberLimits::withGrossNotional);
        return SetMemberLimits.of(with(limits, optionalDecimal(in.netNotional()), MemberLimits::withNetNotional));
    }

    private static void write(OrderLimits limits, OrderLimitsEncoder out) {
        out.maxShares(number(limits.maxShares()));
        nestOptional(out::putProtection, limits.protection());
        out.maxNotional(decimal(limits.maxNotional()));
    }

    private static OrderLimits read(OrderLimitsDecoder in) {
        OrderLimits limits = with(OrderLimits.none(), number(in.maxShares()), OrderLimits::withMaxShares);
        limits = with(limits, nestedOptional(in::wrapProtection, PriceProtection.class), OrderLimits::withProtection);
        return with(limits, optionalDecimal(in.maxNotional()), OrderLimits::withMaxNotional);
    }
}
