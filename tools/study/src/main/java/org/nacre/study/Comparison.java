package org.nacre.study;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nacre.model.Amendment;
import org.nacre.model.Rulebook;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.Trade;
import org.nacre.model.event.WalkStopped;
import org.nacre.scenario.Expectation.Fill;
import org.nacre.scenario.Facts;
import org.nacre.scenario.Json;
import org.nacre.scenario.Ladder;
import org.nacre.scenario.OrderNames;
import org.nacre.scenario.Player;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.Statement;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;

/**
 * One story under two rulebooks, side by side. They part where an order fares differently: another explanation of the
 * same outcome is no difference.
 */
public final class Comparison {
    private final OrderNames names;
    private final Telling with;
    private final Telling without;
    private final Columns columns;
    private final Ink ink;
    private final List<String> lines = new ArrayList<>();

    private Comparison(Scenario scenario, Set<Amendment> amendments, int width, Ink ink) {
        Rulebook own = scenario.setUp().rulebook();
        this.names = scenario.names();
        this.with =
                new Telling(scenario.withRulebook(amended(own, each -> own.has(each) || amendments.contains(each))));
        this.without =
                new Telling(scenario.withRulebook(amended(own, each -> own.has(each) && !amendments.contains(each))));
        this.columns = Columns.filling(width);
        this.ink = ink;
    }

    /**
     * Returns the report. The amendments are on in its left column and off in its right, whatever the scenario says.
     *
     * @throws BadInputException if a statement is bad under both rulebooks
     */
    public static List<String> of(Scenario scenario, Set<Amendment> amendments, int width, Ink ink) {
        Comparison comparison = new Comparison(scenario, amendments, width, ink);
        String named = amendments.stream().sorted().map(Amendment::toString).collect(Collectors.joining(", "));
        for (Statement statement : scenario.statements()) {
            if (statement.expectation().isEmpty()) {
                comparison.play(statement, named);
            }
        }
        if (comparison.lines.isEmpty()) {
            return List.of(
                    "No difference: nothing differs in " + Text.printable(scenario.file()) + " without " + named + ".");
        }
        comparison.trades();
        comparison.books();
        return comparison.lines;
    }

    private static Rulebook amended(Rulebook own, Predicate<Amendment> inForce) {
        Rulebook rulebook = Rulebook.standard()
                .withFees(own.fees())
                .withHours(own.hours())
                .withCollar(own.collar())
                .withProtection(own.protection());
        for (Amendment amendment : Amendment.values()) {
            rulebook = inForce.test(amendment) ? rulebook : rulebook.without(amendment);
        }
        return rulebook;
    }

    private void play(Statement statement, String named) {
        Outcome left = with.play(statement);
        Outcome right = without.play(statement);
        if (left.refusal().isPresent() && right.refusal().isPresent()) {
            throw left.refusal().get();
        }
        boolean same = left.facts().equals(right.facts());
        if (lines.isEmpty()) {
            if (same) {
                return;
            }
            lines.add("The stories part at line " + statement.line() + ".");
            lines.add("");
            columns.prose(List.of("with " + named), List.of("without " + named))
                    .forEach(line -> lines.add(ink.strong(line)));
        }
        lines.add("");
        lines.add(
                same
                        ? ink.faint(Narrator.numbered(statement) + "  (the same under both)")
                        : ink.strong(Narrator.numbered(statement)));
        if (!same) {
            lines.addAll(columns.prose(left.sentences(), right.sentences()));
        }
    }

    private void trades() {
        if (with.trades.equals(without.trades)) {
            section("The trades are the same.", List.of());
            return;
        }
        List<String> left = surplus(with.trades, without.trades);
        List<String> right = surplus(without.trades, with.trades);
        if (left.isEmpty() && right.isEmpty()) {
            section("The same trades, in another order", columns.prose(with.trades, without.trades));
        } else {
            section("Trades that differ", columns.prose(orElse(left, "none"), orElse(right, "none")));
        }
    }

    private void books() {
        int before = lines.size();
        for (String symbol : with.player.engine().symbols()) {
            List<String> left = Ladder.of(with.player.engine().market(symbol), names::quoted);
            List<String> right = Ladder.of(without.player.engine().market(symbol), names::quoted);
            if (!left.equals(right)) {
                section("Final book", columns.table(left, right));
            }
        }
        if (lines.size() == before) {
            section("The final books are the same.", List.of());
        }
    }

    private void section(String title, List<String> body) {
        lines.add("");
        lines.add(ink.strong(title));
        lines.addAll(body);
    }

    /** What the one has more often than the other, in its order. */
    private static List<String> surplus(List<String> one, List<String> other) {
        Multiset<String> unmatched = HashMultiset.create(other);
        List<String> surplus = new ArrayList<>();
        for (String item : one) {
            if (!unmatched.remove(item)) {
                surplus.add(item);
            }
        }
        return surplus;
    }

    private static List<String> orElse(List<String> items, String instead) {
        return items.isEmpty() ? List.of(instead) : items;
    }

    /** What one statement did under one rulebook. */
    private record Outcome(List<Json> facts, List<String> sentences, Optional<BadInputException> refusal) {}

    /** The story under one rulebook. */
    private static final class Telling {
        final Player player;
        final List<String> trades = new ArrayList<>();

        Telling(Scenario scenario) {
            player = new Player(scenario);
        }

        Outcome play(Statement statement) {
            OrderNames names = player.scenario().names();
            List<Event> events;
            try {
                events = Narrator.worthTelling(player.play(statement).events());
            } catch (BadInputException refusal) {
                // Such as a fill of shares that only the other rulebook routed.
                return new Outcome(List.of(), List.of("cannot happen: " + refusal.problem()), Optional.of(refusal));
            }
            List<Json> facts = new ArrayList<>();
            for (Event event : events) {
                if (event instanceof Trade trade) {
                    Fill fill = new Fill(
                            names.name(trade.buyOrderId()),
                            names.name(trade.sellOrderId()),
                            trade.quantity(),
                            trade.price());
                    trades.add("line " + statement.line() + ": " + fill);
                }
                if (!(event instanceof WalkStopped)) {
                    boolean ends = event instanceof OrderCancelled
                            || event instanceof OrderRejected
                            || event instanceof ChangeRefused;
                    facts.add(Facts.of(event, names::name).with("reason", ends ? event.reason() : ""));
                }
            }
            List<String> sentences = events.stream()
                    .map(event -> Narrator.sentence(event, names::quoted))
                    .toList();
            return new Outcome(facts, orElse(sentences, "nothing happens"), Optional.empty());
        }
    }
}
