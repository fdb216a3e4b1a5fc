package org.nacre.scenario;

import static org.nacre.scenario.Words.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.model.Amendment;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.model.TradingHours;

/** Writes what {@link SetUpSyntax} reads, leaving out each setting that has its default. */
final class SetUpLines {
    private SetUpLines() {}

    static List<String> rulebook(Rulebook rulebook) {
        Rulebook standard = Rulebook.standard();
        String without = Stream.of(Amendment.values())
                .filter(amendment -> !rulebook.has(amendment))
                .map(Amendment::toString)
                .collect(Collectors.joining(","));
        return Stream.of(
                        "rules" + unless("", "without", without),
                        "fees" + fees(standard.fees(), rulebook.fees()),
                        "defaults"
                                + unless(standard.collar(), "collar", rulebook.collar())
                                + unless(standard.protection(), "protection", rulebook.protection()),
                        "hours" + hours(standard.hours(), rulebook.hours()))
                .filter(line -> line.contains("="))
                .toList();
    }

    static String symbol(Instrument instrument) {
        String symbol = instrument.symbol();
        Instrument plain = instrument.isOption() ? Instrument.option(symbol) : Instrument.equity(symbol);
        return "symbol " + quote(symbol)
                + (instrument.isOption() ? " option" : "")
                + instrument.priorClose().map(close -> " close=" + close).orElse("")
                + unless(plain.roundLot(), "lot", instrument.roundLot())
                + unless(Words.of(plain.ticks()), "ticks", Words.of(instrument.ticks()));
    }

    static String port(Port port) {
        return "port " + quote(port.name())
                + unless(quote(port.name()), "mpid", quote(port.mpid()))
                + port.givenFirm().map(firm -> " firm=" + quote(firm)).orElse("")
                + port.givenParent().map(parent -> " parent=" + quote(parent)).orElse("")
                + (port.isRetailMember() ? " rmo" : "")
                + (port.isRetailIdentified() ? " identify-retail" : "")
                + orderLimits(port.limits());
    }

    static String limits(MemberLimits limits) {
        return "limits " + quote(limits.mpid())
                + orderLimits(limits.perOrder())
                + dollars("gross", limits.grossNotional())
                + dollars("net", limits.netNotional());
    }

    private static String fees(FeeSchedule standard, FeeSchedule fees) {
        return unless(standard.fee(), "fee", fees.fee())
                + unless(standard.rebate(), "rebate", fees.rebate())
                + unless(standard.subDollarFee(), "sub-dollar-fee", fees.subDollarFee())
                + unless(standard.subDollarRebate(), "sub-dollar-rebate", fees.subDollarRebate());
    }

    private static String hours(TradingHours standard, TradingHours hours) {
        return unless(standard.entry(), "entry", hours.entry())
                + unless(standard.openingRoute(), "opening-route", hours.openingRoute())
                + unless(standard.open(), "open", hours.open())
                + unless(SetUpSyntax.closingRoute(standard, hours.close()), "closing-route", hours.closingRoute())
                + unless(standard.close(), "close", hours.close());
    }

    private static String orderLimits(OrderLimits limits) {
        return limits.protection()
                        .map(protection -> " protection=" + protection)
                        .orElse("")
                + (limits.maxShares().isPresent()
                        ? " max-shares=" + limits.maxShares().getAsLong()
                        : "")
                + dollars("max-notional", limits.maxNotional());
    }

    private static String dollars(String key, Optional<BigDecimal> amount) {
        return amount.map(dollars -> " " + key + "=" + dollars.toPlainString()).orElse("");
    }

    private static <T> String unless(T usual, String key, T value) {
        return value.equals(usual) ? "" : " " + key + "=" + value;
    }
}
