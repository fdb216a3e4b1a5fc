package org.nacre.session;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.internal.check.Words;

/** What a {@link TradingSession} would do with an order, and why. */
public final class Outcome {
    /** Where the order goes. More may come: give a {@code switch} a default. */
    public enum Kind {
        /** It is not accepted. */
        REJECTED,
        /** It waits for the opening or re-opening. */
        QUEUED,
        /** It is sent to an auction of the market that lists the symbol. */
        ROUTED,
        /** It goes to the book, where it trades with what it can. What is left may rest, or be routed or cancelled. */
        TRADED,
        /** It is accepted and at once cancelled, as a market order is that asks for an auction when none can take it. */
        CANCELLED
    }

    private final Kind kind;
    private final Explanation explanation;
    private final @Nullable Destination destination;

    Outcome(Kind kind, Explanation explanation, @Nullable Destination destination) {
        this.kind = kind;
        this.explanation = explanation;
        this.destination = destination;
    }

    /** Returns where the order goes. */
    public Kind kind() {
        return kind;
    }

    /** Returns the reason and the rule. */
    public Explanation explanation() {
        return explanation;
    }

    /** Returns the auction, if the order is routed. */
    public Optional<Destination> destination() {
        return Optional.ofNullable(destination);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outcome that
                && kind == that.kind
                && explanation.equals(that.explanation)
                && destination == that.destination;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, explanation, destination);
    }

    @Override
    public String toString() {
        return Words.of(kind) + (destination == null ? "" : " to " + Words.of(destination)) + ": " + explanation;
    }
}
