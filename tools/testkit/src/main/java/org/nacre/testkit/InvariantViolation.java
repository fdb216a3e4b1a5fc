package org.nacre.testkit;

import java.util.function.LongFunction;
import org.nacre.testkit.check.Breach;

/** The engine broke one of its promises. */
public final class InvariantViolation extends AssertionError {
    private static final long serialVersionUID = 1;

    private final Breach breach;

    InvariantViolation(Breach breach) {
        super(breach.getMessage());
        this.breach = breach;
        setStackTrace(breach.getStackTrace());
    }

    /** Returns the name of the invariant, such as {@code PriceTimePriority}. */
    public String invariant() {
        return breach.checker();
    }

    /** Returns the message, with orders called as {@code names} says. Its wording may change. */
    public String describe(LongFunction<String> names) {
        return breach.describe(names);
    }
}
