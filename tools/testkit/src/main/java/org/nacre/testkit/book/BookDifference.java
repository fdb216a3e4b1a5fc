package org.nacre.testkit.book;

import java.util.List;
import java.util.Optional;
import org.nacre.model.command.Command;
import org.nacre.scenario.io.Text;
import org.nacre.testkit.day.Day;

/** A short flow of orders at whose last line a book and Nacre disagree. */
public final class BookDifference {
    private final Day flow;
    private final Duel.Mismatch mismatch;

    BookDifference(Day flow, Duel.Mismatch mismatch) {
        this.flow = flow;
        this.mismatch = mismatch;
    }

    Day flow() {
        return flow;
    }

    /** Returns the commands. The two books agree on all but the last. */
    public List<Command> commands() {
        return flow.commands();
    }

    /** Returns what Nacre made of the last command, in words. */
    public String expected() {
        return mismatch.expected();
    }

    /** Returns what the other book made of it, in words. */
    public String actual() {
        return mismatch.actual();
    }

    /** Returns what the book threw, if that is the difference. */
    public Optional<Throwable> thrown() {
        return mismatch.thrown();
    }

    /** Returns the flow as a scenario that {@code nacre run} explains. The order with id 7 is called {@code O7}. */
    @Override
    public String toString() {
        return String.join("\n", flow.lines())
                + "\n# At the last line, Nacre " + expected()
                + "\n# but your book " + Text.printable(actual()) + "\n";
    }
}
