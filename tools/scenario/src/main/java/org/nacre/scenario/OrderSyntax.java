package org.nacre.scenario;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.nacre.model.Instruction;
import org.nacre.model.Instructions;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Side;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.scenario.io.Text;

/** Reads the statements about one order. A name gets its id only once its line is known to be good. */
final class OrderSyntax {
    /** The instructions that are one word, such as {@code hidden} and {@code ioc}. */
    private static final Map<String, Instructions> FLAGS = Stream.of(Instruction.values())
            .flatMap(OrderSyntax::oneWordForms)
            .collect(ImmutableMap.toImmutableMap(Instructions::toString, Function.identity()));

    /** The instructions that take a value, such as {@code min=500}. */
    private static final Map<String, Instruction> KEYS = Stream.of(Instruction.values())
            .filter(kind -> oneWordForms(kind).findAny().isEmpty())
            .collect(ImmutableMap.toImmutableMap(Instruction::code, Function.identity()));

    private static final Set<String> WORDS = ImmutableSet.<String>builder()
            .addAll(FLAGS.keySet())
            .addAll(KEYS.keySet())
            .add("stp-level", "stp-group", "port", "symbol")
            .build();

    private final Cursor line;
    private final ToLongFunction<String> ids;
    private final String name;
    private Instructions instructions = Instructions.none();
    private Optional<SelfTradePrevention.Mode> mode = Optional.empty();
    private Optional<SelfTradePrevention.Scope> level = Optional.empty();
    private Optional<String> group = Optional.empty();
    private Optional<String> port = Optional.empty();
    private Optional<String> symbol = Optional.empty();

    OrderSyntax(Cursor line, ToLongFunction<String> ids) {
        this.line = line;
        this.ids = ids;
        this.name = line.word("an order's id");
    }

    NewOrder newOrder(Side side, Supplier<String> currentSymbol) {
        checkArgument(!line.sees("@"), "expected an id and a quantity before '@', as in: buy B1 100 @ 10.00");
        long quantity = Values.count(line.word("a quantity", "@"));
        line.require("@", "between the quantity and the price");
        Optional<Price> limit = limitOrMarket(line.word("a price or 'market'"));
        while (line.hasMore()) {
            instruction(line.keyword("an instruction", WORDS));
        }
        mode.map(SelfTradePrevention::of)
                .map(prevention -> level.map(prevention::withLevel).orElse(prevention))
                .map(prevention -> group.map(prevention::withGroup).orElse(prevention))
                .ifPresent(prevention -> add(Instructions.preventSelfTrade(prevention)));
        String traded = symbol.orElseGet(currentSymbol);
        long id = id();
        NewOrder order = limit.map(price -> NewOrder.limit(id, traded, side, quantity, price))
                .orElseGet(() -> NewOrder.market(id, traded, side, quantity));
        return order.with(instructions).withPort(port.orElse(Port.DEFAULT_NAME));
    }

    Replace replace() {
        Map<String, String> given = line.values("a part of a replace", List.of("qty", "price"), Function.identity());
        Optional<Long> quantity = Optional.ofNullable(given.get("qty")).map(Values::count);
        Optional<Price> price = Optional.ofNullable(given.get("price")).map(Values::limit);
        Replace plain = Replace.of(id());
        Replace sized = quantity.map(plain::withQuantity).orElse(plain);
        return price.map(sized::withPrice).orElse(sized);
    }

    AwayFill awayFill() {
        long quantity = Values.count(line.word("a quantity", "@"));
        line.require("@", "between the quantity and the price");
        AwayFill checked = AwayFill.of(0, quantity, Values.price(line.word("a price")));
        return AwayFill.of(id(), checked.quantity(), checked.price());
    }

    /** Ends the line, and returns the order's id. */
    long id() {
        line.end();
        return ids.applyAsLong(name);
    }

    private static Optional<Price> limitOrMarket(String typed) {
        if (typed.isEmpty() || !Character.isLetter(typed.charAt(0))) {
            return Optional.of(Values.limit(typed));
        }
        checkArgument(
                Ascii.equalsIgnoreCase(typed, "market"),
                "%s is not a price or 'market'%s",
                Text.excerpt(typed),
                Text.didYouMean(typed, List.of("market")));
        return Optional.empty();
    }

    private void instruction(String key) {
        Instructions flag = FLAGS.get(key);
        if (flag != null) {
            checkArgument(!line.sees("="), "'%s' takes no value", key);
            add(flag);
            return;
        }
        line.valueOf(key);
        switch (key) {
            case "stp" ->
                mode = once(key, mode, line.constant("a self-trade mode", List.of(SelfTradePrevention.Mode.values())));
            case "stp-level" ->
                level = once(
                        key, level, line.constant("a self-trade level", List.of(SelfTradePrevention.Scope.values())));
            case "stp-group" -> group = once(key, group, line.word("a group"));
            case "port" -> port = once(key, port, line.word("a port's name"));
            case "symbol" -> symbol = once(key, symbol, line.word("a symbol"));
            default -> {
                Instruction kind = requireNonNull(KEYS.get(key));
                add(kind.of(value(key, kind.type())));
            }
        }
    }

    private Object value(String key, Class<?> type) {
        String what = "a value for '" + key + "'";
        if (type == Long.class) {
            return Values.count(line.word(what));
        } else if (type == Price.class) {
            return Values.price(line.word(what));
        } else if (type == Boolean.class) {
            return line.keyword(what, List.of("yes", "no")).equals("yes");
        }
        return type == PriceProtection.class
                ? Values.protection(line)
                : line.constant(
                        what,
                        Stream.of(type.getEnumConstants())
                                .map(each -> (Enum<?>) each)
                                .toList());
    }

    private static Stream<Instructions> oneWordForms(Instruction kind) {
        Stream<?> values = kind.type().isEnum()
                ? Stream.of(kind.type().getEnumConstants())
                : Stream.of(true).limit(kind.isFlag() ? 1 : 0);
        return values.map(kind::of).filter(form -> !form.toString().contains("="));
    }

    private void add(Instructions more) {
        instructions = instructions.and(more);
    }

    private static <T> Optional<T> once(String key, Optional<T> before, T value) {
        checkArgument(before.map(value::equals).orElse(true), "an order cannot have two values for '%s'", key);
        return Optional.of(value);
    }
}
