package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;

/**
 * Rule 2616: goes through one side by working price, then displayed before hidden, then time. Pieces may be taken off the
 * book meanwhile, but for those already passed.
 */
final class Priority {
    private final BookSide side;
    private @Nullable Piece passedDisplayed;
    private @Nullable Piece passedHidden;

    Priority(BookSide side) {
        this.side = side;
    }

    /** The first piece not yet passed. */
    @Nullable
    Piece peek() {
        Piece displayed = side.displayed.behind(passedDisplayed);
        Piece hidden = side.hidden.behind(passedHidden);
        return hidden == null || (displayed != null && displayed.level().key >= hidden.level().key)
                ? displayed
                : hidden;
    }

    void pass(Piece piece) {
        if (side.isDisplayed(piece)) {
            passedDisplayed = piece;
        } else {
            passedHidden = piece;
        }
    }
}
