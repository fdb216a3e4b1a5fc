package org.nacre.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.model.Side;
import org.nacre.model.feed.FeedBook;
import org.nacre.model.view.MarketView;

class ExamplesTest {
    @ParameterizedTest
    @MethodSource("org.nacre.scenario.Stories#examples")
    void holdsAndGivesTheSameStepsWhenRestoredAfterEach(Path file) {
        Scenario scenario = Scenario.read(file);
        Player plain = new Player(scenario);
        Player restored = new Player(scenario);
        for (Statement statement : scenario.statements()) {
            Step step = plain.play(statement);
            assertThat(step.failure()).as("line %d", statement.line()).isEmpty();
            assertThat(restored.play(statement)).isEqualTo(step);

            Object before = restored.engine();
            restored.restore();
            assertThat(restored.engine()).isNotSameAs(before);
        }
    }

    @ParameterizedTest
    @MethodSource("org.nacre.scenario.Stories#examples")
    void theFeedAloneRebuildsTheDisplayedBookAfterEveryStatement(Path file) {
        Scenario scenario = Scenario.read(file);
        Player player = new Player(scenario);
        FeedBook book = FeedBook.create();
        for (Statement statement : scenario.statements()) {
            player.play(statement).feed().forEach(book);
            for (String symbol : player.engine().symbols()) {
                MarketView market = player.engine().market(symbol);
                assertThat(book.phase(symbol)).as("line %d", statement.line()).isEqualTo(market.phase());
                for (Side side : Side.values()) {
                    assertThat(book.depth(symbol, side))
                            .as("line %d", statement.line())
                            .isEqualTo(market.depth(side));
                }
            }
        }
    }
}
