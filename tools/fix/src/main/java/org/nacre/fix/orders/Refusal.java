package org.nacre.fix.orders;

import com.google.common.base.CharMatcher;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;

/** A well-formed request that the gateway turns down without asking the engine. Its message is the report's text. */
final class Refusal extends RuntimeException {
    static final String TICKS_RULE = "Rule 2612";
    static final String ORDERS_RULE = "Rule 2614";
    static final String CHANGE_RULE = "Rule 2614(e)";

    private static final long serialVersionUID = 1;
    private static final CharMatcher UNPRINTABLE = CharMatcher.inRange(' ', '~').negate();

    private final String code;

    Refusal(Reason reason, String why, String rule) {
        this(reason.code(), why, rule);
    }

    /** A reason that the engine does not have. */
    Refusal(String code, String why, String rule) {
        super(text(code, why, rule), null, false, false);
        this.code = code;
    }

    static Refusal incompatible(String why) {
        return new Refusal(Reason.INCOMPATIBLE, why, ORDERS_RULE);
    }

    /** Words the engine's explanations alike: {@code reason: why [rule]}. */
    static String text(Explanation explanation) {
        return text(
                explanation.reason().code(),
                explanation.text(),
                explanation.rule().citation());
    }

    String code() {
        return code;
    }

    String text() {
        return String.valueOf(getMessage());
    }

    private static String text(String code, String why, String rule) {
        return UNPRINTABLE.replaceFrom(code + ": " + why + " [" + rule + "]", '?');
    }
}
