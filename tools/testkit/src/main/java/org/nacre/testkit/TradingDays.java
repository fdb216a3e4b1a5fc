package org.nacre.testkit;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.nacre.model.Instrument;
import org.nacre.model.Rulebook;
import org.nacre.testkit.day.Day;
import org.nacre.testkit.day.DayMaker;
import org.nacre.testkit.day.Scope;
import org.nacre.testkit.day.Shrinker;

/**
 * Generators of whole trading days, for jqwik. The days are dense where the rules are hard: few price levels, odd lots,
 * every instruction, locked and crossed away quotes, bands, halts, routes and their results, and changes to ports and
 * limits. A failing day shrinks until no line or word of its scenario can go.
 *
 * <pre>{@code
 * @Property
 * void keepsTheInvariants(@ForAll("days") TradingDay day) {
 *     day.check();
 * }
 *
 * @Provide
 * Arbitrary<TradingDay> days() {
 *     return TradingDays.of(myRulebook, Instrument.equity("XYZ").withPriorClose(Price.parse("0.98")));
 * }
 * }</pre>
 *
 * <p>Which day a seed gives may change from one version to the next.
 */
public final class TradingDays {
    private TradingDays() {}

    /** Returns days of one to three equities and option series, each day under a rulebook of its own. */
    public static Arbitrary<TradingDay> any() {
        return of(Scope.ANY);
    }

    /** Returns days as {@link #any} does, with equities alone. */
    public static Arbitrary<TradingDay> equities() {
        return of(new Scope(Optional.empty(), List.of(), true, false));
    }

    /** Returns days as {@link #any} does, with option series alone. */
    public static Arbitrary<TradingDay> options() {
        return of(new Scope(Optional.empty(), List.of(), false, true));
    }

    /**
     * Returns days under this rulebook. An instrument trades around its prior close if it has one, and else around a
     * price at which the rules change, such as $1.00. Shrinking may drop an instrument, but changes neither one nor the
     * rulebook.
     *
     * @param instruments what is traded; with none, random equities and option series are
     * @throws IllegalArgumentException if two instruments have the same symbol
     */
    public static Arbitrary<TradingDay> of(Rulebook rulebook, Instrument... instruments) {
        Set<String> symbols = new HashSet<>();
        for (Instrument instrument : instruments) {
            checkArgument(symbols.add(instrument.symbol()), "the symbol %s is given twice", instrument.symbol());
        }
        return of(new Scope(Optional.of(rulebook), List.of(instruments), true, true));
    }

    private static Arbitrary<TradingDay> of(Scope scope) {
        return Arbitraries.fromGenerator(random -> new ShrinkableDay(DayMaker.make(scope, random.nextLong()), scope));
    }

    private record ShrinkableDay(Day day, Scope scope) implements Shrinkable<TradingDay> {
        @Override
        public TradingDay value() {
            return new TradingDay(day);
        }

        @Override
        public Stream<Shrinkable<TradingDay>> shrink() {
            return Shrinker.smaller(day, scope).map(smaller -> new ShrinkableDay(smaller, scope));
        }

        @Override
        public ShrinkingDistance distance() {
            return ShrinkingDistance.of(Shrinker.size(day));
        }
    }
}
