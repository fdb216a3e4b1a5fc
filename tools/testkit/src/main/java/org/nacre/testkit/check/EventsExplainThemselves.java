package org.nacre.testkit.check;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.nacre.model.Explanation;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.MemberStatusChanged;
import org.nacre.model.event.OrderRejected;
import org.nacre.testkit.shadow.Shadow;

/** Every event's text and figures can be rendered, with no blank left unfilled, and it cites a rule. */
final class EventsExplainThemselves extends Checker {
    /** Explanations come again and again, and rendering is slow. */
    private final Set<Explanation> rendered = new HashSet<>();

    private static final int MOST_REMEMBERED = 10_000;
    private static final BigDecimal LARGEST_FIGURE = BigDecimal.valueOf(1_000_000_000);

    @Override
    void judge(Event event, Shadow shadow) {
        if (rendered.size() == MOST_REMEMBERED) {
            rendered.clear();
        }
        if (!rendered.add(event.explanation())) {
            return;
        }
        String kind = event.getClass().getSimpleName();
        String text;
        Map<String, BigDecimal> figures;
        try {
            text = event.toString();
            figures = event.explanation().figures();
        } catch (RuntimeException e) {
            throw new Breach(getClass().getSimpleName(), kind + " (" + event.reason() + ") cannot be rendered: " + e);
        }
        String clause = event.explanation().text();
        require(!clause.isBlank() && !clause.contains("{"), "%s is not filled in: %s", kind, text);
        require(!event.rule().citation().isBlank(), "%s cites no rule: %s", kind, text);
        figures.forEach((name, figure) ->
                require(clause.contains(figure.toPlainString()), "the %s, %s, is not in: %s", name, figure, text));
        // A refusal repeats whatever was sent, and a member's status has notionals.
        if (!(event instanceof OrderRejected
                || event instanceof ChangeRefused
                || event instanceof MemberStatusChanged)) {
            figures.forEach((name, figure) ->
                    require(figure.abs().compareTo(LARGEST_FIGURE) <= 0, "the %s is no price or size: %s", name, text));
        }
    }
}
