package org.nacre.risk.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/**
 * One of an MPID's two running totals, with its limit (Rule 2618(a)). Once passed, it stays passed until it is raised:
 * with a net limit of $1,000, buying $1,200 passes it, and selling $500 afterwards does not undo that.
 */
final class NotionalLimit {
    private Notional total = new Notional();
    private final Cause cause;
    private @Nullable Notional limit;
    private boolean passed;

    NotionalLimit(String name) {
        cause = new Cause(
                Reason.RISK_LIMIT,
                Rules.RISK_SETTINGS,
                "the MPID passed its " + name + " notional limit of {limit}, and stands at {notional}");
    }

    void add(long quantity, long priceMicros) {
        total.add(quantity, priceMicros);
    }

    void judge() {
        passed |= isOver();
    }

    void set(Optional<BigDecimal> dollars) {
        Notional next = dollars.map(Notional::of).orElse(null);
        boolean raised = next == null || (limit != null && next.exceeds(limit));
        limit = next;
        passed = isOver() || (passed && !raised);
    }

    boolean isPassed() {
        return passed;
    }

    BigDecimal dollars() {
        return total.dollars();
    }

    Explanation explain() {
        return cause.with(requireNonNull(limit).dollars(), total.dollars());
    }

    private boolean isOver() {
        return limit != null && total.exceeds(limit);
    }

    void restore(BigDecimal dollars, boolean wasPassed) {
        total = Notional.of(dollars);
        passed = wasPassed;
    }
}
