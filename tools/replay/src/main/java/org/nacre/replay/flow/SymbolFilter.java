package org.nacre.replay.flow;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;

/** Picks one symbol's rows from a file, and remembers a few of the others to name them if it finds none. */
final class SymbolFilter {
    private static final int MAX_NAMED = 10;

    private final WantedSymbol wanted;
    private final Set<String> others = new LinkedHashSet<>();
    private boolean named;
    private @Nullable String label;
    private String foundName = "";
    private String foundNumber = "";

    SymbolFilter(WantedSymbol wanted) {
        this.wanted = wanted;
    }

    /** Notes that the file gives its instruments names, though some row may lack one. */
    void expectNames() {
        named = true;
    }

    /**
     * Returns whether a row is wanted. Its symbol or its instrument id may be empty.
     *
     * @throws IllegalArgumentException if no symbol was chosen, and this is the file's second
     */
    boolean accepts(String name, String number) {
        String found = name.isEmpty() ? number : name;
        Optional<String> asked = asked(!number.isEmpty());
        String chosen = asked.orElse(label == null ? found : label);
        if (chosen.equalsIgnoreCase(found) || chosen.equals(number)) {
            if (label == null) {
                label = found;
                foundName = name;
                foundNumber = number;
            }
            return true;
        }
        if (asked.isEmpty()) {
            throw new IllegalArgumentException("the file mixes symbols, " + Text.excerpt(chosen) + " and "
                    + Text.excerpt(found) + ": choose one with --symbol");
        }
        if (others.size() <= MAX_NAMED) {
            others.add(found);
        }
        return false;
    }

    /** Returns the symbol as the file spells it, or else as it was asked for. */
    Optional<String> label() {
        return Optional.ofNullable(label).or(wanted::name);
    }

    /** Returns what to look for in another file about the same instrument. */
    WantedSymbol found() {
        Optional<String> asked = wanted.name().filter(name -> !name.equals(foundNumber));
        return new WantedSymbol(
                foundName.isEmpty() ? asked : Optional.of(foundName),
                foundNumber.isEmpty() ? Optional.empty() : Optional.of(foundNumber));
    }

    /** Returns, for the caller to throw, the problem of a file that has ended without one wanted row. */
    BadInputException noRow(String file) {
        if (others.isEmpty()) {
            return new BadInputException(file, "it has no row about any symbol");
        }
        String asked = asked(true).orElseThrow();
        String some = others.stream().limit(MAX_NAMED).map(Text::excerpt).collect(Collectors.joining(", "));
        return new BadInputException(
                file,
                "no row is of " + Text.excerpt(asked) + "; the file has " + some
                        + (others.size() > MAX_NAMED ? " and more" : "") + Text.didYouMean(asked, others));
    }

    private Optional<String> asked(boolean numbered) {
        if (named && wanted.name().isPresent()) {
            return wanted.name();
        }
        return numbered ? wanted.number() : Optional.empty();
    }
}
