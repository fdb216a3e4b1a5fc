package org.nacre.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an order is to be handled. Each factory gives one instruction, and {@link #and} combines them:
 *
 * <pre>{@code
 * Instructions block = Instructions.hidden().and(Instructions.minimum(500));
 * }</pre>
 *
 * <p>One value can serve any number of orders. A combination that the exchange refuses, such as Post Only with
 * immediate-or-cancel, is a valid value: the order that carries it is rejected as {@code incompatible}.
 *
 * <p>The <i>away quote</i> is the best bid and offer on other markets. The <i>NBBO</i>, or national best bid and offer,
 * is the best on all markets, this one included. A bid <i>locks</i> an offer that it equals, and <i>crosses</i> a lower one.
 */
@SuppressWarnings("EnumOrdinal") // It indexes an array, and is never stored.
public final class Instructions {
    private static final ImmutableList<Instruction> KINDS = ImmutableList.copyOf(Instruction.values());
    private static final Instructions NONE = new Instructions(kind -> Optional.empty());

    /** By kind and then by value, each instruction that is a flag or names a constant, so that asking for one is free. */
    private static final Instructions[][] SHARED = KINDS.stream()
            .map(kind -> Stream.of(kind.type().isEnum() ? kind.type().getEnumConstants() : new Object[] {true})
                    .map(value -> make(kind, value))
                    .toArray(Instructions[]::new))
            .toArray(Instructions[][]::new);

    private final Optional<?>[] values = new Optional<?>[KINDS.size()];

    /** One bit for each kind that is present. */
    private final long present;

    private Instructions(Function<Instruction, Optional<?>> valueOf) {
        long bits = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf.apply(KINDS.get(i));
            bits |= values[i].isPresent() ? 1L << i : 0;
        }
        present = bits;
    }

    static Instructions only(Instruction kind, Object value) {
        if (value instanceof Enum<?> constant) {
            return SHARED[kind.ordinal()][constant.ordinal()];
        }
        return kind.isFlag() ? SHARED[kind.ordinal()][0] : make(kind, value);
    }

    private static Instructions make(Instruction kind, Object value) {
        return new Instructions(each -> each == kind ? Optional.of(value) : Optional.empty());
    }

    /** No instruction. An order with a limit is then displayed until the close, and a market order trades at once or never. */
    public static Instructions none() {
        return NONE;
    }

    /** The order is not displayed (Rule 2614(c)(4)). */
    public static Instructions hidden() {
        return only(Instruction.HIDDEN, true);
    }

    /** The order trades on arrival only if that pays as well as resting would; an option never does (Rules 2614(c)(2), 516(j)). */
    public static Instructions postOnly() {
        return only(Instruction.POST_ONLY, true);
    }

    /** An Intermarket Sweep Order: its sender deals with the other markets, so on entry it ignores the away quote (Rule 2614(d)). */
    public static Instructions iso() {
        return only(Instruction.ISO, true);
    }

    /** A pegged order does not trade while the NBBO is locked. */
    public static Instructions notWhenLocked() {
        return only(Instruction.NOT_WHEN_LOCKED, true);
    }

    /** When the order first comes in, several orders together may meet its {@link #minimum}. */
    public static Instructions aggregate() {
        return only(Instruction.AGGREGATE, true);
    }

    /** Shares that could trade with the away quote are sent to that market, once (Rule 2617(b)). */
    public static Instructions route() {
        return only(Instruction.ROUTE, true);
    }

    /** Route to Primary Auction: the order joins the listing market's opening, re-openings and close (Rule 2617(b)(5)(B)). */
    public static Instructions pac() {
        return only(Instruction.PAC, true);
    }

    /** A Retail Order, which comes from a private investor (Rule 2626). */
    public static Instructions retail() {
        return only(Instruction.RETAIL, true);
    }

    /** Regular Hours Only: the order lasts until the close. This is the default for an order with a limit. */
    public static Instructions rho() {
        return only(Instruction.TIME_IN_FORCE, TimeInForce.RHO);
    }

    /** Immediate or cancel: what cannot trade at once is cancelled. This is the default for a market order. */
    public static Instructions ioc() {
        return only(Instruction.TIME_IN_FORCE, TimeInForce.IOC);
    }

    /** Fill or kill: the order trades all its shares at once, or none. */
    public static Instructions fok() {
        return only(Instruction.TIME_IN_FORCE, TimeInForce.FOK);
    }

    /** The order is hidden, and its price follows the middle of the NBBO, as far as its limit. */
    public static Instructions midpointPeg() {
        return only(Instruction.PEG, Peg.MIDPOINT);
    }

    /** The order is hidden, and its price follows its own side of the NBBO, as far as its limit. */
    public static Instructions primaryPeg() {
        return only(Instruction.PEG, Peg.PRIMARY);
    }

    /** A primary peg's distance from the NBBO. A positive offset raises a buy and lowers a sell. */
    public static Instructions offset(Price offset) {
        return Instruction.OFFSET.of(requireNonNull(offset, "offset"));
    }

    /** The order trades only with orders of at least this size (Rule 2614(c)(7)). */
    public static Instructions minimum(long shares) {
        return Instruction.MINIMUM.of(shares);
    }

    /** The order displays this many shares and hides the rest (Rule 2614(c)(8)). */
    public static Instructions reserve(long floor) {
        return Instruction.FLOOR.of(floor);
    }

    /** What the order does if its limit locks or crosses the away quote. */
    public static Instructions slide(Sliding sliding) {
        return Instruction.SLIDING.of(requireNonNull(sliding, "sliding"));
    }

    /** The order's own Trading Collar: how far from the last sale it may go, from 0 to $10,000,000 (Rule 2618(b)(1)(F)). */
    public static Instructions collar(Price width) {
        return Instruction.COLLAR.of(requireNonNull(width, "width"));
    }

    /** The order's own Limit Order Price Protection, which rejects a limit that is far through the market. */
    public static Instructions protection(PriceProtection protection) {
        return Instruction.PROTECTION.of(requireNonNull(protection, "protection"));
    }

    /** How far past the NBBO an option order may go, from 0 to 20 ticks. */
    public static Instructions protectionTicks(long ticks) {
        return Instruction.PROTECTION_TICKS.of(ticks);
    }

    /** Whether the market is told that a Retail Order is one, whatever its port says (Rule 2626(f)). */
    public static Instructions identifyRetail(boolean identify) {
        return Instruction.RETAIL_IDENTIFICATION.of(identify);
    }

    /** A short sale: the seller does not own the shares. */
    public static Instructions sellShort() {
        return only(Instruction.SHORT_SALE, ShortSale.SHORT);
    }

    /** A short sale that is exempt from the short sale price test. */
    public static Instructions sellShortExempt() {
        return only(Instruction.SHORT_SALE, ShortSale.EXEMPT);
    }

    /** The order does not trade with its owner's other orders. */
    public static Instructions preventSelfTrade(SelfTradePrevention prevention) {
        return Instruction.SELF_TRADE_PREVENTION.of(requireNonNull(prevention, "prevention"));
    }

    /**
     * Returns these instructions together with those.
     *
     * @throws IllegalArgumentException if they answer one question in two ways, as two times in force do
     */
    public Instructions and(Instructions other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? requireNonNull(other, "instructions") : this;
        }
        return new Instructions(kind -> {
            if (has(kind) && other.has(kind) && !get(kind).equals(other.get(kind))) {
                throw new IllegalArgumentException("an order cannot have two " + kind.plural + ": "
                        + get(kind).orElseThrow() + " and " + other.get(kind).orElseThrow());
            }
            return has(kind) ? get(kind) : other.get(kind);
        });
    }

    /** Returns a quick test of whether an order has no instruction but of these kinds. */
    public static Predicate<Instructions> areOnly(Instruction... kinds) {
        long allowed = Stream.of(kinds).mapToLong(kind -> 1L << kind.ordinal()).reduce(0, (some, more) -> some | more);
        return instructions -> (instructions.present & ~allowed) == 0;
    }

    /** Returns whether there is no instruction at all. */
    public boolean isEmpty() {
        return present == 0;
    }

    /** Returns the value of one kind of instruction, which is of that kind's {@link Instruction#type}. */
    public Optional<?> get(Instruction kind) {
        return values[kind.ordinal()];
    }

    /** Returns whether the order says that it is hidden. A pegged order is hidden without saying so. */
    public boolean isHidden() {
        return has(Instruction.HIDDEN);
    }

    /** Returns whether it is Post Only. */
    public boolean isPostOnly() {
        return has(Instruction.POST_ONLY);
    }

    /** Returns whether it is an Intermarket Sweep Order. */
    public boolean isIso() {
        return has(Instruction.ISO);
    }

    /** Returns whether a peg is suspended while the NBBO is locked. */
    public boolean isNotWhenLocked() {
        return has(Instruction.NOT_WHEN_LOCKED);
    }

    /** Returns whether several orders together may meet its minimum. */
    public boolean isAggregate() {
        return has(Instruction.AGGREGATE);
    }

    /** Returns whether it may be sent to the away quote. */
    public boolean isRoutable() {
        return has(Instruction.ROUTE);
    }

    /** Returns whether it asks for Route to Primary Auction. */
    public boolean isPac() {
        return has(Instruction.PAC);
    }

    /** Returns whether it is a Retail Order. */
    public boolean isRetail() {
        return has(Instruction.RETAIL);
    }

    /** Returns the time in force, if the order names one. */
    public Optional<TimeInForce> timeInForce() {
        return value(Instruction.TIME_IN_FORCE);
    }

    /** Returns what it is pegged to. */
    public Optional<Peg> peg() {
        return value(Instruction.PEG);
    }

    /** Returns a primary peg's offset. */
    public Optional<Price> pegOffset() {
        return value(Instruction.OFFSET);
    }

    /** Returns the minimum quantity. */
    public Optional<Long> minimumQuantity() {
        return value(Instruction.MINIMUM);
    }

    /** Returns a reserve order's displayed size. */
    public Optional<Long> floor() {
        return value(Instruction.FLOOR);
    }

    /** Returns the kind of sliding, if the order names one. */
    public Optional<Sliding> sliding() {
        return value(Instruction.SLIDING);
    }

    /** Returns the order's own collar width. */
    public Optional<Price> ownCollar() {
        return value(Instruction.COLLAR);
    }

    /** Returns the order's own price protection. */
    public Optional<PriceProtection> ownProtection() {
        return value(Instruction.PROTECTION);
    }

    /** Returns an option order's own protection, in ticks. */
    public Optional<Long> ownProtectionTicks() {
        return value(Instruction.PROTECTION_TICKS);
    }

    /** Returns whether a Retail Order is identified, if it overrides its port. */
    public Optional<Boolean> retailIdentification() {
        return value(Instruction.RETAIL_IDENTIFICATION);
    }

    /** Returns the sell's marking. */
    public Optional<ShortSale> shortSale() {
        return value(Instruction.SHORT_SALE);
    }

    /** Returns the self-trade prevention. */
    public Optional<SelfTradePrevention> selfTradePrevention() {
        return value(Instruction.SELF_TRADE_PREVENTION);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instructions that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** Returns the instructions in the words of the scenario language: {@code hidden min=500}. */
    @Override
    public String toString() {
        return KINDS.stream()
                .flatMap(kind -> get(kind).map(kind::spell).stream())
                .collect(Collectors.joining(" "));
    }

    private boolean has(Instruction kind) {
        return present != 0 && (present & 1L << kind.ordinal()) != 0;
    }

    @SuppressWarnings("unchecked") // Instruction.of has checked the type.
    private <T> Optional<T> value(Instruction kind) {
        return present == 0 ? Optional.empty() : (Optional<T>) get(kind);
    }
}
