package org.nacre.book.internal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instruction;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.TimeInForce;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/** The preamble of Rule 2614, and Rule 516: instructions that do not go together, or not with the order. */
final class Compatibility {
    private static final Cause POST_ONLY = equity("Post Only cannot go with IOC, a market order, routing or PAC");
    private static final Cause MARKET_RHO = equity("a market order can be RHO only with PAC");
    private static final Cause PEG = equity("a peg cannot be a market order or routed");
    private static final Cause PAC = equity("PAC needs an RHO market or displayed limit order, with no ISO or routing");
    private static final Cause MINIMUM = equity("a minimum quantity cannot go on a displayed RHO, routed or PAC order");
    private static final Cause MINIMUM_SIZE =
            equity("a minimum of {#minimum} is not from 2 to the quantity, {#quantity}");
    private static final Cause RESERVE = equity("a reserve needs a displayed RHO limit order");
    private static final Cause FLOOR =
            equity("a floor of {#floor} is not a whole number of lots of {#lot} below the quantity, {#quantity}");
    private static final Cause ISO = equity("an ISO must be a limit order, and cannot be routed");
    private static final Cause OPTION_POST_ONLY = option("Post Only cannot go with IOC or a market order");
    private static final Cause OPTION_MARKET_RHO = option("a market order is IOC, and cannot be rho");
    private static final Cause OPTION_TICKS = option("protection-ticks={#ticks} is not from 0 to {#most}");
    private static final ImmutableSet<Instruction> FOR_OPTIONS = Sets.immutableEnumSet(
            Instruction.TIME_IN_FORCE,
            Instruction.POST_ONLY,
            Instruction.PROTECTION_TICKS,
            Instruction.SELF_TRADE_PREVENTION);

    private Compatibility() {}

    static @Nullable Explanation ofEquityOrder(NewOrder order, long roundLot) {
        Instructions given = order.instructions();

        boolean rho = order.timeInForce() == TimeInForce.RHO;
        boolean routed = given.isRoutable() || given.isPac();
        if (given.isPostOnly() && (!rho || order.isMarket() || routed)) {
            return POST_ONLY;
        }
        if (order.isMarket() && rho && !given.isPac()) {
            return MARKET_RHO;
        }
        if (given.peg().isPresent() && (order.isMarket() || routed)) {
            return PEG;
        }
        if (given.isPac() && !suitsPac(order)) {
            return PAC;
        }
        if (given.isIso() && (order.isMarket() || given.peg().isPresent() || routed)) {
            return ISO;
        }
        Explanation refusal = ofMinimum(order, routed);
        return refusal != null ? refusal : ofReserve(order, roundLot);
    }

    static @Nullable Explanation ofOptionOrder(NewOrder order) {
        Instructions given = order.instructions();
        List<String> refused = notForOptions(given);
        if (!refused.isEmpty()) {
            return option("an option order cannot be " + String.join(" or ", refused));
        }
        boolean rho = order.timeInForce() == TimeInForce.RHO;
        if (given.isPostOnly() && (!rho || order.isMarket())) {
            return OPTION_POST_ONLY;
        }
        if (order.isMarket() && rho) {
            return OPTION_MARKET_RHO;
        }
        long ticks = given.ownProtectionTicks().orElse(0L);
        return ticks < 0 || ticks > OptionPriceProtection.MOST_TICKS
                ? OPTION_TICKS.with(ticks, OptionPriceProtection.MOST_TICKS)
                : null;
    }

    private static boolean suitsPac(NewOrder order) {
        Instructions given = order.instructions();
        return (order.isMarket() ? order.timeInForce() == TimeInForce.RHO : isDisplayedRho(order))
                && !given.isRoutable();
    }

    private static @Nullable Explanation ofMinimum(NewOrder order, boolean routed) {
        if (order.instructions().minimumQuantity().isEmpty()) {
            return null;
        }
        long minimum = order.instructions().minimumQuantity().orElseThrow();
        if (routed || isDisplayedRho(order)) {
            return MINIMUM;
        }
        return minimum < 2 || minimum > order.quantity() ? MINIMUM_SIZE.with(minimum, order.quantity()) : null;
    }

    private static @Nullable Explanation ofReserve(NewOrder order, long roundLot) {
        if (order.instructions().floor().isEmpty()) {
            return null;
        }
        long floor = order.instructions().floor().orElseThrow();
        if (!isDisplayedRho(order)) {
            return RESERVE;
        }
        return floor <= 0 || floor % roundLot != 0 || floor >= order.quantity()
                ? FLOOR.with(floor, roundLot, order.quantity())
                : null;
    }

    private static boolean isDisplayedRho(NewOrder order) {
        return !order.isMarket()
                && !NonDisplayedOrder.isHidden(order.instructions())
                && order.timeInForce() == TimeInForce.RHO;
    }

    private static List<String> notForOptions(Instructions given) {
        List<String> words = new ArrayList<>();
        for (Instruction kind : Instruction.values()) {
            Object value = given.get(kind).orElse(null);
            if (value != null && (!FOR_OPTIONS.contains(kind) || value == TimeInForce.FOK)) {
                words.add(kind.of(value).toString());
            }
        }
        return words;
    }

    private static Cause equity(String template) {
        return new Cause(Reason.INCOMPATIBLE, Rules.ORDERS, template);
    }

    private static Cause option(String template) {
        return new Cause(Reason.INCOMPATIBLE, Rules.OPTION_ORDERS, template);
    }
}
