package org.nacre.scenario;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nacre.engine.Engine;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.Trade;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.Quote;
import org.nacre.scenario.Expectation.Fill;
import org.nacre.scenario.Expectation.OrderField;
import org.nacre.scenario.Expectation.Route;

/** Follows a story's events, and says of each expectation whether it holds. */
final class Judge {
    private final OrderNames names;
    private final Ledger ledger = new Ledger();
    private final List<Fill> fills = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private Optional<Reason> refusal = Optional.empty();

    Judge(OrderNames names) {
        this.names = names;
    }

    void note(Command command, List<Event> events) {
        if (command instanceof NewOrder || command instanceof Cancel || command instanceof Replace) {
            refusal = Optional.empty();
        }
        for (Event event : events) {
            ledger.note(event);
            if (event instanceof Trade trade) {
                fills.add(new Fill(
                        names.name(trade.buyOrderId()),
                        names.name(trade.sellOrderId()),
                        trade.quantity(),
                        trade.price()));
            } else if (event instanceof OrderRouted route) {
                routes.add(new Route(
                        names.name(route.orderId()), route.quantity(), route.destination(), route.isRetail()));
            } else if (event instanceof OrderRejected || event instanceof ChangeRefused) {
                refusal = Optional.of(event.reason());
            }
        }
    }

    /** What was expected and what happened, if they differ. */
    Optional<String> check(Expectation expectation, Engine engine) {
        if (expectation instanceof Expectation.Trades trades) {
            return compare("trades", list(trades.fills(), ", "), drain(fills));
        } else if (expectation instanceof Expectation.Routes expected) {
            return compare("routes", list(expected.routes(), ", "), drain(routes));
        } else if (expectation instanceof Expectation.Order order) {
            return order(order, engine);
        } else if (expectation instanceof Expectation.Ranking ranking) {
            return ranking(ranking, engine.market(ranking.symbol()));
        } else if (expectation instanceof Expectation.Best best) {
            return best(best, engine.market(best.symbol()));
        } else if (expectation instanceof Expectation.Refused refused) {
            return compare(
                    "refused",
                    refused.reason().code(),
                    refusal.map(Reason::code).orElse("no refusal"));
        }
        Expectation.InPhase phase = (Expectation.InPhase) expectation;
        return compare(
                "phase",
                Words.of(phase.phase()),
                Words.of(engine.market(phase.symbol()).phase()));
    }

    private Optional<String> order(Expectation.Order expected, Engine engine) {
        Optional<Expectation.Order> actual =
                names.find(expected.name()).flatMap(id -> ledger.standing(expected.name(), id, engine));
        Set<OrderField> asked = expected.fields().keySet();
        boolean holds = actual.filter(order -> order.status() == expected.status()
                        && (expected.reason().isEmpty() || expected.reason().equals(order.reason()))
                        && order.fields()
                                .entrySet()
                                .containsAll(expected.fields().entrySet()))
                .isPresent();
        return holds
                ? Optional.empty()
                : failure(
                        "order " + Words.quote(expected.name()),
                        describe(expected, asked),
                        actual.map(order -> describe(order, asked)).orElse("no order with this id"));
    }

    private static String describe(Expectation.Order order, Set<OrderField> fields) {
        return Words.of(order.status())
                + order.reason().map(reason -> " " + reason).orElse("")
                + fields.stream()
                        .map(field ->
                                " " + Words.of(field) + "=" + order.fields().get(field))
                        .collect(Collectors.joining());
    }

    private Optional<String> ranking(Expectation.Ranking expected, MarketView market) {
        List<String> actual = market.ranked(expected.side()).stream()
                .filter(entry -> entry.kind() != BookEntry.Kind.RESERVE)
                .map(entry -> names.quoted(entry.orderId()))
                .toList();
        return compare(
                expected.side() == Side.BUY ? "bids" : "offers",
                list(Lists.transform(expected.names(), Words::quote), " "),
                list(actual, " "));
    }

    private static Optional<String> best(Expectation.Best expected, MarketView market) {
        Quote actual = expected.national() ? market.nbbo() : market.quote();
        return expected.bid().describes(QuoteSide.of(actual.bid()))
                        && expected.offer().describes(QuoteSide.of(actual.offer()))
                ? Optional.empty()
                : failure(
                        expected.national() ? "nbbo" : "quote",
                        expected.bid() + " x " + expected.offer(),
                        QuoteSide.both(actual));
    }

    private static String drain(List<?> since) {
        String all = list(since, ", ");
        since.clear();
        return all;
    }

    private static String list(List<?> items, String separator) {
        return items.isEmpty() ? "none" : items.stream().map(Object::toString).collect(Collectors.joining(separator));
    }

    private static Optional<String> compare(String what, String expected, String actual) {
        return expected.equals(actual) ? Optional.empty() : failure(what, expected, actual);
    }

    private static Optional<String> failure(String what, String expected, String actual) {
        return Optional.of("expected " + what + " " + expected + ", but got " + actual);
    }
}
