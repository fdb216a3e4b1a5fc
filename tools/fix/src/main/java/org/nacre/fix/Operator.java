package org.nacre.fix;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.fix.orders.Gateway;
import org.nacre.fix.orders.Statements;
import org.nacre.model.command.Command;
import org.nacre.model.command.MoveClock;
import org.nacre.scenario.Ladder;
import org.nacre.scenario.Login;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Words;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;

/** The console: statements of the scenario language, and a few words of its own. */
final class Operator {
    static final String SOURCE = "<stdin>";

    private static final Pattern OWN_WORD =
            Pattern.compile("\\s*(book|help|snapshot|quit)(?:\\s+([^#]*?))?\\s*(?:#.*)?", Pattern.CASE_INSENSITIVE);
    private static final List<String> HELP = List.of(
            "symbol XYZ                    the symbol that the lines after it are about; or a new one",
            "away 9.95 x 10.05             the away quote; also sale, bands and short-restriction",
            "halt, resume, open            a halt, its end, and an opening that waits",
            "at 15:50                      moves the clock",
            "away-fill ID 100 @ 10.05      routed shares traded; ID is a ClOrdID or an OrderID",
            "away-return ID                the rest came back",
            "buy|sell ID 100 @ 10.00       an order of the house; also cancel and replace",
            "book [XYZ]                    the ladder",
            "snapshot                      saves the state, so that the next start is quick",
            "quit                          logs the clients out, and stops");

    private final Gateway gateway;
    private final Venue venue;
    private final boolean wallClock;
    private final Statements entry;
    private ScenarioParser parser;
    private String symbol;
    private boolean wantsSnapshot;
    private boolean hasQuit;

    Operator(Gateway gateway, Venue venue, boolean wallClock) {
        this.gateway = gateway;
        this.venue = venue;
        this.wallClock = wallClock;
        entry = Statements.ofOperator(gateway);
        symbol = venue.currentSymbol().orElseThrow();
        parser = newParser();
    }

    String symbol() {
        return symbol;
    }

    boolean hasQuit() {
        return hasQuit;
    }

    /** Returns whether a snapshot was asked for since the last call. */
    boolean takeSnapshotRequest() {
        boolean wanted = wantsSnapshot;
        wantsSnapshot = false;
        return wanted;
    }

    /**
     * Does what a line says, and returns the answer.
     *
     * @throws BadInputException with nothing changed, if the line is bad
     */
    List<String> execute(long number, String line) {
        try {
            Matcher own = OWN_WORD.matcher(line);
            return own.matches()
                    ? own(own)
                    : parser.parse(number, line).map(this::submit).orElse(List.of());
        } catch (IllegalArgumentException e) {
            // The parser may have taken in a symbol that was then refused.
            parser = newParser();
            throw new BadInputException(SOURCE, number, String.valueOf(e.getMessage()));
        }
    }

    private List<String> own(Matcher line) {
        String word = Ascii.toLowerCase(line.group(1));
        String rest = line.group(2) == null ? "" : line.group(2).replace("\"", "");
        if (word.equals("book")) {
            return book(rest.isEmpty() ? symbol : rest);
        }
        checkArgument(rest.isEmpty(), "nothing may follow '%s'", word);
        hasQuit |= word.equals("quit");
        wantsSnapshot |= word.equals("snapshot");
        return word.equals("help") ? HELP : List.of("ok: " + word);
    }

    private List<String> book(String wanted) {
        List<String> symbols = gateway.engine().symbols();
        checkArgument(
                symbols.contains(wanted),
                "the venue has no symbol %s%s",
                Text.excerpt(wanted),
                Text.didYouMean(wanted, symbols));
        return Ladder.of(gateway.engine().market(wanted), id -> Words.quote(gateway.name(id)));
    }

    private List<String> submit(Statement statement) {
        checkArgument(
                statement.expectation().isEmpty(), "'expect' belongs in a scenario; type 'book' to see the market");
        statement.login().ifPresent(this::checkPort);
        List<String> answer = new ArrayList<>();
        answer.add("ok: " + Text.printable(statement.text()));
        for (Command command : statement.command().stream().toList()) {
            checkArgument(
                    !(wallClock && command instanceof MoveClock), "the clock follows the wall, so 'at' is refused");
            entry.submit(command).forEach(event -> answer.add("  " + Text.printable(event)));
        }
        symbol = statement.symbol().orElse(symbol);
        return answer;
    }

    private void checkPort(Login login) {
        checkArgument(
                venue.ports().contains(login.port().name())
                        && login.password().isEmpty()
                        && !login.cancelOnDisconnect(),
                "new ports, passwords and cancel-on-disconnect belong in the venue file");
    }

    private ScenarioParser newParser() {
        ScenarioParser fresh = gateway.newParser(SOURCE, entry);
        fresh.parse(0, "symbol " + Words.quote(symbol));
        return fresh;
    }
}
