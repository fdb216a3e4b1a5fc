package org.nacre.fix.orders;

import static org.nacre.model.Instructions.none;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.SelfTradePrevention.Mode;
import org.nacre.model.SelfTradePrevention.Scope;
import org.nacre.model.ShortSale;
import org.nacre.model.Side;
import org.nacre.model.Sliding;
import org.nacre.model.command.NewOrder;

/** What an order's tags mean. A tag at its default adds no instruction, so two spellings of one order are equal. */
final class Dialect {
    /** The time in force of an order that names none. */
    static final String DAY = "0";

    /** The capacity of an order that names none. */
    static final String AGENCY = "A";

    /** The values that FIX 4.2 or the dialect knows. The exchange takes only some. */
    static final String SIDES = "123456789";

    private static final String ORDER_TYPES = "123456789ABCDEFGHIP";
    private static final String TIMES_IN_FORCE = "0123456R";
    private static final String EXEC_INSTS = "0123456789ABCDEFGILMNOPRSTUVWfmr";
    private static final String RULE_80A = "ABCDEFHIJKLMNOPRSTUWXYZ";

    /** The values of tag 47 for a firm that trades for itself. */
    private static final String FOR_ITSELF = "CDELOPS";

    private static final Map<String, Instructions> POST_ONLY = Map.of("PO", Instructions.postOnly());
    private static final Map<String, Instructions> MINIMUM_MODES = Map.of("1", none(), "2", Instructions.aggregate());
    private static final Map<String, Instructions> STRATEGIES = Map.of("P", none(), "PAC", Instructions.pac());
    private static final Map<String, Instructions> RETAIL = Map.of("N", none(), "Y", Instructions.retail());
    private static final Map<String, Instructions> SLIDING = Map.of(
            "D", none(),
            "C", Instructions.slide(Sliding.ONCE_UNLESS_CROSSED),
            "M", Instructions.slide(Sliding.MULTIPLE),
            "N", Instructions.slide(Sliding.NONE));
    private static final Map<String, Instructions> ATTRIBUTIONS = Map.of(
            "N", Instructions.identifyRetail(false),
            "Y", Instructions.identifyRetail(false),
            "R", Instructions.identifyRetail(true));

    private static final Pattern SELF_TRADE = Pattern.compile("([NOBD])(?:([MFP])([!-~]{1,32})?)?");
    private static final Map<String, Mode> MODES =
            Map.of("N", Mode.NEWEST, "O", Mode.OLDEST, "B", Mode.BOTH, "D", Mode.DECREMENT);
    private static final Map<String, Scope> LEVELS = Map.of("M", Scope.MPID, "F", Scope.FIRM, "P", Scope.PARENT);

    private Dialect() {}

    /** Reads a NewOrderSingle. */
    static NewOrder order(Fields fields, long id) {
        for (int tag : new int[] {Tags.ORDER_QTY, Tags.ORD_TYPE, Tags.SIDE}) {
            fields.required(tag);
        }
        String symbol = fields.required(Tags.SYMBOL);
        fields.requireTimestamp(Tags.TRANSACT_TIME);
        fields.oneOf(Tags.CAPACITY, "APR");
        capacity(fields);
        Side side = fields.oneOf(Tags.SIDE, SIDES).orElseThrow() == '1' ? Side.BUY : Side.SELL;
        char type = fields.oneOf(Tags.ORD_TYPE, ORDER_TYPES).orElseThrow();
        long quantity = fields.quantity(Tags.ORDER_QTY).orElseThrow();
        Optional<Price> limit = limit(fields, type == '1');
        Instructions instructions = instructions(fields, type == '1');
        if (type != '1' && type != '2' && type != 'P') {
            throw unsupported(Tags.ORD_TYPE, type);
        } else if (type == 'P' && instructions.peg().isEmpty()) {
            throw Refusal.incompatible("a pegged order names its peg in tag 18");
        } else if (limit.isPresent() == (type == '1')) {
            String why = limit.isPresent() ? "a market order has no price" : "the order needs a limit in tag 44";
            throw new Refusal(Reason.INVALID_PRICE, why, Refusal.ORDERS_RULE);
        }
        return limit.map(price -> NewOrder.limit(id, symbol, side, quantity, price))
                .orElseGet(() -> NewOrder.market(id, symbol, side, quantity))
                .with(instructions);
    }

    /** Reads whom the order is for: tag 528, which came after FIX 4.2, or else what tag 47 of FIX 4.2 amounts to. */
    static Optional<String> capacity(Fields fields) {
        return fields.find(Tags.CAPACITY)
                .or(() -> fields.oneOf(Tags.RULE_80A, RULE_80A)
                        .map(code -> code == 'R' ? "R" : FOR_ITSELF.indexOf(code) >= 0 ? "P" : AGENCY));
    }

    /** Reads the price. Many clients send 0 on a market order, for none. */
    static Optional<Price> limit(Fields fields, boolean market) {
        return fields.price(Tags.PRICE).filter(price -> !market || price.micros() != 0);
    }

    private static Instructions instructions(Fields fields, boolean market) {
        try {
            List<Instructions> all = new ArrayList<>();
            fields.oneOf(Tags.SIDE, SIDES).ifPresent(side -> all.add(marking(side)));
            fields.oneOf(Tags.TIME_IN_FORCE, TIMES_IN_FORCE).ifPresent(time -> all.add(timeInForce(time, market)));
            fields.find(Tags.EXEC_INST).ifPresent(codes -> {
                Splitter.on(' ').omitEmptyStrings().split(codes).forEach(code -> all.add(execInst(code)));
            });
            fields.meaning(Tags.POST_ONLY, POST_ONLY).ifPresent(all::add);
            fields.meaning(Tags.SLIDING, SLIDING).ifPresent(all::add);
            fields.meaning(Tags.MIN_QTY_MODE, MINIMUM_MODES).ifPresent(all::add);
            fields.meaning(Tags.RETAIL, RETAIL).ifPresent(all::add);
            fields.meaning(Tags.ATTRIBUTION, ATTRIBUTIONS).ifPresent(all::add);
            fields.quantity(Tags.MIN_QTY).filter(min -> min != 0).ifPresent(min -> all.add(Instructions.minimum(min)));
            fields.quantity(Tags.MAX_FLOOR).ifPresent(floor -> all.add(Instructions.reserve(floor)));
            fields.price(Tags.PEG_OFFSET)
                    .filter(by -> by.micros() != 0)
                    .ifPresent(by -> all.add(Instructions.offset(by)));
            fields.price(Tags.COLLAR).filter(by -> by.micros() > 0).ifPresent(by -> all.add(Instructions.collar(by)));
            fields.find(Tags.SELF_TRADE_PREVENTION).ifPresent(code -> all.add(selfTrade(code)));
            all.add(routing(fields));
            return displayed(fields, all.stream().reduce(none(), Instructions::and));
        } catch (IllegalArgumentException e) {
            throw Refusal.incompatible(String.valueOf(e.getMessage()));
        }
    }

    /** Returns whether the tags that a replace gives say what an order already is. */
    static boolean agrees(Fields fields, char type, Instructions held) {
        boolean market = type == '1';
        Instructions given = instructions(fields, market);
        // An open market order is PAC, and so RHO, and a peg is hidden, whether or not they said so.
        Instructions effective = market && held.timeInForce().isEmpty() ? held.and(Instructions.rho()) : held;
        effective = held.peg().isPresent() ? effective.and(Instructions.hidden()) : effective;
        char givenType = fields.oneOf(Tags.ORD_TYPE, ORDER_TYPES).orElse(type);
        boolean dropsOne = (fields.is(Tags.DISPLAYED, "Y") && effective.isHidden())
                || (fields.is(Tags.SLIDING, "D") && held.sliding().orElse(Sliding.ONCE) != Sliding.ONCE)
                || (fields.is(Tags.MIN_QTY_MODE, "1") && held.isAggregate())
                || (fields.is(Tags.ROUTING, "N") && held.isRoutable())
                || (fields.is(Tags.ROUTING_STRATEGY, "P") && held.isPac())
                || (fields.is(Tags.RETAIL, "N") && held.isRetail());
        return !dropsOne && (givenType == type || (givenType == '2' && type == 'P')) && includes(effective, given);
    }

    private static boolean includes(Instructions all, Instructions some) {
        try {
            return all.and(some).equals(all);
        } catch (IllegalArgumentException contradiction) {
            return false;
        }
    }

    /** Returns an order's tag 54. */
    static char side(NewOrder order) {
        if (order.side() == Side.BUY) {
            return '1';
        }
        return order.instructions()
                .shortSale()
                .map(mark -> mark == ShortSale.SHORT ? '5' : '6')
                .orElse('2');
    }

    /** Returns an order's tag 40. */
    static char type(NewOrder order) {
        if (order.isMarket()) {
            return '1';
        }
        return order.instructions().peg().isPresent() ? 'P' : '2';
    }

    private static Instructions marking(char side) {
        return switch (side) {
            case '1', '2' -> none();
            case '5' -> Instructions.sellShort();
            case '6' -> Instructions.sellShortExempt();
            default -> throw unsupported(Tags.SIDE, side);
        };
    }

    /** With no extended hours, a day order is what an order is by default: RHO with a limit, else IOC. */
    private static Instructions timeInForce(char code, boolean market) {
        return switch (code) {
            case '0' -> none();
            case 'R' -> market ? Instructions.rho() : none();
            case '3' -> Instructions.ioc();
            case '4' -> Instructions.fok();
            case '5', '6' -> throw Refusal.incompatible("59=" + code + " needs extended hours, which are not modelled");
            default -> throw unsupported(Tags.TIME_IN_FORCE, code);
        };
    }

    private static Instructions execInst(String code) {
        if (code.length() != 1 || !EXEC_INSTS.contains(code)) {
            throw Fields.incorrect(Tags.EXEC_INST);
        }
        return switch (code) {
            case "M" -> Instructions.midpointPeg();
            case "m" -> Instructions.midpointPeg().and(Instructions.notWhenLocked());
            case "R" -> Instructions.primaryPeg();
            case "r" -> Instructions.primaryPeg().and(Instructions.notWhenLocked());
            case "f" -> Instructions.iso();
            default -> throw unsupported(Tags.EXEC_INST, code.charAt(0));
        };
    }

    /** PAC is a way of routing, so beside it tag 9303 asks for nothing more. */
    private static Instructions routing(Fields fields) {
        char routing = fields.oneOf(Tags.ROUTING, "NOR").orElse('N');
        Instructions strategy =
                fields.meaning(Tags.ROUTING_STRATEGY, STRATEGIES).orElse(none());
        if (strategy.isPac() || routing == 'N') {
            return strategy;
        } else if (routing == 'R') {
            throw Refusal.incompatible("an order routes only once here: send 9303=O");
        }
        return Instructions.route();
    }

    private static Instructions displayed(Fields fields, Instructions others) {
        char displayed = fields.oneOf(Tags.DISPLAYED, "YN").orElse(' ');
        if (others.peg().isPresent() && displayed == 'Y') {
            throw Refusal.incompatible("a pegged order is never displayed");
        }
        return displayed == 'N' && others.peg().isEmpty() ? others.and(Instructions.hidden()) : others;
    }

    private static Instructions selfTrade(String code) {
        Matcher parts = SELF_TRADE.matcher(code);
        if (!parts.matches()) {
            throw Fields.incorrect(Tags.SELF_TRADE_PREVENTION);
        }
        SelfTradePrevention prevention = SelfTradePrevention.of(MODES.getOrDefault(parts.group(1), Mode.NEWEST))
                .withLevel(Optional.ofNullable(parts.group(2)).map(LEVELS::get).orElse(Scope.MPID));
        return Instructions.preventSelfTrade(
                parts.group(3) == null ? prevention : prevention.withGroup(parts.group(3)));
    }

    private static Refusal unsupported(int tag, char value) {
        return Refusal.incompatible("the exchange does not offer " + tag + "=" + value);
    }
}
