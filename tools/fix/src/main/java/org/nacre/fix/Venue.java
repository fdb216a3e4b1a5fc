package org.nacre.fix;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nacre.fix.orders.Gateway;
import org.nacre.fix.orders.Statements;
import org.nacre.scenario.Login;
import org.nacre.scenario.OrderNames;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.SetUp;
import org.nacre.scenario.Statement;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** A scenario that declares a venue's symbols and ports, and sets its market. Its expectations are passed over. */
public final class Venue {
    private static final int MAX_LINES = 1_000_000;
    private static final Pattern PASSWORD = Pattern.compile(" password=\\*+", Pattern.CASE_INSENSITIVE);

    private final String file;
    private final List<String> lines = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Login> logins = new LinkedHashMap<>();
    private final SetUp setUp;

    private Venue(TextInput input) {
        file = input.name();
        ScenarioParser parser = new ScenarioParser(file, new OrderNames()::id);
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            if (lines.size() == MAX_LINES) {
                throw input.error("a venue has at most 1,000,000 lines");
            }
            lines.add(line);
            parser.parse(lines.size(), line).ifPresent(this::add);
        }
        setUp = parser.setUp();
        if (logins.isEmpty()) {
            throw new BadInputException(
                    file, "declares no port, so no client could log on: add a line such as 'port ALICE'");
        } else if (currentSymbol().isEmpty()) {
            throw new BadInputException(file, "declares no symbol: add a line such as 'symbol XYZ'");
        }
    }

    /**
     * Reads a venue file.
     *
     * @throws BadInputException if it cannot be read or has a bad line
     */
    public static Venue read(Path file) {
        try (TextInput input = TextInput.open(file)) {
            return new Venue(input);
        }
    }

    /** Returns the built-in venue. */
    public static Venue demo() {
        try (TextInput input =
                TextInput.of("the demo venue", Objects.requireNonNull(Venue.class.getResourceAsStream("demo.nacre")))) {
            return new Venue(input);
        }
    }

    List<Login> logins() {
        return List.copyOf(logins.values());
    }

    List<String> ports() {
        return List.copyOf(logins.keySet());
    }

    Optional<String> currentSymbol() {
        return statements.get(statements.size() - 1).symbol();
    }

    void requirePasswords() {
        for (Statement statement : statements) {
            String port = statement.login().map(login -> login.port().name()).orElse("");
            if (logins.containsKey(port) && logins.get(port).password().isEmpty()) {
                throw new BadInputException(
                        file,
                        statement.line(),
                        "the port " + port + " needs password=\"...\", since the address is not loopback");
            }
        }
    }

    /** Returns a hash of what the venue says. Comments, spacing, line ends and passwords may change without changing it. */
    String fingerprint() {
        Hasher hasher = Hashing.sha256().newHasher();
        for (Statement statement : statements) {
            if (statement.expectation().isEmpty()) {
                hasher.putString(
                        PASSWORD.matcher(statement.text().replaceAll("\\s+", " "))
                                        .replaceAll("") + "\n",
                        UTF_8);
            }
        }
        return hasher.hash().toString();
    }

    /** Starts a new day, at {@code now} if that is given and the venue has no {@code at}. */
    void open(Gateway gateway, Optional<LocalTime> now) {
        boolean timed =
                statements.stream().anyMatch(statement -> statement.keyword().equals("at"));
        LocalTime start = timed ? setUp.start() : now.orElse(setUp.start());
        gateway.begin(new SetUp(setUp.rulebook(), start, setUp.instruments(), setUp.ports(), setUp.limits()));
        Statements entry = Statements.ofVenue(gateway);
        ScenarioParser parser = new ScenarioParser(file, entry);
        for (int i = 0; i < lines.size(); i++) {
            parser.parse(i + 1, lines.get(i))
                    .ifPresent(statement ->
                            blame(statement, () -> statement.command().ifPresent(entry::submit)));
        }
    }

    private void add(Statement statement) {
        statements.add(statement);
        blame(statement, () -> {
            statement.symbol().ifPresent(symbol -> Statements.requirePlain(symbol, "a symbol"));
            statement.login().ifPresent(login -> {
                Statements.requirePlain(login.port().name(), "a port's name");
                logins.merge(login.port().name(), login, Venue::restated);
            });
        });
    }

    /** A later line for a port may change its limits without saying again how it logs on. */
    private static Login restated(Login before, Login now) {
        return new Login(
                now.port(),
                now.password().or(before::password),
                now.cancelOnDisconnect() || before.cancelOnDisconnect());
    }

    private void blame(Statement statement, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, statement.line(), String.valueOf(e.getMessage()));
        }
    }
}
