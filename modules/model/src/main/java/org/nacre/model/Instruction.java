package org.nacre.model;

import static com.google.common.base.Preconditions.checkArgument;

import org.nacre.model.internal.check.Require;
import org.nacre.model.internal.check.Words;

/**
 * The kinds of instruction that an order can carry, for code that reads or writes all of them alike, such as a parser
 * or a wire format. To build an order, use the factories of {@link Instructions}, which explain each kind. More will come.
 */
public enum Instruction {
    TIME_IN_FORCE("time-in-force", TimeInForce.class, "times in force"),
    PEG("peg", Peg.class, "pegs"),
    OFFSET("offset", Price.class, "offsets"),
    NOT_WHEN_LOCKED("not-when-locked"),
    HIDDEN("hidden"),
    POST_ONLY("post-only"),
    ISO("iso"),
    MINIMUM("min", Long.class, "minimums"),
    AGGREGATE("aggregate"),
    FLOOR("floor", Long.class, "floors"),
    SLIDING("slide", Sliding.class, "kinds of sliding"),
    COLLAR("collar", Price.class, "collars"),
    PROTECTION("protection", PriceProtection.class, "price protections"),
    PROTECTION_TICKS("protection-ticks", Long.class, "protection ticks"),
    ROUTE("route"),
    PAC("pac"),
    RETAIL("retail"),
    RETAIL_IDENTIFICATION("identify", Boolean.class, "retail identifications"),
    SHORT_SALE("short", ShortSale.class, "short sale markings"),
    SELF_TRADE_PREVENTION("stp", SelfTradePrevention.class, "kinds of self-trade prevention");

    private final String code;
    private final Class<?> type;
    final String plural;

    Instruction(String code) {
        this(code, Boolean.class, "");
    }

    Instruction(String code, Class<?> type, String plural) {
        this.code = code;
        this.type = type;
        this.plural = plural;
    }

    /** Returns the name that stands for it in text and in snapshots, such as {@code min}. It never changes. */
    public String code() {
        return code;
    }

    /** Returns the class of its value. */
    public Class<?> type() {
        return type;
    }

    /** Returns whether an order simply has it or not, as with {@link #HIDDEN}. The only value of a flag is {@code true}. */
    public boolean isFlag() {
        return plural.isEmpty();
    }

    /** Returns this instruction with a value, or throws {@link IllegalArgumentException} if it cannot have that value. */
    public Instructions of(Object value) {
        checkArgument(type.isInstance(value) && (!isFlag() || value.equals(true)), "%s cannot be %s", code, value);
        if (this == COLLAR) {
            Require.amount(((Price) value).micros(), "a collar");
        } else if (this == OFFSET) {
            checkArgument(
                    Require.isAmount(Math.abs(((Price) value).micros())),
                    "an offset must be within 10,000,000 of 0, not %s",
                    value);
        }
        return Instructions.only(this, value);
    }

    /** Spells the instruction as the scenario language does. */
    String spell(Object value) {
        if (value instanceof TimeInForce timeInForce) {
            return Words.of(timeInForce);
        } else if (value instanceof Peg peg) {
            return peg == Peg.MIDPOINT ? "midpoint" : "primary-peg";
        } else if (value instanceof ShortSale marking) {
            return marking == ShortSale.SHORT ? "short" : "short-exempt";
        } else if (value instanceof Boolean yes) {
            return isFlag() ? code : code + (yes ? "=yes" : "=no");
        }
        return value instanceof SelfTradePrevention
                ? value.toString()
                : code + "=" + (value instanceof Enum<?> constant ? Words.of(constant) : value);
    }
}
