package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nacre.engine.Engine;
import org.nacre.model.command.Cancel;
import org.nacre.scenario.Scenario;
import org.nacre.study.Audience;

class PlaythroughTest {
    private static final Scenario STORY =
            Scenario.parse("f", "symbol XYZ\nbuy B 100 @ 10\nsale 10\nsale 11\nexpect bids B");

    @Test
    void aBreachIsReportedOnceWithItsLineAndTheStoryGoesOn() {
        Playthrough playthrough = new Playthrough(STORY);
        // An order that vanishes between two statements is what a faulty engine would look like.
        Audience thief = step -> {
            if (step.statement().line() == 2) {
                playthrough.player().engine().submit(Cancel.of(STORY.names().id("B")));
            }
        };

        assertThat(playthrough.play(List.of(thief), false))
                .satisfiesExactly(
                        breach -> assertThat(breach).startsWith("f:3: the engine broke an invariant: "),
                        failure -> assertThat(failure).isEqualTo("f:5: expected bids B, but got none"));
    }

    @Test
    void restoringGivesAnotherEngineAfterEveryStatement() {
        Playthrough playthrough = new Playthrough(STORY);
        Set<Engine> engines = Sets.newIdentityHashSet();

        assertThat(playthrough.play(
                        List.of(step -> engines.add(playthrough.player().engine())), true))
                .isEmpty();
        assertThat(engines).hasSize(5);
    }
}
