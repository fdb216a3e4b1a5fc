package org.nacre.fix.orders;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.Timestamps;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.scenario.io.Text;

/**
 * Submits statements that a person wrote, in the venue file or at the console. They call an order by its ClOrdID, and
 * at the console also by its OrderID or its name in the journal. A parser takes its ids from here, and so tells this
 * class the name on the line in hand.
 */
public final class Statements implements ToLongFunction<String> {
    private static final CharMatcher PRINTABLE = CharMatcher.inRange(' ', '~');

    private final Gateway gateway;
    private final boolean console;
    private String name = "";

    private Statements(Gateway gateway, boolean console) {
        this.gateway = gateway;
        this.console = console;
    }

    public static Statements ofVenue(Gateway gateway) {
        return new Statements(gateway, false);
    }

    public static Statements ofOperator(Gateway gateway) {
        return new Statements(gateway, true);
    }

    /** Checks a name that must fit in a FIX field, whatever the client's character set. */
    public static void requirePlain(String name, String what) {
        checkArgument(
                !name.isEmpty() && name.length() <= 128 && PRINTABLE.matchesAllOf(name),
                "%s must be 1 to 128 ASCII characters to travel in FIX, not %s",
                what,
                Text.excerpt(name));
    }

    @Override
    public long applyAsLong(String written) {
        name = written;
        return 0;
    }

    /**
     * Submits the command of the line just parsed, and returns what happened, in words.
     *
     * @throws IllegalArgumentException with nothing changed, if it cannot be done
     */
    public List<String> submit(Command parsed) {
        Note note = new Note(console ? "operator" : "venue").with("time", Timestamps.now());
        if (parsed instanceof NewOrder) {
            note.with("id", name);
        }
        List<String> told = new ArrayList<>();
        gateway.submit(withId(parsed), note, event -> told.add(event.describe(gateway::name)));
        return told;
    }

    private Command withId(Command parsed) {
        if (parsed instanceof NewOrder order) {
            return enter(order);
        } else if (parsed instanceof Cancel) {
            return Cancel.of(openOrder());
        } else if (parsed instanceof AwayReturn) {
            return AwayReturn.of(openOrder());
        } else if (parsed instanceof AwayFill fill) {
            return AwayFill.of(openOrder(), fill.quantity(), fill.price());
        } else if (parsed instanceof Replace replace) {
            Replace plain = Replace.of(openOrder());
            Replace priced = replace.price().map(plain::withPrice).orElse(plain);
            return replace.quantity().isPresent()
                    ? priced.withQuantity(replace.quantity().getAsLong())
                    : priced;
        } else if (parsed instanceof AddInstrument add) {
            requirePlain(add.instrument().symbol(), "a symbol");
        }
        return parsed;
    }

    private NewOrder enter(NewOrder order) {
        requirePlain(name, "an order's id");
        requirePlain(order.symbol(), "a symbol");
        checkArgument(
                gateway.orders().find(order.port(), name).isEmpty(),
                "an open order is already called %s",
                Text.excerpt(name));
        long id = gateway.orders().nextId();
        return order.price()
                .map(limit -> NewOrder.limit(id, order.symbol(), order.side(), order.quantity(), limit))
                .orElseGet(() -> NewOrder.market(id, order.symbol(), order.side(), order.quantity()))
                .with(order.instructions())
                .withPort(order.port());
    }

    private long openOrder() {
        Orders orders = gateway.orders();
        List<String> found = Stream.concat(
                        orders.withClOrdId(name), console ? orders.withIdOrName(name) : Stream.empty())
                .map(order -> order.name)
                .distinct()
                .toList();
        checkArgument(!found.isEmpty(), "no open order is called %s", Text.excerpt(name));
        checkArgument(found.size() == 1, "%s could be any of %s: give one of those names", Text.excerpt(name), found);
        return Order.idIn(found.get(0));
    }
}
