package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nacre.scenario.io.Text;

/** The names above a table's columns, compared without regard to letter case, spaces, marks or a unit in brackets. */
final class Header {
    private static final Pattern NOISE = Pattern.compile("\\(.*?\\)|[^a-z0-9]");

    private final List<String> cells;
    private final List<String> names;

    Header(List<String> cells) {
        this.cells = cells;
        names = cells.stream().map(Header::key).toList();
    }

    /** Returns the names, in lower case with letters and digits alone. */
    List<String> names() {
        return names;
    }

    boolean has(String name) {
        return names.contains(key(name));
    }

    /**
     * Finds the column that has the first of these names that any has.
     *
     * @throws IllegalArgumentException if two columns have that name
     */
    Optional<Column> find(String... aliases) {
        for (String alias : aliases) {
            int index = names.indexOf(key(alias));
            if (index >= 0) {
                checkArgument(index == names.lastIndexOf(key(alias)), "the header has two '%s' columns", alias);
                return Optional.of(new Column(aliases[0], index));
            }
        }
        return Optional.empty();
    }

    /** As {@link #find}, for a column that must be there. */
    Column require(String... aliases) {
        return find(aliases).orElseThrow(() -> lacks(aliases[0]));
    }

    /** Returns, for the caller to throw, the problem that a column is missing. */
    IllegalArgumentException lacks(String name) {
        return new IllegalArgumentException("the header has no '" + name + "' column" + typoOf(name));
    }

    private String typoOf(String wanted) {
        for (int i = 0; i < names.size(); i++) {
            if (!Text.didYouMean(names.get(i), List.of(key(wanted))).isEmpty()) {
                return "; did you mean that by " + Text.excerpt(cells.get(i)) + "?";
            }
        }
        return "";
    }

    private static String key(String name) {
        return NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
