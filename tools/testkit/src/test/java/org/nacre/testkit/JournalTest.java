package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.scenario.journal.Journal;

/** Random days that are journalled, with checkpoints and crashes at random points. */
class JournalTest {
    @Property(tries = 40)
    void theJournalReplayedOnTheLastSnapshotGivesTheSameDay(@ForAll("days") TradingDay day, @ForAll long seed)
            throws IOException {
        Played straight = Played.of(day);
        List<Event> events = new ArrayList<>();
        List<FeedMessage> feed = new ArrayList<>();
        Consumer<Engine.Builder> listeners =
                builder -> builder.onEvent(events::add).onFeed(feed::add);
        Consumer<Engine.Builder> setUp = builder -> {
            builder.rulebook(day.rulebook()).startTime(day.day().setUp().start());
            day.day().setUp().instruments().forEach(builder::addInstrument);
            day.day().setUp().ports().forEach(builder::addPort);
        };
        SplittableRandom random = new SplittableRandom(seed);
        Path folder = Files.createTempDirectory("journal");
        Journal journal = Journal.open(folder, setUp, listeners);
        try {
            for (Command command : day.commands()) {
                journal.engine().submit(command);
                int roll = random.nextInt(60);
                if (roll == 0) {
                    journal.checkpoint();
                } else if (roll == 1) {
                    String hash = journal.engine().stateHash();
                    journal.close();
                    journal = Journal.open(folder, setUp, listeners);
                    assertThat(journal.engine().stateHash()).isEqualTo(hash);
                }
            }
            List<Event> replayed = new ArrayList<>();
            Engine again = Journal.replay(folder, builder -> builder.onEvent(replayed::add));

            assertThat(events).isEqualTo(straight.events()).isEqualTo(replayed);
            assertThat(feed).isEqualTo(straight.feed());
            assertThat(again.stateHash()).isEqualTo(straight.engine().stateHash());
        } finally {
            journal.close();
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    @Provide
    Arbitrary<TradingDay> days() {
        return TradingDays.any();
    }
}
