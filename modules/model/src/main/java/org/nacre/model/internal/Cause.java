package org.nacre.model.internal;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rule;

/**
 * One way in which a rule decides something, kept as a constant by the class that holds the rule. In the template,
 * <code>{name}</code> stands for a price and <code>{#name}</code> for a count. One with neither is an explanation as it is.
 */
public record Cause(Reason reason, Rule rule, String template) implements Explanation {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(#?)([\\w-]+)}");

    /** Fills the placeholders, in their order, with millionths of a dollar or counts. */
    public Explanation with(long first) {
        return new Filled(this, first, 0, 0);
    }

    public Explanation with(long first, long second) {
        return new Filled(this, first, second, 0);
    }

    public Explanation with(long first, long second, long third) {
        return new Filled(this, first, second, third);
    }

    /** Fills the placeholders with amounts that a {@code long} cannot hold. */
    public Explanation with(BigDecimal first, BigDecimal second) {
        return new Exact(this, List.of(first, second));
    }

    @Override
    public Map<String, BigDecimal> figures() {
        return ImmutableMap.of();
    }

    @Override
    public String text() {
        return template;
    }

    @Override
    public String toString() {
        return describe(this);
    }

    private static String describe(Explanation why) {
        return why.text() + " [" + why.rule().citation() + "]";
    }

    Matcher placeholders() {
        return PLACEHOLDER.matcher(template);
    }

    private record Exact(Cause cause, List<BigDecimal> values) implements LazyExplanation {
        @Override
        public String toString() {
            return describe(this);
        }
    }

    private record Filled(Cause cause, long first, long second, long third) implements LazyExplanation {
        @Override
        public List<BigDecimal> values() {
            long[] numbers = {first, second, third};
            List<BigDecimal> values = new ArrayList<>();
            for (Matcher found = cause.placeholders(); found.find(); ) {
                long number = numbers[values.size()];
                values.add(
                        found.group(1).isEmpty() ? Price.ofMicros(number).toBigDecimal() : BigDecimal.valueOf(number));
            }
            return values;
        }

        @Override
        public String toString() {
            return describe(this);
        }
    }
}
