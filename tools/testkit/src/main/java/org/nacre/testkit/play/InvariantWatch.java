package org.nacre.testkit.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.scenario.Player;
import org.nacre.testkit.InvariantViolation;
import org.nacre.testkit.Referee;

/** Has a referee check each command of a story, up to the first breach. The story goes on after it. */
public final class InvariantWatch implements Player.Watcher {
    private final LongFunction<String> names;
    private @Nullable Referee referee;
    private Optional<String> breach = Optional.empty();

    public InvariantWatch(LongFunction<String> names) {
        this.names = names;
    }

    @Override
    public void started(Engine engine, List<FeedMessage> feed) {
        referee = Referee.watch(engine, feed);
    }

    @Override
    public void applied(Command command, List<Event> events, List<FeedMessage> feed, Engine engine) {
        ask(judge -> judge.check(command, events, feed, engine));
    }

    public void finish(Engine engine) {
        ask(judge -> judge.finish(engine));
    }

    /** The breach, if there was one since the last call. */
    public Optional<String> takeBreach() {
        Optional<String> found = breach;
        breach = Optional.empty();
        return found;
    }

    private void ask(Consumer<Referee> question) {
        try {
            if (referee != null) {
                question.accept(referee);
            }
        } catch (InvariantViolation violation) {
            breach = Optional.of("the engine broke an invariant: " + violation.describe(names));
            referee = null;
        }
    }
}
