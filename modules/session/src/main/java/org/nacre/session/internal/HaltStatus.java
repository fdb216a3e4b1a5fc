package org.nacre.session.internal;

import org.nacre.model.command.Halt;

/**
 * The halt that a symbol is in, if any. It ends at the resume, even if the re-opening then waits.
 *
 * @param active whether there is a halt
 * @param regulatory whether the primary market declared it
 * @param closeHeld whether the primary market holds its closing auction in spite of it
 */
public record HaltStatus(boolean active, boolean regulatory, boolean closeHeld) {
    static final HaltStatus NONE = new HaltStatus(false, false, false);

    /** An operational halt is this exchange's own, and changes nothing that the primary market has said. */
    HaltStatus after(Halt halt) {
        return halt.isRegulatory()
                ? new HaltStatus(true, true, halt.isCloseHeld())
                : new HaltStatus(true, regulatory, closeHeld);
    }
}
