package org.nacre.session.internal;

import org.nacre.model.command.Halt;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;

/** The halt that a symbol is in, if any. It ends at the resume, even if the re-opening then waits. */
final class HaltStatus {
    boolean active;
    boolean regulatory;

    /** Whether the primary market holds its closing auction in spite of the halt. */
    boolean closeHeld;

    /** An operational halt is this exchange's own, and changes nothing that the primary market has said. */
    void begin(Halt halt) {
        active = true;
        if (halt.isRegulatory()) {
            regulatory = true;
            closeHeld = halt.isCloseHeld();
        }
    }

    void end() {
        active = false;
        regulatory = false;
        closeHeld = false;
    }

    void write(StateWriter out) {
        out.flag(active);
        out.flag(regulatory);
        out.flag(closeHeld);
    }

    void read(StateReader in) {
        active = in.flag();
        regulatory = in.flag();
        closeHeld = in.flag();
    }
}
