package org.nacre.fix.store;

/**
 * Consecutive reports that went out under consecutive sequence numbers.
 *
 * @param again whether they may have gone out before, under numbers that a reset has since dropped
 */
record Run(int firstSequence, int firstReport, int count, String sendingTime, boolean again) {
    static Run of(Note note) {
        return new Run(
                note.number("first"),
                note.number("report"),
                note.number("count"),
                note.text("time"),
                note.find("again").isPresent());
    }

    Note addTo(Note note) {
        note.with("first", firstSequence)
                .with("report", firstReport)
                .with("count", count)
                .with("time", sendingTime);
        return again ? note.with("again", "yes") : note;
    }

    int endSequence() {
        return firstSequence + count;
    }

    int endReport() {
        return firstReport + count;
    }

    boolean isContinuedBy(Run next) {
        return next.firstSequence == endSequence() && next.sendingTime.equals(sendingTime) && next.again == again;
    }

    Run longer() {
        return new Run(firstSequence, firstReport, count + 1, sendingTime, again);
    }
}
