package org.nacre.testkit.day;

import static java.lang.Math.max;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.scenario.io.BadInputException;

/** Makes a day smaller as a person would: by deleting lines of its scenario, and then single words. */
public final class Shrinker {
    private static final Splitter WORDS = Splitter.on(' ');

    /** Statements whose second word is a name: without it, the third would be taken for one. */
    private static final Set<String> DECLARATIONS = Set.of("symbol", "port");

    private Shrinker() {}

    /** The words in the day's scenario. */
    public static int size(Day day) {
        return day.lines().stream()
                .mapToInt(line -> WORDS.splitToList(line).size())
                .sum();
    }

    /** Playable days of the scope that are smaller than this one, the boldest cuts first. */
    public static Stream<Day> smaller(Day day, Scope scope) {
        List<String> lines = day.lines();
        int size = size(day);
        List<Supplier<List<String>>> cuts = new ArrayList<>();
        for (int length = Integer.highestOneBit(lines.size()); length > 0; length /= 2) {
            for (int end = lines.size(); end > 0; end -= length) {
                int from = max(0, end - length);
                int to = end;
                cuts.add(() -> without(lines, from, to));
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            int line = i;
            List<String> words = WORDS.splitToList(lines.get(line));
            int first = DECLARATIONS.contains(words.get(0)) ? 2 : 1;
            IntStream.range(first, words.size())
                    .forEach(word -> cuts.add(() -> {
                        List<String> cut = new ArrayList<>(lines);
                        cut.set(line, String.join(" ", without(words, word, word + 1)));
                        return cut;
                    }));
        }
        return cuts.stream()
                .flatMap(cut -> read(cut.get()).stream())
                .filter(candidate -> scope.admits(candidate) && size(candidate) < size);
    }

    /** A day that still fails, and from which no line or word can go. */
    public static Day shrink(Day day, Scope scope, Predicate<Day> fails) {
        Day smallest = day;
        while (true) {
            Optional<Day> next = smaller(smallest, scope).filter(fails).findFirst();
            if (next.isEmpty()) {
                return smallest;
            }
            smallest = next.get();
        }
    }

    private static Optional<Day> read(List<String> lines) {
        try {
            return Optional.of(Day.parse(lines).playable());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static List<String> without(List<String> all, int from, int to) {
        List<String> rest = new ArrayList<>(all);
        rest.subList(from, to).clear();
        return rest;
    }
}
