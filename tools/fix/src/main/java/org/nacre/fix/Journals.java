package org.nacre.fix;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.nacre.engine.Engine;
import org.nacre.fix.orders.FillBeyondLimit;
import org.nacre.fix.store.Heading;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.Timestamps;
import org.nacre.model.command.Command;
import org.nacre.scenario.Statement;

/** What a tool that plays a journal as a scenario needs to know of it. */
public final class Journals {
    private Journals() {}

    /** Returns whether a file with this comment as its first line is a journal. */
    public static boolean isHeading(String comment) {
        return ("# " + comment).startsWith(Heading.START);
    }

    /** Returns a value from the comment at the end of a line, such as the {@code id} of a request. */
    public static Optional<String> value(String line, String key) {
        int start = line.indexOf(" " + key + "=", Math.max(0, line.lastIndexOf("# ")));
        int end = line.indexOf(' ', start + 1);
        try {
            return start < 0
                    ? Optional.empty()
                    : Note.parse(line.substring(start, end < 0 ? line.length() : end))
                            .find(key);
        } catch (IllegalArgumentException notTheServers) {
            return Optional.empty();
        }
    }

    /** Reads a time as the journal and the reports give it: {@code 20260105-15:00:00.250}, in UTC. */
    public static Optional<Instant> timestamp(String text) {
        return Timestamps.parse(text);
    }

    /** Returns the statements that stand for one of a journal's, on an engine that has played all before it. */
    public static List<Statement> playable(Statement statement, Engine engine) {
        List<Command> given = statement.command().stream().toList();
        List<Command> commands = given.isEmpty() ? given : FillBeyondLimit.standIns(given.get(0), engine);
        if (commands.equals(given)) {
            return List.of(statement);
        }
        return commands.stream()
                .map(command -> new Statement(
                        statement.line(),
                        statement.keyword(),
                        statement.text(),
                        "booked beyond the order's limit, and played here at that limit",
                        statement.symbol(),
                        Optional.of(command),
                        Optional.empty(),
                        Optional.empty()))
                .toList();
    }
}
