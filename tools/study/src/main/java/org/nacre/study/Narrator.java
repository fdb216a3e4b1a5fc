package org.nacre.study;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.LongFunction;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.Trade;
import org.nacre.model.view.MarketView;
import org.nacre.scenario.Ladder;
import org.nacre.scenario.Player;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Step;
import org.nacre.scenario.io.Text;

/** Tells a story in words: each statement, what came of it and why, and the books at the end. */
public final class Narrator implements Audience {
    private static final String INDENT = " ".repeat(8);
    private static final int FEW_SYMBOLS = 10;

    private final Player player;
    private final PrintWriter out;
    private final Ink ink;
    private final boolean withFeed;

    /** Tells this player's story, with or without the public feed. */
    public Narrator(Player player, PrintWriter out, Ink ink, boolean withFeed) {
        this.player = player;
        this.out = out;
        this.ink = ink;
        this.withFeed = withFeed;
    }

    @Override
    public void after(Step step) {
        Statement statement = step.statement();
        if (statement.expectation().isEmpty()) {
            out.println(ink.strong(numbered(statement)));
        } else {
            out.println(ink.faint(numbered(statement)) + "  "
                    + (step.failure().isEmpty() ? ink.good("ok") : ink.bad("FAILED")));
        }
        for (Event event : worthTelling(step.events())) {
            String sentence = sentence(event, player.scenario().names()::quoted);
            out.println(INDENT + (event instanceof Trade ? ink.good(sentence) : sentence));
        }
        if (withFeed) {
            step.feed()
                    .forEach(message -> out.println(INDENT + ink.faint("feed " + Text.printable(message.toString()))));
        }
    }

    @Override
    public void end() {
        List<String> symbols = player.engine().symbols();
        for (String symbol : symbols) {
            MarketView market = player.engine().market(symbol);
            if (symbols.size() <= FEW_SYMBOLS || !market.orders().isEmpty()) {
                out.println();
                Ladder.of(market, player.scenario().names()::quoted).forEach(out::println);
            }
        }
        out.println();
    }

    static String numbered(Statement statement) {
        return Strings.padStart(Long.toString(statement.line()), 4, ' ') + "  " + text(statement);
    }

    static String text(Statement statement) {
        return Text.printable(statement.text().replace('\t', ' '));
    }

    /** An acceptance only repeats the statement, and what becomes of the order always follows it. */
    static List<Event> worthTelling(List<Event> events) {
        return events.stream()
                .filter(event -> !(event instanceof OrderAccepted))
                .toList();
    }

    static String sentence(Event event, LongFunction<String> names) {
        return Text.printable(event.describe(names));
    }
}
