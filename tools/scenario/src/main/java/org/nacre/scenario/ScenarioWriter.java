package org.nacre.scenario;

import static com.google.common.base.Preconditions.checkArgument;
import static org.nacre.scenario.Words.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.ForceOpen;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.command.ShortSaleRestriction;

/**
 * Writes a day as lines that {@link ScenarioParser} reads back to equal values: first the {@link #setUp}, then each
 * command. It keeps track of the current symbol, so every line that it returns must be used, in order.
 */
public final class ScenarioWriter {
    private final LongFunction<String> names;
    private final Set<String> declared = new HashSet<>();
    private Optional<String> current = Optional.empty();

    /** Starts a scenario that calls orders so. A name may be any text, but no two ids may share one. */
    public ScenarioWriter(LongFunction<String> names) {
        this.names = names;
    }

    /** Returns a writer that goes on where this parser stands, to append to a scenario whose day has started. */
    public static ScenarioWriter after(ScenarioParser parser, LongFunction<String> names) {
        checkArgument(parser.isStarted(), "the day has not started");
        ScenarioWriter writer = new ScenarioWriter(names);
        writer.declared.addAll(parser.symbols());
        writer.current = parser.currentSymbol();
        return writer;
    }

    /** Returns the lines that start the day. They leave out what is standard, and the last is an {@code at}. */
    public List<String> setUp(SetUp setUp) {
        List<String> lines = new ArrayList<>(SetUpLines.rulebook(setUp.rulebook()));
        setUp.ports().forEach(port -> lines.add(SetUpLines.port(port)));
        setUp.limits().forEach(limits -> lines.add(SetUpLines.limits(limits)));
        setUp.instruments().forEach(instrument -> lines.add(declare(instrument)));
        lines.add("at " + setUp.start());
        return List.copyOf(lines);
    }

    /**
     * Returns a command's line, after a {@code symbol} line if it needs one.
     *
     * @throws IllegalArgumentException for what an engine refuses and the language cannot say: a symbol declared twice,
     *     or a market command for one that is not declared
     */
    public List<String> lines(Command command) {
        if (command instanceof NewOrder order) {
            return declared.contains(order.symbol())
                    ? in(order.symbol(), order(order))
                    : List.of(order(order) + " symbol=" + quote(order.symbol()));
        }
        if (command instanceof MarketCommand market) {
            checkArgument(declared.contains(market.symbol()), "the symbol %s is not declared", market.symbol());
            return in(market.symbol(), market(market));
        }
        return List.of(other(command));
    }

    /** Returns a command as one line that needs no line before it, since it names its own symbol. */
    public static String standAlone(Command command, LongFunction<String> names) {
        ScenarioWriter writer = new ScenarioWriter(names);
        if (command instanceof NewOrder order) {
            return writer.order(order) + " symbol=" + quote(order.symbol());
        }
        return command instanceof MarketCommand market
                ? market(market) + " symbol=" + quote(market.symbol())
                : writer.other(command);
    }

    private List<String> in(String symbol, String line) {
        boolean same = current.equals(Optional.of(symbol));
        current = Optional.of(symbol);
        return same ? List.of(line) : List.of("symbol " + quote(symbol), line);
    }

    private String declare(Instrument instrument) {
        checkArgument(declared.add(instrument.symbol()), "the symbol %s is already declared", instrument.symbol());
        current = Optional.of(instrument.symbol());
        return SetUpLines.symbol(instrument);
    }

    private String order(NewOrder order) {
        String words = order.instructions().toString();
        // The group comes last, and is the only free text among the instructions.
        Optional<String> group = order.instructions().selfTradePrevention().flatMap(SelfTradePrevention::group);
        if (group.isPresent()) {
            words = words.substring(0, words.length() - group.get().length()) + quote(group.get());
        }
        return Words.of(order.side()) + " " + name(order.id()) + " " + order.quantity() + " @ "
                + order.price().map(Price::toString).orElse("market")
                + (words.isEmpty() ? "" : " " + words)
                + (order.port().equals(Port.DEFAULT_NAME) ? "" : " port=" + quote(order.port()));
    }

    private static String market(MarketCommand command) {
        if (command instanceof AwayQuote away) {
            return "away " + new QuoteSide(away.bid(), away.bidSize()) + " x "
                    + new QuoteSide(away.offer(), away.offerSize());
        } else if (command instanceof LastSale sale) {
            return "sale " + sale.price();
        } else if (command instanceof Bands bands) {
            return "bands " + bands.lower() + " " + bands.upper();
        } else if (command instanceof Halt halt) {
            return "halt" + (halt.isRegulatory() ? "" : " operational") + (halt.isCloseHeld() ? "" : " no-close");
        } else if (command instanceof ShortSaleRestriction restriction) {
            return "short-restriction " + (restriction.isOn() ? "on" : "off");
        } else if (command instanceof Resume) {
            return "resume";
        } else if (command instanceof ForceOpen) {
            return "open";
        }
        throw unknown(command);
    }

    private String other(Command command) {
        if (command instanceof Cancel cancel) {
            return "cancel " + name(cancel.orderId());
        } else if (command instanceof Replace replace) {
            return "replace " + name(replace.orderId())
                    + (replace.quantity().isPresent()
                            ? " qty=" + replace.quantity().getAsLong()
                            : "")
                    + replace.price().map(price -> " price=" + price).orElse("");
        } else if (command instanceof MoveClock move) {
            return "at " + move.time();
        } else if (command instanceof AwayFill fill) {
            return "away-fill " + name(fill.orderId()) + " " + fill.quantity() + " @ " + fill.price();
        } else if (command instanceof AwayReturn back) {
            return "away-return " + name(back.orderId());
        } else if (command instanceof AddInstrument add) {
            return declare(add.instrument());
        } else if (command instanceof SetPort set) {
            return SetUpLines.port(set.port());
        } else if (command instanceof SetMemberLimits set) {
            return SetUpLines.limits(set.limits());
        } else if (command instanceof MassCancel mass) {
            return massCancel(quote(mass.mpid()), mass.action());
        } else if (command instanceof Level3Halt) {
            return "halt level3";
        }
        throw unknown(command);
    }

    private static String massCancel(String mpid, MassCancel.Action action) {
        return switch (action) {
            case CANCEL -> "mass-cancel " + mpid;
            case CANCEL_AND_BLOCK -> "mass-cancel " + mpid + " block";
            case BLOCK -> "block " + mpid;
            case UNBLOCK -> "unblock " + mpid;
        };
    }

    private String name(long id) {
        return quote(names.apply(id));
    }

    private static IllegalArgumentException unknown(Command command) {
        return new IllegalArgumentException("the scenario language has no statement for " + command);
    }
}
