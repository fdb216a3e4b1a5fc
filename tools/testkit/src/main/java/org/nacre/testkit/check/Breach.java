package org.nacre.testkit.check;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A checker's complaint. It calls orders by their ids, as in {@code #7}. */
public final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Pattern ORDER_ID = Pattern.compile("#(-?\\d+)");

    private final String checker;

    Breach(String checker, String complaint) {
        super("invariant " + checker + " is broken: " + complaint);
        this.checker = checker;
    }

    public String checker() {
        return checker;
    }

    /** The message, with orders called as {@code names} says. */
    public String describe(LongFunction<String> names) {
        return ORDER_ID.matcher(requireNonNull(getMessage())).replaceAll(found -> {
            Long id = Longs.tryParse(found.group(1));
            return Matcher.quoteReplacement(id == null ? found.group() : names.apply(id));
        });
    }
}
