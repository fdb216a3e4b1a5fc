package org.nacre.model;

import java.math.BigDecimal;
import java.util.Map;

/** Why an event happened: the reason, the rule, and the numbers that decided it. Text is made only when asked for. */
public interface Explanation {
    /** Returns the reason, for programs to act on. */
    Reason reason();

    /** Returns the provision that applied. */
    Rule rule();

    /** Returns the deciding numbers by name, in dollars or shares: {@code collar=26.26, reference=25.01}. */
    Map<String, BigDecimal> figures();

    /** Returns a clause for people, with the figures in it. Its wording may change. */
    String text();
}
