package org.nacre.testkit.check;

import static java.lang.Math.max;

import java.util.List;
import org.nacre.engine.Engine;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.testkit.shadow.Settling;
import org.nacre.testkit.shadow.Shadow;

/** Keeps the shadow in step with an engine, and puts each event and command before the checkers. */
public final class Panel {
    /** Up to so many open orders and symbols, whole books are compared after every command. */
    static final int SMALL = 100;

    /** Beyond that, each command pays for comparing so many of them. */
    private static final int AUDITED_PER_COMMAND = 8;

    private final Shadow shadow;
    private final List<Checker> checkers;
    private final int auditEvery;
    private long commandsSinceAudit;

    /**
     * Starts with every checker. The more particular come first, so that a fault is reported under its own name.
     *
     * @param auditEvery the fewest commands from one comparison of whole books and states to the next
     */
    public static Panel of(Engine engine, List<? extends FeedMessage> feed, int auditEvery) {
        return new Panel(
                engine,
                auditEvery,
                List.of(
                        new EventsExplainThemselves(),
                        new SharesConserved(),
                        new TradesOnlyWhenOpen(),
                        new TradesWithinLimits(),
                        new PostOnlyTakesWhenItPays(),
                        new MinimumsRespected(),
                        new MembersProtected(),
                        new NoDisplayedLock(),
                        new NothingWorksThrough(),
                        new PriceTimePriority(),
                        new BookSettled(),
                        new FeedRebuildsBook(feed),
                        new TradesBooked(engine),
                        new RefusalChangesNothing(engine),
                        new Deterministic(engine)));
    }

    Panel(Engine engine, int auditEvery, List<Checker> checkers) {
        this.auditEvery = auditEvery;
        this.checkers = checkers;
        shadow = new Shadow(engine.rulebook(), engine.time());
        engine.ports().forEach(port -> shadow.begin(SetPort.of(port)));
        for (String symbol : engine.symbols()) {
            shadow.begin(AddInstrument.of(engine.market(symbol).instrument()));
        }
    }

    public void judge(Step step) {
        shadow.begin(step.command());
        checkers.forEach(checker -> checker.begin(step.command()));
        for (Event event : step.events()) {
            Settling.Due taker = shadow.prepare(event);
            if (taker != null) {
                checkers.forEach(checker -> checker.judge(taker, shadow));
                shadow.beginWalk(taker);
            }
            for (Checker checker : checkers) {
                checker.judge(event, shadow);
            }
            shadow.apply(event);
        }
        for (Checker checker : checkers) {
            checker.judge(step, shadow);
        }
        int size = shadow.orders.size() + shadow.markets.size();
        if (++commandsSinceAudit >= max(auditEvery, size <= SMALL ? 1 : size / AUDITED_PER_COMMAND)) {
            audit(step.engine());
        }
    }

    public void audit(Engine engine) {
        commandsSinceAudit = 0;
        for (Checker checker : checkers) {
            checker.audit(engine, shadow);
        }
    }
}
