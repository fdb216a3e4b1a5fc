package org.nacre.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nacre.fix.Journals;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import org.nacre.scenario.io.TextInput;

/**
 * Finds what a file calls an order. A journal's name is the OrderID and the first ClOrdID, as in {@code 7:B1}, and a
 * user may know only the OrderID, or a ClOrdID that a later replace gave it.
 */
final class OrderSearch {
    private static final int MAX_LISTED = 10;
    private static final Pattern ABOUT_AN_ORDER = Pattern.compile("buy |sell |replace |cancel ");

    private final TextInput input;
    private final String wanted;
    private final ScenarioParser parser;
    private final Map<String, Long> found = new LinkedHashMap<>();
    private Optional<String> refusal = Optional.empty();
    private String name = "";

    private OrderSearch(TextInput input, String wanted) {
        this.input = input;
        this.wanted = wanted;
        parser = new ScenarioParser(input.name(), written -> {
            name = written;
            return 1;
        });
        parser.parse(0, "symbol ANY");
    }

    /** Returns the order's name, and throws {@link BadInputException} unless exactly one order of a journal fits. */
    static String nameIn(TextInput input, String wanted) {
        return Excerpt.isHeading(input.readLine()) ? new OrderSearch(input, wanted).search() : wanted;
    }

    private String search() {
        for (String line = input.readLine(); line != null && input.lineEnded(); line = input.readLine()) {
            if (ABOUT_AN_ORDER.matcher(line).lookingAt()) {
                parser.parse(input.lineNumber(), line);
                if (name.equals(wanted)) {
                    return name;
                } else if (found.size() <= MAX_LISTED && (name.startsWith(wanted + ":") || has(line, "id"))) {
                    found.putIfAbsent(name, input.lineNumber());
                }
            } else if (refusal.isEmpty() && line.startsWith("# reply ") && has(line, "11")) {
                refusal = Journals.value(line, "58")
                        .map(why -> "; on line " + input.lineNumber() + " the server answered it with: " + why);
            }
        }
        if (found.size() == 1) {
            return found.keySet().iterator().next();
        }
        throw new BadInputException(
                input.name(),
                found.isEmpty() ? "no order is called " + Text.excerpt(wanted) + refusal.orElse("") : choices());
    }

    private boolean has(String line, String key) {
        return Journals.value(line, key).filter(wanted::equals).isPresent();
    }

    private String choices() {
        return Text.excerpt(wanted) + " could be any of "
                + found.entrySet().stream()
                        .limit(MAX_LISTED)
                        .map(order -> order.getKey() + " (line " + order.getValue() + ")")
                        .collect(Collectors.joining(", "))
                + (found.size() > MAX_LISTED ? " and more" : "") + ": give one of those names";
    }
}
