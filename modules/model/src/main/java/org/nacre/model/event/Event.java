package org.nacre.model.event;

import java.util.function.LongFunction;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.Rule;

/** Something that the exchange did, with the rule and the numbers behind it. */
public abstract class Event {
    /** For the exchange's own use. */
    protected Event() {}

    /** Returns why it happened. */
    public abstract Explanation explanation();

    /** Returns the explanation's reason. */
    public final Reason reason() {
        return explanation().reason();
    }

    /** Returns the explanation's rule. */
    public final Rule rule() {
        return explanation().rule();
    }

    /** Returns a sentence on what happened and why, with orders called as {@code names} says. Its wording may change. */
    public final String describe(LongFunction<String> names) {
        return headline(names) + ": " + explanation().text() + " [" + rule().citation() + "]";
    }

    abstract String headline(LongFunction<String> names);

    /** Returns {@link #describe}, with orders called by their ids. */
    @Override
    public final String toString() {
        return describe(id -> "#" + id);
    }
}
