package org.nacre.scenario;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.AddInstrument;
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
import org.nacre.model.command.Resume;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;

/**
 * Reads a scenario line by line, in no more memory than its symbols, ports and the caller's order names take.
 *
 * <p>Until the day starts, lines only add to the {@link #setUp}. The first {@code at} starts it, or else the first
 * command, at 10:00. From then on {@code at}, a new {@code symbol}, {@code port} and {@code limits} are commands too. A
 * bad line changes nothing, so a console can go on after one. What only the engine can know, such as that a clock runs
 * back or that no shares are away, is left for it to refuse.
 */
public final class ScenarioParser {
    private static final List<String> STATEMENTS = List.of(
            "buy",
            "sell",
            "replace",
            "cancel",
            "expect",
            "symbol",
            "rules",
            "fees",
            "defaults",
            "hours",
            "port",
            "limits",
            "at",
            "away",
            "sale",
            "bands",
            "halt",
            "resume",
            "open",
            "short-restriction",
            "away-fill",
            "away-return",
            "mass-cancel",
            "block",
            "unblock");

    private static final String BAD_WITH_PASSWORD = "the password or a setting after it is bad, and is not shown here:"
            + " write password=\"...\" in quotes, last on the line";

    private static final Rulebook STANDARD = Rulebook.standard();

    private final String file;
    private final ToLongFunction<String> ids;
    private final Map<String, Instrument> declared = new HashMap<>();
    private final List<Instrument> instruments = new ArrayList<>();
    private final Map<String, Port> ports = new LinkedHashMap<>();
    private final Set<String> mpids = new LinkedHashSet<>(List.of(Port.DEFAULT_NAME));
    private final List<MemberLimits> limits = new ArrayList<>();
    private Rulebook rulebook = STANDARD;
    private LocalTime start = LocalTime.of(10, 0);
    private String noSymbol = "no symbol is declared yet: start with a line such as 'symbol XYZ'";
    private boolean started;
    private Optional<String> current = Optional.empty();

    /**
     * Starts a scenario.
     *
     * @param file what messages call it
     * @param ids gives the id of an order's name, as {@link OrderNames#id} does. If it throws {@link
     *     IllegalArgumentException}, the line is bad.
     */
    public ScenarioParser(String file, ToLongFunction<String> ids) {
        this.file = file;
        this.ids = ids;
    }

    /**
     * Reads a line that {@link ScenarioWriter#standAlone} wrote. A blank line or a comment is no command.
     *
     * @throws IllegalArgumentException if the line is bad, or is no command
     */
    public static Optional<Command> standAlone(String line, ToLongFunction<String> ids) {
        ScenarioParser parser = new ScenarioParser("", ids);
        parser.started = true;
        parser.noSymbol = "the line must name its symbol: end it with symbol=XYZ";
        try {
            return parser.parse(0, line)
                    .map(statement -> statement
                            .command()
                            .orElseThrow(() -> new IllegalArgumentException("an expectation is not a command")));
        } catch (BadInputException bad) {
            throw new IllegalArgumentException(bad.problem(), bad);
        }
    }

    /** Returns whether the day has started, so that the set-up is final. */
    public boolean isStarted() {
        return started;
    }

    /** Returns the set-up so far. */
    public SetUp setUp() {
        return new SetUp(rulebook, start, instruments, List.copyOf(ports.values()), limits);
    }

    /**
     * Reads the next line. A blank line or a comment is no statement.
     *
     * @throws BadInputException if the line is bad
     */
    public Optional<Statement> parse(long lineNumber, String text) {
        Cursor line = new Cursor(text);
        if (!line.hasMore()) {
            return Optional.empty();
        }
        Optional<Login> login = Optional.empty();
        try {
            String keyword = line.keyword("a statement", STATEMENTS);
            Optional<Expectation> expectation = Optional.empty();
            Optional<Command> command = Optional.empty();

            if (keyword.equals("expect")) {
                expectation = Optional.of(ExpectationSyntax.read(line, this::symbol));
            } else if (keyword.equals("port")) {
                login = Optional.of(SetUpSyntax.port(line));
                command = port(login.get().port());
            } else {
                command = act(keyword, line);
            }
            line.end();
            started |= command.isPresent();
            Optional<String> about =
                    command.orElse(null) instanceof MarketCommand news ? Optional.of(news.symbol()) : current;
            return Optional.of(new Statement(
                    lineNumber, keyword, line.said(), line.comment(), about, command, expectation, login));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    file,
                    lineNumber,
                    line.hasSecret() && login.isEmpty() ? BAD_WITH_PASSWORD : String.valueOf(e.getMessage()));
        }
    }

    Set<String> symbols() {
        return declared.keySet();
    }

    Optional<String> currentSymbol() {
        return current;
    }

    private Optional<Command> act(String keyword, Cursor line) {
        return switch (keyword) {
            case "rules" -> amend(keyword, SetUpSyntax.rules(line, rulebook));
            case "fees" -> amend(keyword, SetUpSyntax.fees(line, rulebook));
            case "defaults" -> amend(keyword, SetUpSyntax.defaults(line, rulebook));
            case "hours" -> amend(keyword, SetUpSyntax.hours(line, rulebook));
            case "symbol" -> declare(line);

            case "limits" -> limit(SetUpSyntax.limits(line));
            case "at" -> at(line);
            default -> Optional.of(command(keyword, line));
        };
    }

    private Command command(String keyword, Cursor line) {
        return switch (keyword) {
            case "buy" -> new OrderSyntax(line, ids).newOrder(Side.BUY, this::symbol);
            case "sell" -> new OrderSyntax(line, ids).newOrder(Side.SELL, this::symbol);
            case "replace" -> new OrderSyntax(line, ids).replace();
            case "cancel" -> Cancel.of(new OrderSyntax(line, ids).id());
            case "away-fill" -> new OrderSyntax(line, ids).awayFill();
            case "away-return" -> AwayReturn.of(new OrderSyntax(line, ids).id());
            case "away" -> away(QuoteSide.readBoth(line), symbol(line));
            case "sale" -> {
                Price price = Values.price(line.word("a price"));
                yield LastSale.of(symbol(line), price);
            }
            case "bands" -> {
                Price lower = Values.price(line.word("the lower band"));
                Price upper = Values.price(line.word("the upper band"));
                yield Bands.of(symbol(line), lower, upper);
            }
            case "halt" -> halt(line);
            case "resume" -> Resume.of(symbol(line));
            case "open" -> ForceOpen.of(symbol(line));
            case "short-restriction" -> {
                String state = line.keyword("a state of the restriction", List.of("on", "off"));
                yield ShortSaleRestriction.of(symbol(line), state.equals("on"));
            }
            case "block" -> MassCancel.of(line.word("an MPID"), MassCancel.Action.BLOCK);
            case "unblock" -> MassCancel.of(line.word("an MPID"), MassCancel.Action.UNBLOCK);
            default ->
                MassCancel.of(
                        line.word("an MPID"),
                        line.settings(
                                "a part of a mass cancel",
                                List.of("block"),
                                MassCancel.Action.CANCEL,
                                (plain, key) -> MassCancel.Action.CANCEL_AND_BLOCK));
        };
    }

    private Optional<Command> amend(String keyword, Rulebook amended) {
        checkArgument(!started, "'%s' must come before the first 'at', market statement or order", keyword);
        rulebook = amended;
        return Optional.empty();
    }

    private Optional<Command> declare(Cursor line) {
        String symbol = line.word("a symbol");
        boolean bare = !line.hasMore();
        Instrument instrument = SetUpSyntax.instrument(line, symbol);
        Instrument before = declared.putIfAbsent(symbol, instrument);
        checkArgument(
                before == null || bare || before.equals(instrument),
                "%s is already declared with other settings; to switch back to it, give its name alone",
                Text.excerpt(symbol));
        current = Optional.of(symbol);
        return before == null
                ? nowOrAtStart(AddInstrument.of(instrument), () -> instruments.add(instrument))
                : Optional.empty();
    }

    private Optional<Command> port(Port port) {
        return nowOrAtStart(SetPort.of(port), () -> {
            checkArgument(
                    ports.putIfAbsent(port.name(), port) == null,
                    "the port %s is already declared",
                    Text.excerpt(port.name()));
            mpids.add(port.mpid());
        });
    }

    private Optional<Command> limit(MemberLimits given) {
        return nowOrAtStart(SetMemberLimits.of(given), () -> {
            if (!mpids.contains(given.mpid())) {
                throw new IllegalArgumentException("no port declared so far has the MPID " + Text.excerpt(given.mpid())
                        + Text.didYouMean(given.mpid(), mpids));
            }
            limits.add(given);
        });
    }

    private Optional<Command> at(Cursor line) {
        LocalTime time = Values.time(line.word("a time"));
        line.end();
        return nowOrAtStart(MoveClock.to(time), () -> {
            start = time;
            started = true;
        });
    }

    private Optional<Command> nowOrAtStart(Command command, Runnable addToSetUp) {
        if (started) {
            return Optional.of(command);
        }
        addToSetUp.run();
        return Optional.empty();
    }

    private static AwayQuote away(List<QuoteSide> sides, String symbol) {
        QuoteSide bid = sides.get(0);
        QuoteSide offer = sides.get(1);
        AwayQuote quote = AwayQuote.none(symbol);
        quote = bid.price().map(quote::withBid).orElse(quote);
        quote = offer.price().map(quote::withOffer).orElse(quote);
        quote = bid.size().isPresent() ? quote.withBidSize(bid.size().getAsLong()) : quote;
        return offer.size().isPresent() ? quote.withOfferSize(offer.size().getAsLong()) : quote;
    }

    private Command halt(Cursor line) {
        Set<String> given = new HashSet<>();
        while (line.hasMore() && !line.seesKey("symbol")) {
            given.add(line.keyword("a kind of halt", List.of("regulatory", "operational", "level3", "no-close")));
        }
        boolean noClose = given.remove("no-close");
        checkArgument(given.size() <= 1, "a halt is regulatory, operational or level3, not two of them");
        if (given.contains("level3")) {
            return Level3Halt.of();
        }
        String symbol = symbol(line);
        Halt halt = given.contains("operational") ? Halt.operational(symbol) : Halt.regulatory(symbol);
        return noClose ? halt.withoutClose() : halt;
    }

    private String symbol() {
        return current.orElseThrow(() -> new IllegalArgumentException(noSymbol));
    }

    /** The symbol of a market statement: the one that it names last on its line, or else the current one. */
    private String symbol(Cursor line) {
        return line.seesKey("symbol") ? line.valueOf(line.word("a key", "=")).word("a symbol") : symbol();
    }
}
