package org.nacre.testkit.day;

import java.time.LocalTime;
import java.util.List;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Percent;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;

/** Random rulebooks, instruments, ports and limits. */
final class SetUps {
    /** Ports that share an MPID, a firm alone, a parent alone, and nothing. */
    static final List<Port> PORTS = List.of(
            port("P1", "M1", "F1").withRetailMember(true).withRetailIdentified(true),
            port("P2", "M1", "F1").withRetailMember(true),
            port("P3", "M2", "F1"),
            port("P4", "M3", "F2"));

    private final Dice dice;

    SetUps(Dice dice) {
        this.dice = dice;
    }

    private static Port port(String name, String mpid, String firm) {
        return Port.of(name).withMpid(mpid).withFirm(firm).withParent("G");
    }

    Rulebook rulebook() {
        Rulebook rulebook = Rulebook.standard();
        for (Amendment amendment : Amendment.values()) {
            rulebook = dice.percent(25) ? rulebook.without(amendment) : rulebook;
        }
        if (dice.percent(40)) {
            rulebook = rulebook.withFees(FeeSchedule.standard()
                    .withFee(fee("0", "0.003", "0.005", "0.012", "0.1%"))
                    .withRebate(fee("0", "0.002", "0.005", "0.2%"))
                    .withSubDollarFee(fee("0", "0.00005", "0.0001", "0.01%", "0.20%"))
                    .withSubDollarRebate(fee("0", "0.00005", "0.005%", "0.15%")));
        }
        if (dice.percent(20)) {
            rulebook = rulebook.withCollar(Price.parse(dice.pick("0", "0.02", "1.00")));
        }
        if (dice.percent(10)) {
            rulebook = rulebook.withProtection(protection(Price.parse(dice.pick("0.03", "0.10"))));
        }
        if (dice.percent(15)) {
            LocalTime open = LocalTime.of(9, 30);
            rulebook = rulebook.withHours(dice.pick(
                    TradingHours.standard().closingAt(LocalTime.of(13, 0)),
                    TradingHours.of(open, open, open, LocalTime.NOON, LocalTime.NOON)));
        }
        return rulebook;
    }

    Instrument instrument(String symbol, Scope scope) {
        if (!scope.equities() || (scope.options() && dice.percent(25))) {
            return Instrument.option(symbol).withTicks(dice.pick(Ticks.NICKEL, Ticks.PENNY, Ticks.PENNY_ALL));
        }
        Instrument equity = Instrument.equity(symbol).withRoundLot(dice.pick(100, 100, 100, 100, 40, 10, 1));
        return dice.percent(70) ? equity.withPriorClose(Ladder.centre(false, dice)) : equity;
    }

    PriceProtection protection(Price amount) {
        return PriceProtection.of(amount, Percent.parse(dice.pick("0%", "0.1%", "2%")));
    }

    OrderLimits orderLimits(Ladder ladder) {
        OrderLimits limits = OrderLimits.none();
        limits = dice.percent(30) ? limits.withMaxShares(ladder.quantity()) : limits;
        limits = dice.percent(30) ? limits.withMaxNotional(ladder.notional(dice.between(1, 5))) : limits;
        return dice.percent(30) ? limits.withProtection(protection(ladder.amount(dice.between(0, 4)))) : limits;
    }

    MemberLimits memberLimits(String mpid, Ladder ladder) {
        MemberLimits limits = MemberLimits.of(mpid);
        limits = dice.percent(30) ? limits.withPerOrder(orderLimits(ladder)) : limits;
        limits = dice.percent(40) ? limits.withGrossNotional(ladder.notional(dice.between(0, 20))) : limits;
        return dice.percent(40) ? limits.withNetNotional(ladder.notional(dice.between(0, 6))) : limits;
    }

    private Fee fee(String... choices) {
        return Fee.parse(dice.pick(choices));
    }
}
