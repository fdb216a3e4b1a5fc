package org.nacre.testkit.book;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.nacre.model.Rulebook;
import org.nacre.testkit.day.Day;
import org.nacre.testkit.day.Scope;
import org.nacre.testkit.day.Shrinker;

/**
 * Plays generated orders through a book of your own and through Nacre, and compares their trades and depth.
 *
 * <pre>{@code
 * @Test
 * void matchesAsNacreDoes() {
 *     BookComparison.of(MyAdapter::new).check();
 * }
 * }</pre>
 *
 * <p>Each flow has up to about 100 commands for one equity, on a few prices, where none of Nacre's risk checks acts. The
 * first flow that differs is shrunk until no line or word can go. A comparison is immutable, and repeats exactly within one
 * version of Nacre.
 */
public final class BookComparison {
    private static final int USUAL_FLOWS = 1000;

    private final Supplier<? extends BookAdapter> books;
    private final long seed;
    private final int flows;

    private BookComparison(Supplier<? extends BookAdapter> books, long seed, int flows) {
        this.books = books;
        this.seed = seed;
        this.flows = flows;
    }

    /** Returns a comparison of 1,000 flows. The supplier must give a new, empty book each time, and is called often. */
    public static BookComparison of(Supplier<? extends BookAdapter> books) {
        return new BookComparison(requireNonNull(books, "books"), 0, USUAL_FLOWS);
    }

    /** Returns a copy that plays other flows. */
    public BookComparison withSeed(long other) {
        return new BookComparison(books, other, flows);
    }

    /** Returns a copy that plays so many flows. */
    public BookComparison withFlows(int count) {
        checkArgument(count > 0, "a comparison needs at least one flow, not %s", count);
        return new BookComparison(books, seed, count);
    }

    /**
     * Plays the flows, and returns the first difference, shrunk.
     *
     * @throws IllegalArgumentException if the supplier gives the same book twice
     */
    public Optional<BookDifference> find() {
        BookAdapter first = books.get();
        checkArgument(first != books.get(), "the supplier must make a new book each time, as MyAdapter::new does");
        Set<BookFeature> features = Set.copyOf(first.features());
        SplittableRandom seeds = new SplittableRandom(seed);
        for (int i = 0; i < flows; i++) {
            Optional<BookDifference> found = play(FlowMaker.make(features, seeds.nextLong()));
            if (found.isPresent()) {
                return Optional.of(shrink(found.get()));
            }
        }
        return Optional.empty();
    }

    /**
     * Plays the flows.
     *
     * @throws AssertionError at a difference. Its message is the shrunk scenario
     */
    public void check() {
        Optional<BookDifference> found = find();
        if (found.isPresent()) {
            throw new AssertionError(
                    "# The book differs from Nacre. Save these lines as a .nacre file, and nacre run explains them.\n"
                            + found.get(),
                    found.get().thrown().orElse(null));
        }
    }

    /** Each smaller flow is judged once, so that a book which does not repeat itself still ends with a true report. */
    private BookDifference shrink(BookDifference found) {
        Scope scope = new Scope(Optional.of(Rulebook.standard()), List.of(FlowMaker.STOCK), true, false);
        BookDifference smallest = found;
        while (true) {
            Optional<BookDifference> smaller = Shrinker.smaller(smallest.flow(), scope)
                    .flatMap(flow -> play(flow).stream())
                    .findFirst();
            if (smaller.isEmpty()) {
                return smallest;
            }
            smallest = smaller.get();
        }
    }

    private Optional<BookDifference> play(Day flow) {
        return new Duel(flow, books.get()).play();
    }
}
