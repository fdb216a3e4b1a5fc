package org.nacre.replay.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderRefilled;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderReplaced;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.run.Account;
import org.nacre.replay.internal.run.Observer;
import org.nacre.replay.internal.run.OwnFill;
import org.nacre.replay.internal.run.OwnScript.Timed;
import org.nacre.replay.internal.run.ReplayRule;

/** Tells the story of each order of a scenario: its place in the queue, its fills, and what they cost or earned. */
public final class Stories implements Observer {
    private final LongFunction<String> names;
    private final List<Story> all = new ArrayList<>();
    private final Map<Long, Story> latest = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private Clock clock = new Clock(LocalDate.EPOCH, 0);

    private static final class Story {
        final NewOrder order;
        final Timeline timeline = new Timeline();
        final Account account = new Account();
        long open;
        long ahead = -1;
        String end = "filled";

        Story(NewOrder order) {
            this.order = order;
            open = order.quantity();
        }

        void endAs(String how) {
            open = 0;
            end = how;
        }
    }

    /** Takes what to call the orders. */
    public Stories(LongFunction<String> names) {
        this.names = names;
    }

    /** Returns the stories, each after an empty line, and a word on the commands whose time never came. */
    public List<String> lines(List<Timed> unsent) {
        List<String> lines = new ArrayList<>();
        for (Story story : all) {
            lines.add("");
            lines.add(names.apply(story.order.id()) + ": " + story.order);
            story.timeline.lines().forEach(line -> lines.add("  " + line));
            lines.add("  " + (story.open > 0 ? story.open + " still open" : story.end) + totals(story.account));
        }
        if (!notes.isEmpty()) {
            lines.add("");
            lines.addAll(notes);
        }
        if (!unsent.isEmpty()) {
            lines.add("");
            lines.add("Not sent: " + Words.count(unsent.size(), "statement") + " from "
                    + Words.clock(unsent.get(0).time()) + " on, after the recording ends.");
        }
        return lines;
    }

    @Override
    public void start(String symbol, Clock runClock, Recording recording) {
        clock = runClock;
    }

    @Override
    public void event(OrderEvent event) {
        Story story = latest.get(event.orderId());
        if (event instanceof OrderAccepted accepted) {
            latest.put(event.orderId(), begin(accepted.order()));
        } else if (event instanceof OrderRejected rejected) {
            Story refused = begin(rejected.order());
            refused.timeline.fact(clock.stamp(), describe(event));
            refused.endAs("rejected");
        } else if (story == null) {
            notes.add(Words.clock(clock.stamp()) + "  " + describe(event));
        } else {
            update(story, event);
        }
    }

    @Override
    public void fill(OwnFill fill) {
        Story story = latest.get(fill.orderId());
        if (story != null) {
            story.open = fill.open();
            story.account.add(fill);
            story.timeline.fact(clock.stamp(), "filled " + fill.terms());
        }
    }

    @Override
    public void place(long id, Price price, long ahead, long open) {
        Story story = latest.get(id);
        if (story != null && story.ahead != ahead) {
            story.ahead = ahead;
            story.timeline.step(clock.stamp(), Words.count(ahead, "share") + " ahead at " + price);
        }
    }

    @Override
    public void note(long id, String text) {
        Story story = latest.get(id);
        if (story != null) {
            story.timeline.fact(clock.stamp(), text);
        }
    }

    private Story begin(NewOrder order) {
        Story story = new Story(order);
        all.add(story);
        return story;
    }

    private void update(Story story, OrderEvent event) {
        if (event instanceof OrderPriced) {
            story.ahead = -1;
        } else if (event instanceof OrderReplaced replaced) {
            story.open = replaced.open();
        } else if (event instanceof OrderDecremented decremented) {
            story.open = decremented.open();
        } else if (event instanceof OrderCancelled) {
            story.endAs("cancelled");
        }
        if (event instanceof OrderMoved || event instanceof OrderRefilled) {
            story.timeline.step(clock.stamp(), describe(event));
        } else {
            story.timeline.fact(clock.stamp(), describe(event));
        }
    }

    private String describe(OrderEvent event) {
        if (event.explanation() instanceof ReplayRule why) {
            return names.apply(event.orderId())
                    + (event instanceof OrderRejected ? " rejected: " : " unchanged: ")
                    + why.text();
        }
        return event.describe(names);
    }

    /** One order's fills are all on one side, so its position and proceeds give its shares and their value. */
    private static String totals(Account account) {
        long shares = Math.abs(account.position());
        if (shares == 0) {
            return ", no fills";
        }
        Price average =
                Price.of(account.proceeds().abs().divide(BigDecimal.valueOf(shares), 6, RoundingMode.HALF_EVEN));
        return "; " + Words.count(shares, "share") + " at an average of " + average + ", fees "
                + Words.dollars(account.fees()) + ", rebates " + Words.dollars(account.rebates());
    }
}
