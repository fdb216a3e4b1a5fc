package org.nacre.testkit;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.testkit.check.Breach;
import org.nacre.testkit.check.Panel;
import org.nacre.testkit.check.Step;
import org.nacre.testkit.check.Twin;

/**
 * Checks the invariants of one engine after each of its commands. It keeps its own book from the events, and works out
 * priority, prices, fees and collars without the engine's help.
 *
 * <pre>{@code
 * Engine engine = Engine.builder().addInstrument(xyz).onEvent(events::add).onFeed(feed::add).build();
 * Referee referee = Referee.watch(engine, feed);
 * for (Command command : commands) {
 *     events.clear();
 *     feed.clear();
 *     engine.submit(command);
 *     referee.check(command, events, feed, engine);
 * }
 * referee.finish(engine);
 * }</pre>
 *
 * <p>It keeps no reference to the engine or the lists, so the engine may be replaced by its restored snapshot between
 * commands. Use it on one thread, and not again after a violation.
 */
public final class Referee {
    private final Panel panel;
    private boolean violated;

    private Referee(Panel panel) {
        this.panel = panel;
    }

    /**
     * Returns a referee of an engine that has just been built, with a feed listener, and has had no command.
     *
     * @param feed what the engine published as it was built
     * @throws IllegalArgumentException if the engine has had a command that changed more than its set-up, or the feed is
     *     not that engine's
     */
    public static Referee watch(Engine engine, List<? extends FeedMessage> feed) {
        Twin twin = new Twin(engine);
        checkArgument(
                twin.feed.equals(feed), "the feed must be what the engine published as it was built, not %s", feed);
        checkArgument(twin.stateHash().equals(engine.stateHash()), "a referee must watch an engine from its start");
        return new Referee(Panel.of(engine, feed, 1));
    }

    /**
     * Checks a command that the engine has just applied. Pass every command in order, except those for which
     * {@code submit} threw.
     *
     * @param events the events of this command alone
     * @param feed the feed messages of this command alone
     * @throws InvariantViolation if an invariant is broken
     */
    public void check(Command command, List<? extends Event> events, List<? extends FeedMessage> feed, Engine engine) {
        judge(() -> panel.judge(new Step(command, events, feed, engine)));
    }

    /**
     * Compares every order and level with the engine's views. {@link #check} does that too, but with more than 100 open
     * orders not after every command, so call this after the last.
     *
     * @throws InvariantViolation if an invariant is broken
     */
    public void finish(Engine engine) {
        judge(() -> panel.audit(engine));
    }

    private void judge(Runnable judgement) {
        checkState(!violated, "a referee cannot go on after a violation");
        try {
            judgement.run();
        } catch (Breach breach) {
            violated = true;
            throw new InvariantViolation(breach);
        }
    }
}
