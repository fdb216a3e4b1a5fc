package org.nacre.scenario;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nacre.model.Destination;
import org.nacre.model.Phase;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.scenario.Expectation.Fill;
import org.nacre.scenario.Expectation.OrderField;
import org.nacre.scenario.Expectation.OrderStatus;
import org.nacre.scenario.Expectation.Route;

/** Reads what follows {@code expect}. */
final class ExpectationSyntax {
    private static final List<String> KINDS =
            List.of("trades", "routes", "order", "bids", "offers", "quote", "nbbo", "refused", "phase");
    private static final List<String> REASONS =
            Reason.values().stream().map(Reason::code).toList();
    private static final List<String> FIELDS =
            Stream.of(OrderField.values()).map(Words::of).toList();

    private ExpectationSyntax() {}

    static Expectation read(Cursor line, Supplier<String> symbol) {
        String kind = line.keyword("something to expect", KINDS);
        return switch (kind) {
            case "trades" -> new Expectation.Trades(list(line, ExpectationSyntax::fill));
            case "routes" -> new Expectation.Routes(list(line, ExpectationSyntax::route));
            case "order" -> order(line);
            case "bids", "offers" ->
                new Expectation.Ranking(
                        symbol.get(),
                        kind.equals("bids") ? Side.BUY : Side.SELL,
                        list(line, rest -> rest.word("an order's id or 'none'", ",")));
            case "quote", "nbbo" -> {
                List<QuoteSide> sides = QuoteSide.readBoth(line);
                yield new Expectation.Best(symbol.get(), kind.equals("nbbo"), sides.get(0), sides.get(1));
            }
            case "refused" -> new Expectation.Refused(reason(line.word("a reason")));
            default -> new Expectation.InPhase(symbol.get(), line.constant("a phase", List.of(Phase.values())));
        };
    }

    private static <T> List<T> list(Cursor line, Function<Cursor, T> item) {
        if (line.skipLast("none")) {
            return List.of();
        }
        ImmutableList.Builder<T> items = ImmutableList.builder();
        do {
            items.add(item.apply(line));
        } while (line.skip(",") || line.hasMore());
        return items.build();
    }

    private static Fill fill(Cursor line) {
        String buy = line.word("a trade, as in B1/S1 100@10.00, or 'none'", "/");
        line.require("/", "between the buy's id and the sell's");
        String sell = line.word("the sell's id");
        long quantity = Values.count(line.word("a quantity", "@"));
        line.require("@", "between the quantity and the price");
        return new Fill(buy, sell, quantity, Values.price(line.numberInList("a price")));
    }

    private static Route route(Cursor line) {
        String name = line.word("a route, as in B1 100 ioc, or 'none'");
        long quantity = Values.count(line.word("a quantity"));
        Destination destination = line.constant("a destination", List.of(Destination.values()));
        boolean retail = line.hasMore() && !line.sees(",");
        if (retail) {
            line.keyword("a mark of a route", List.of("retail"));
        }
        return new Route(name, quantity, destination, retail);
    }

    private static Expectation order(Cursor line) {
        String name = line.word("an order's id");
        OrderStatus status = line.constant("a status", List.of(OrderStatus.values()));
        Optional<Reason> reason = Optional.empty();
        Map<OrderField, String> fields = new EnumMap<>(OrderField.class);
        while (line.hasMore()) {
            String word = line.word("a reason or a field", "=");
            if (reason.isEmpty() && !line.sees("=") && !FIELDS.contains(Ascii.toLowerCase(word))) {
                reason = Optional.of(reason(word));
            } else {
                String key = Cursor.keyword(word, "a field of an order", FIELDS);
                OrderField field = OrderField.valueOf(Ascii.toUpperCase(key));
                checkArgument(fields.put(field, value(field, line.valueOf(key))) == null, "'%s' is given twice", key);
            }
        }
        return new Expectation.Order(name, status, reason, Maps.immutableEnumMap(fields));
    }

    private static String value(OrderField field, Cursor line) {
        return switch (field) {
            case OPEN, FILLED, SHOWN -> Long.toString(Values.count(line.word("a quantity")));
            case WORKING, DISPLAY -> {
                String typed = line.word("a price or 'none'");
                yield Ascii.equalsIgnoreCase(typed, "none")
                        ? "none"
                        : Values.price(typed).toString();
            }
            case ATTRIBUTION ->
                line.keyword("an attribution", List.of("rtal", "none")).replace("rtal", "RTAL");
        };
    }

    private static Reason reason(String typed) {
        return Reason.values().get(REASONS.indexOf(Cursor.keyword(typed, "a reason", REASONS)));
    }
}
