package org.nacre.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.InstructionWords;
import org.nacre.model.internal.Require;

/**
 * How an order is to be handled. Each factory gives one instruction, and {@link #and} combines them:
 *
 * <pre>{@code
 * Instructions block = Instructions.hidden().and(Instructions.minimum(500));
 * }</pre>
 *
 * <p>One value can serve any number of orders. A combination that the exchange refuses, such as Post Only with IOC, is a
 * valid value: the order that carries it is rejected as {@code incompatible}.
 */
public final class Instructions {
    private static final int HIDDEN = 1 << 0;
    private static final int POST_ONLY = 1 << 1;
    private static final int ISO = 1 << 2;
    private static final int NOT_WHEN_LOCKED = 1 << 3;
    private static final int AGGREGATE = 1 << 4;
    private static final int ROUTE = 1 << 5;
    private static final int PAC = 1 << 6;
    private static final int RETAIL = 1 << 7;
    private static final Instructions NONE = new Instructions(new Parts());

    private final int flags;
    private final Optional<TimeInForce> timeInForce;
    private final Optional<Peg> peg;
    private final Optional<Price> pegOffset;
    private final Optional<Long> minimumQuantity;
    private final Optional<Long> floor;
    private final Optional<Sliding> sliding;
    private final Optional<Price> ownCollar;
    private final Optional<PriceProtection> ownProtection;
    private final Optional<Long> ownProtectionTicks;
    private final Optional<Boolean> retailIdentification;
    private final Optional<ShortSale> shortSale;
    private final Optional<SelfTradePrevention> selfTradePrevention;

    private Instructions(Parts parts) {
        flags = parts.flags;
        timeInForce = parts.timeInForce;
        peg = parts.peg;
        pegOffset = parts.pegOffset;
        minimumQuantity = parts.minimumQuantity;
        floor = parts.floor;
        sliding = parts.sliding;
        ownCollar = parts.ownCollar;
        ownProtection = parts.ownProtection;
        ownProtectionTicks = parts.ownProtectionTicks;
        retailIdentification = parts.retailIdentification;
        shortSale = parts.shortSale;
        selfTradePrevention = parts.selfTradePrevention;
    }

    /** No instruction: a displayed RHO order if it has a price, else an IOC. */
    public static Instructions none() {
        return NONE;
    }

    /** Not displayed (Rule 2614(c)(4)). */
    public static Instructions hidden() {
        return of(parts -> parts.flags = HIDDEN);
    }

    /** Takes only when that pays at least as well as posting; on an option, never (Rules 2614(c)(2), 516(j)). */
    public static Instructions postOnly() {
        return of(parts -> parts.flags = POST_ONLY);
    }

    /** An Intermarket Sweep Order: it ignores the away quote on entry (Rule 2614(d)). */
    public static Instructions iso() {
        return of(parts -> parts.flags = ISO);
    }

    /** A peg that is suspended while the NBBO is locked. */
    public static Instructions notWhenLocked() {
        return of(parts -> parts.flags = NOT_WHEN_LOCKED);
    }

    /** On first entry the minimum may be met by several orders together. */
    public static Instructions aggregate() {
        return of(parts -> parts.flags = AGGREGATE);
    }

    /** What reaches the away quote is routed to it, once (Rule 2617(b)). */
    public static Instructions route() {
        return of(parts -> parts.flags = ROUTE);
    }

    /** Route to Primary Auction: it joins the primary market's opening, re-openings and close (Rule 2617(b)(5)(B)). */
    public static Instructions pac() {
        return of(parts -> parts.flags = PAC);
    }

    /** A Retail Order (Rule 2626). */
    public static Instructions retail() {
        return of(parts -> parts.flags = RETAIL);
    }

    /** Regular Hours Only: the default of a priced order. */
    public static Instructions rho() {
        return of(parts -> parts.timeInForce = Optional.of(TimeInForce.RHO));
    }

    /** Immediate or cancel: the default of a market order. */
    public static Instructions ioc() {
        return of(parts -> parts.timeInForce = Optional.of(TimeInForce.IOC));
    }

    /** Fill or kill. */
    public static Instructions fok() {
        return of(parts -> parts.timeInForce = Optional.of(TimeInForce.FOK));
    }

    /** Hidden, and priced at the NBBO midpoint or its limit, whichever is less aggressive. */
    public static Instructions midpointPeg() {
        return of(parts -> parts.peg = Optional.of(Peg.MIDPOINT));
    }

    /** Hidden, and priced at the NBBO's own side or its limit, whichever is less aggressive. */
    public static Instructions primaryPeg() {
        return of(parts -> parts.peg = Optional.of(Peg.PRIMARY));
    }

    /** A primary peg's distance from the NBBO. Positive is more aggressive, on either side. */
    public static Instructions offset(Price offset) {
        checkArgument(
                -Price.MAX.micros() <= offset.micros() && offset.micros() <= Price.MAX.micros(),
                "an offset must be within 10,000,000 of 0, not %s",
                offset);
        return of(parts -> parts.pegOffset = Optional.of(offset));
    }

    /** Trades only with orders of at least this size (Rule 2614(c)(7)). */
    public static Instructions minimum(long shares) {
        return of(parts -> parts.minimumQuantity = Optional.of(shares));
    }

    /** Displays this many shares and hides the rest (Rule 2614(c)(8)). */
    public static Instructions reserve(long floor) {
        return of(parts -> parts.floor = Optional.of(floor));
    }

    /** What to do when the limit locks or crosses the away quote. */
    public static Instructions slide(Sliding sliding) {
        return of(parts -> parts.sliding = Optional.of(sliding));
    }

    /** The order's own Trading Collar width, from 0 to $10,000,000 (Rule 2618(b)(1)(F)). */
    public static Instructions collar(Price width) {
        Require.amount(width, "a collar");
        return of(parts -> parts.ownCollar = Optional.of(width));
    }

    /** The order's own Limit Order Price Protection. */
    public static Instructions protection(PriceProtection protection) {
        return of(parts -> parts.ownProtection = Optional.of(protection));
    }

    /** How far past the NBBO an option order may go, from 0 to 20 ticks. */
    public static Instructions protectionTicks(long ticks) {
        return of(parts -> parts.ownProtectionTicks = Optional.of(ticks));
    }

    /** Identifies a Retail Order as retail, or does not, whatever its port says (Rule 2626(f)). */
    public static Instructions identifyRetail(boolean identify) {
        return of(parts -> parts.retailIdentification = Optional.of(identify));
    }

    /** A short sale. */
    public static Instructions sellShort() {
        return of(parts -> parts.shortSale = Optional.of(ShortSale.SHORT));
    }

    /** A short sale that is exempt from the price test. */
    public static Instructions sellShortExempt() {
        return of(parts -> parts.shortSale = Optional.of(ShortSale.EXEMPT));
    }

    /** Does not trade with its owner's orders. */
    public static Instructions preventSelfTrade(SelfTradePrevention prevention) {
        return of(parts -> parts.selfTradePrevention = Optional.of(prevention));
    }

    /**
     * Returns these instructions together with those.
     *
     * @throws IllegalArgumentException if they answer one question in two ways, as two times in force do
     */
    public Instructions and(Instructions other) {
        return of(parts -> {
            parts.flags = flags | other.flags;
            parts.timeInForce = either(timeInForce, other.timeInForce, "times in force");
            parts.peg = either(peg, other.peg, "pegs");
            parts.pegOffset = either(pegOffset, other.pegOffset, "offsets");
            parts.minimumQuantity = either(minimumQuantity, other.minimumQuantity, "minimums");
            parts.floor = either(floor, other.floor, "floors");
            parts.sliding = either(sliding, other.sliding, "kinds of sliding");
            parts.ownCollar = either(ownCollar, other.ownCollar, "collars");
            parts.ownProtection = either(ownProtection, other.ownProtection, "price protections");
            parts.ownProtectionTicks = either(ownProtectionTicks, other.ownProtectionTicks, "protection ticks");
            parts.retailIdentification =
                    either(retailIdentification, other.retailIdentification, "retail identifications");
            parts.shortSale = either(shortSale, other.shortSale, "short sale markings");
            parts.selfTradePrevention =
                    either(selfTradePrevention, other.selfTradePrevention, "kinds of self-trade prevention");
        });
    }

    /** Returns whether the order says that it is hidden. A peg is hidden without saying so. */
    public boolean isHidden() {
        return (flags & HIDDEN) != 0;
    }

    /** Returns whether it is Post Only. */
    public boolean isPostOnly() {
        return (flags & POST_ONLY) != 0;
    }

    /** Returns whether it is an Intermarket Sweep Order. */
    public boolean isIso() {
        return (flags & ISO) != 0;
    }

    /** Returns whether a peg is suspended in a locked NBBO. */
    public boolean isNotWhenLocked() {
        return (flags & NOT_WHEN_LOCKED) != 0;
    }

    /** Returns whether the minimum is an aggregate on first entry. */
    public boolean isAggregate() {
        return (flags & AGGREGATE) != 0;
    }

    /** Returns whether it asks for ordinary routing. */
    public boolean isRoutable() {
        return (flags & ROUTE) != 0;
    }

    /** Returns whether it asks for Route to Primary Auction. */
    public boolean isPac() {
        return (flags & PAC) != 0;
    }

    /** Returns whether it is a Retail Order. */
    public boolean isRetail() {
        return (flags & RETAIL) != 0;
    }

    /** Returns the time in force, if the order names one. */
    public Optional<TimeInForce> timeInForce() {
        return timeInForce;
    }

    /** Returns what it is pegged to. */
    public Optional<Peg> peg() {
        return peg;
    }

    /** Returns a primary peg's offset. */
    public Optional<Price> pegOffset() {
        return pegOffset;
    }

    /** Returns the minimum quantity. */
    public Optional<Long> minimumQuantity() {
        return minimumQuantity;
    }

    /** Returns a reserve order's displayed size. */
    public Optional<Long> floor() {
        return floor;
    }

    /** Returns the kind of sliding, if the order names one. */
    public Optional<Sliding> sliding() {
        return sliding;
    }

    /** Returns the order's own collar width. */
    public Optional<Price> ownCollar() {
        return ownCollar;
    }

    /** Returns the order's own price protection. */
    public Optional<PriceProtection> ownProtection() {
        return ownProtection;
    }

    /** Returns an option order's own protection, in ticks. */
    public Optional<Long> ownProtectionTicks() {
        return ownProtectionTicks;
    }

    /** Returns whether a Retail Order is identified, if it overrides its port. */
    public Optional<Boolean> retailIdentification() {
        return retailIdentification;
    }

    /** Returns the sell's marking. */
    public Optional<ShortSale> shortSale() {
        return shortSale;
    }

    /** Returns the self-trade prevention. */
    public Optional<SelfTradePrevention> selfTradePrevention() {
        return selfTradePrevention;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instructions that && flags == that.flags && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return 31 * flags + values().hashCode();
    }

    /** Returns the instructions in the words of the scenario language: {@code hidden min=500}. */
    @Override
    public String toString() {
        return String.join(" ", InstructionWords.of(this));
    }

    private List<Optional<?>> values() {
        return List.of(
                timeInForce,
                peg,
                pegOffset,
                minimumQuantity,
                floor,
                sliding,
                ownCollar,
                ownProtection,
                ownProtectionTicks,
                retailIdentification,
                shortSale,
                selfTradePrevention);
    }

    private static Instructions of(Consumer<Parts> setter) {
        Parts parts = new Parts();
        setter.accept(parts);
        return new Instructions(parts);
    }

    private static <T> Optional<T> either(Optional<T> one, Optional<T> other, String what) {
        if (one.isPresent() && other.isPresent()) {
            checkArgument(one.equals(other), "an order cannot have two %s: %s and %s", what, one.get(), other.get());
        }
        return one.isPresent() ? one : other;
    }

    private static final class Parts {
        int flags;
        Optional<TimeInForce> timeInForce = Optional.empty();
        Optional<Peg> peg = Optional.empty();
        Optional<Price> pegOffset = Optional.empty();
        Optional<Long> minimumQuantity = Optional.empty();
        Optional<Long> floor = Optional.empty();
        Optional<Sliding> sliding = Optional.empty();
        Optional<Price> ownCollar = Optional.empty();
        Optional<PriceProtection> ownProtection = Optional.empty();
        Optional<Long> ownProtectionTicks = Optional.empty();
        Optional<Boolean> retailIdentification = Optional.empty();
        Optional<ShortSale> shortSale = Optional.empty();
        Optional<SelfTradePrevention> selfTradePrevention = Optional.empty();
    }
}
