package org.nacre.testkit.day;

import static java.lang.Math.max;
import static java.lang.Math.min;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.nacre.model.Instructions;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Side;
import org.nacre.model.Sliding;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.view.OrderView;

/**
 * Random orders. Each day favours some instructions and does without others, since faults hide where a few features meet
 * again and again. Nearly all orders are valid.
 */
final class Orders {
    private enum Feature {
        HIDDEN,
        MIDPOINT,
        PRIMARY_PEG,
        MARKET,
        PAC,
        POST_ONLY,
        IOC,
        MINIMUM,
        RESERVE,
        SLIDING,
        ISO,
        ROUTE,
        COLLAR,
        PROTECTION,
        RETAIL,
        SHORT,
        SELF_TRADE
    }

    /** Instructions that any order can carry, and that many are rejected for. */
    private static final List<Instructions> STRAYS = List.of(
            Instructions.hidden(),
            Instructions.postOnly(),
            Instructions.iso(),
            Instructions.route(),
            Instructions.pac(),
            Instructions.retail(),
            Instructions.aggregate(),
            Instructions.notWhenLocked());

    private final Dice dice;
    private final SetUps setUps;
    private final Map<Feature, Integer> chances = new EnumMap<>(Feature.class);
    private final List<Instructions> parts = new ArrayList<>();
    private int lastId;

    Orders(Dice dice, SetUps setUps) {
        this.dice = dice;
        this.setUps = setUps;
        for (Feature feature : Feature.values()) {
            chances.put(feature, dice.pick(0, 5, 10, 20, 45));
        }
        if (dice.percent(30)) {
            // Together these lock the book, which half-tick trades and unblocking need.
            List.of(Feature.HIDDEN, Feature.POST_ONLY, Feature.MINIMUM).forEach(feature -> chances.put(feature, 50));
        }
        // These keep the book from filling, so they must not crowd out the rest.
        List.of(Feature.MARKET, Feature.PAC, Feature.IOC, Feature.PROTECTION)
                .forEach(feature -> chances.merge(feature, 3, (chance, divisor) -> chance / divisor));
        // This one acts only while the price test is on.
        chances.merge(Feature.SHORT, 15, Integer::sum);
    }

    /** An id that has been used, or the next one. */
    long anyId() {
        return dice.between(1, lastId + 1);
    }

    NewOrder next(Ladder ladder, List<Port> ports) {
        Side side = dice.pick(Side.BUY, Side.SELL);
        long quantity = ladder.quantity();
        boolean market = has(Feature.MARKET);
        Port port = dice.pick(ports);
        parts.clear();
        if (ladder.instrument.isOption()) {
            option(market);
        } else {
            equity(ladder, quantity, market);
            marks(ladder, side, port);
        }
        addIf(has(Feature.SELF_TRADE), this::prevention);
        addIf(dice.percent(2), () -> dice.pick(STRAYS));

        long id = lastId > 0 && dice.percent(3) ? dice.between(1, lastId) : ++lastId;
        String symbol = rarely() ? "UNLISTED" : ladder.symbol();
        NewOrder order = market
                ? NewOrder.market(id, symbol, side, total(quantity))
                : NewOrder.limit(id, symbol, side, total(quantity), limit(ladder, side));
        for (Instructions part : parts) {
            order = order.with(part);
        }
        return order.withPort(rarely() ? "nowhere" : port.name());
    }

    Replace replace(OrderView order, Ladder ladder) {
        Replace replace = Replace.of(order.id());
        if (dice.percent(55)) {
            replace = replace.withPrice(limit(ladder, order.side()));
        }
        if (dice.percent(60)) {
            long total = dice.pick(ladder.quantity(), order.filled() + ladder.quantity(), order.quantity() - 1);
            replace = replace.withQuantity(total(total));
        }
        return replace;
    }

    private void option(boolean market) {
        if (!market && (has(Feature.POST_ONLY) || dice.percent(20))) {
            parts.add(Instructions.postOnly());
        } else {
            addIf(has(Feature.IOC), Instructions::ioc);
        }
        addIf(has(Feature.COLLAR), () -> Instructions.protectionTicks(dice.pick(0, 1, 2, 3, 20, 21)));
    }

    private void equity(Ladder ladder, long quantity, boolean market) {
        if (has(Feature.PAC)) {
            parts.add(Instructions.pac());
            display(ladder, quantity, market);
            return;
        }
        boolean pegged = !market && peg(ladder);
        boolean hidden = pegged || (!market && addIf(has(Feature.HIDDEN), Instructions::hidden));
        boolean postOnly = !market && addIf(has(Feature.POST_ONLY), Instructions::postOnly);
        boolean immediate = market
                || (!postOnly
                        && addIf(has(Feature.IOC), () -> dice.percent(30) ? Instructions.fok() : Instructions.ioc()));
        boolean routed = !pegged && !postOnly && addIf(has(Feature.ROUTE), Instructions::route);
        if (!routed) {
            addIf(!market && !pegged && has(Feature.ISO), Instructions::iso);
            minimum(ladder, quantity, hidden || immediate);
        }
        display(ladder, quantity, hidden || immediate);
    }

    private boolean peg(Ladder ladder) {
        boolean pegged = addIf(has(Feature.MIDPOINT), Instructions::midpointPeg);
        if (!pegged && addIf(has(Feature.PRIMARY_PEG), Instructions::primaryPeg)) {
            pegged = true;
            Price offTick = Price.ofMicros(dice.pick(0, 0, 30));
            addIf(
                    dice.percent(60),
                    () -> Instructions.offset(ladder.amount(dice.between(-3, 3)).plus(offTick)));
        }
        addIf(pegged && dice.percent(30), Instructions::notWhenLocked);
        return pegged;
    }

    private void minimum(Ladder ladder, long quantity, boolean allowed) {
        if (allowed && quantity > 1 && has(Feature.MINIMUM)) {
            parts.add(Instructions.minimum(min(quantity, max(2, ladder.quantity()))));
            addIf(dice.percent(40), Instructions::aggregate);
        }
    }

    private void display(Ladder ladder, long quantity, boolean neverDisplayed) {
        if (!neverDisplayed) {
            long floor = ladder.instrument.roundLot() * dice.pick(1, 1, 2);

            addIf(floor < quantity && has(Feature.RESERVE), () -> Instructions.reserve(floor));
            addIf(has(Feature.SLIDING), () -> Instructions.slide(dice.pick(Sliding.values())));
        }
    }

    private void marks(Ladder ladder, Side side, Port port) {
        addIf(has(Feature.COLLAR), () -> Instructions.collar(ladder.amount(dice.pick(0, 1, 2, 3, 500))));
        addIf(
                has(Feature.PROTECTION),
                () -> Instructions.protection(setUps.protection(ladder.amount(dice.between(0, 4)))));
        if (addIf(port.isRetailMember() && has(Feature.RETAIL), Instructions::retail)) {
            addIf(dice.percent(40), () -> Instructions.identifyRetail(dice.percent(50)));
        }
        boolean sellsShort = side == Side.SELL && has(Feature.SHORT);
        addIf(sellsShort, () -> dice.percent(85) ? Instructions.sellShort() : Instructions.sellShortExempt());
    }

    private Instructions prevention() {
        SelfTradePrevention prevention = SelfTradePrevention.of(dice.pick(SelfTradePrevention.Mode.values()))
                .withLevel(
                        dice.percent(50)
                                ? SelfTradePrevention.Scope.PARENT
                                : dice.pick(SelfTradePrevention.Scope.values()));
        return Instructions.preventSelfTrade(dice.percent(15) ? prevention.withGroup(dice.pick("A", "B")) : prevention);
    }

    private Price limit(Ladder ladder, Side side) {
        Price limit = ladder.limit(side);
        return rarely() ? dice.pick(Price.ZERO, limit.plus(Price.ofMicros(50)), Price.MAX.plus(limit)) : limit;
    }

    private long total(long quantity) {
        return rarely() ? dice.pick(0L, -1L, 1_000_000_001L) : quantity;
    }

    private boolean rarely() {
        return dice.between(0, 299) == 0;
    }

    private boolean has(Feature feature) {
        return dice.percent(chances.getOrDefault(feature, 0));
    }

    @CanIgnoreReturnValue
    private boolean addIf(boolean wanted, Supplier<Instructions> part) {
        if (wanted) {
            parts.add(part.get());
        }
        return wanted;
    }
}
