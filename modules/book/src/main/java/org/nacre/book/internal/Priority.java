package org.nacre.book.internal;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rule 2616: goes through one side by working price, then displayed before hidden, then time. Pieces may be taken off the
 * book meanwhile, except those already passed.
 */
final class Priority {
    /** A search looks at this many pieces one by one before it has the ladder build a {@link PieceIndex}. */
    static final int SHORT_SEARCH = 16;

    private final BookSide side;
    private @Nullable Piece passedDisplayed;
    private @Nullable Piece passedHidden;
    private int skipped;

    Priority(BookSide side) {
        this.side = side;
    }

    /** The first piece not yet passed. */
    @Nullable
    Piece peek() {
        Piece displayed = side.displayed.behind(passedDisplayed);
        Piece hidden = side.hidden.behind(passedHidden);
        return hidden == null || (displayed != null && displayed.key() >= hidden.key()) ? displayed : hidden;
    }

    void pass(Piece piece) {
        if (piece.isDisplayed()) {
            passedDisplayed = piece;
        } else {
            passedHidden = piece;
        }
    }

    /** Passes a piece. It may also pass pieces behind it in its ladder, but none that the caller wants to see. */
    void skip(Piece piece, Predicate<PieceSummary> wanted) {
        Ladder ladder = piece.level().ladder;
        pass(ladder.isIndexed() || ++skipped > SHORT_SEARCH ? ladder.index().skip(piece, wanted) : piece);
    }

    /** The first piece not yet passed that is beyond this price, or has no minimum quantity above these shares. */
    @Nullable
    Piece firstFor(int shares, long furthest) {
        Piece piece = peek();
        while (piece != null
                && -piece.key() <= furthest
                && MinimumQuantity.inForce(piece.order(), piece.order().open()) > shares) {
            skip(piece, run -> run.leastMinimum <= shares || -run.worstWorking > furthest);
            piece = peek();
        }
        return piece;
    }
}
