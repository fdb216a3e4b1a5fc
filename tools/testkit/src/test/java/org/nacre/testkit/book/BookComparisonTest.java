package org.nacre.testkit.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Replace;
import org.nacre.scenario.journal.Script;
import org.nacre.testkit.Scenarios;

class BookComparisonTest {
    private static final Set<BookFeature> ALL = EnumSet.allOf(BookFeature.class);

    /** The book on its own has no risk checks, so this also shows that the flows reach none of the engine's. */
    @Test
    void aTrueBookPassesWithEveryFeature() {
        assertThat(BookComparison.of(() -> new TrueBook(ALL)).withFlows(200).find())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(BookFeature.class)
    void aBookGetsAFeatureOnlyIfItDeclaresIt(BookFeature feature) {
        Set<BookFeature> others = EnumSet.complementOf(EnumSet.of(feature));

        assertThat(featuresMet(others)).isEqualTo(others);
    }

    @Test
    void aFaultShrinksToAScenarioThatNacrePlays(@TempDir Path folder) throws IOException {
        BookComparison comparison =
                BookComparison.of(() -> new TrueBook(EnumSet.of(BookFeature.REDUCE, BookFeature.IOC)) {
                    @Override
                    public void reduce(long id, long open, Trades trades) {
                        super.reduce(id, open + 1000, trades);
                        super.reduce(id, open, trades);
                    }
                });
        BookDifference difference = comparison.find().orElseThrow();

        assertThat(difference.commands()).hasSizeBetween(4, 5).anyMatch(Replace.class::isInstance);
        assertThat(difference.expected()).startsWith("trades O").isNotEqualTo(difference.actual());
        String message = catchThrowable(comparison::check).getMessage();
        assertThat(message).endsWith(difference.toString());
        Scenarios.check(Files.writeString(folder.resolve("found.nacre"), message));
    }

    @Test
    void aLostCancelShowsInTheDepthOrElseInALaterTrade() {
        class Deaf extends TrueBook {
            Deaf() {
                super(Set.of());
            }

            @Override
            public void cancel(long id, Trades trades) {}
        }
        BookDifference inDepth = BookComparison.of(Deaf::new).find().orElseThrow();
        BookDifference inTrades = BookComparison.of(() -> new Deaf() {
                    @Override
                    public Optional<Map<Price, Long>> depth(Side side) {
                        return Optional.empty();
                    }
                })
                .find()
                .orElseThrow();

        assertThat(inDepth.commands()).hasSize(2);
        assertThat(inDepth.expected()).startsWith("shows no ");
        assertThat(inTrades.commands()).hasSize(3);
        assertThat(inTrades.expected()).isEqualTo("trades nothing");
    }

    @Test
    void whatABookThrowsIsADifferenceAndStaysInItsComment() {
        RuntimeException fault = new IllegalStateException("two\nlines");
        BookComparison comparison = BookComparison.of(() -> new TrueBook(ALL) {
            @Override
            public void awayQuote(AwayQuote quote, Trades trades) {
                throw fault;
            }
        });

        assertThat(catchThrowable(comparison::check)).hasCause(fault);
        assertThat(Script.parse(comparison.find().orElseThrow().toString()).commands())
                .hasSize(1);
    }

    @Test
    void aBookThatIsNotNewIsRefused() {
        TrueBook one = new TrueBook(ALL);

        assertThatThrownBy(BookComparison.of(() -> one)::check).hasMessageContaining("a new book each time");
    }

    private static Set<BookFeature> featuresMet(Set<BookFeature> declared) {
        Set<BookFeature> met = EnumSet.noneOf(BookFeature.class);
        BookComparison.of(() -> new TrueBook(declared, met)).withFlows(25).check();
        return met;
    }
}
