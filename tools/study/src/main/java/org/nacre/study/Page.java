package org.nacre.study;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.nacre.engine.Engine;
import org.nacre.model.Phase;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Command;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.Trade;
import org.nacre.model.view.OrderView;
import org.nacre.scenario.Facts;
import org.nacre.scenario.Json;
import org.nacre.scenario.Player;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Step;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;

/**
 * Writes one self-contained HTML page that steps through a story. The story goes in as JSON, a line at a time, and the
 * page's script draws it. The script holds no rule, and puts a user's words on the page only as text.
 */
public final class Page implements Audience {
    /** The most statements on a page, not counting expectations. */
    public static final int MAX_STEPS = 5_000;

    /** The most characters of story in a page. */
    public static final int MAX_CHARACTERS = 50_000_000;

    /** On a page of part of a day, the most events and feed messages in one step. The close can end a million orders. */
    private static final int MAX_IN_A_STEP = 200;

    private final PageSource source;
    private final String file;
    private final boolean partial;
    private final Optional<String> followed;
    private final Consumer<String> out;
    private final Map<String, Scene> scenes = new HashMap<>();
    private final String closing;
    private Optional<Json> collar = Optional.empty();
    private long written;

    /**
     * Starts the page of this player's whole story.
     *
     * @throws BadInputException if the story has too many steps
     */
    public Page(Player player, Consumer<String> out) {
        this(
                sourceOf(player),
                fitting(player.scenario()).file(),
                player.scenario().remarks(),
                Optional.empty(),
                Optional.empty(),
                out);
    }

    private Page(
            PageSource source,
            String file,
            Map<Long, String> remarks,
            Optional<String> part,
            Optional<String> followed,
            Consumer<String> out) {
        this.source = source;
        this.file = file;
        this.followed = followed;
        this.out = out;
        partial = part.isPresent();
        List<String> halves = Splitter.on("{{story}}")
                .splitToList(resource("page.html")
                        .replace("{{style}}", resource("page.css"))
                        .replace("{{script}}", resource("story.js") + resource("page.js")));
        closing = halves.get(1);
        out.accept(halves.get(0));
        write(
                "[",
                Json.object()
                        .with("file", file.replaceFirst(".*[/\\\\]", ""))
                        .with("part", part.map(Text::printable))
                        .with("remarks", remarks),
                0);
    }

    /**
     * Starts the page of part of a day. The caller plays every statement, and calls either {@link #before} and {@link
     * #after} or {@link #skip} for each. To keep to {@link #MAX_STEPS} is its business.
     *
     * @param part says which part, under the file's name
     * @param followed the name of the order whose story this is, if it is one order's
     */
    public static Page ofPart(
            PageSource source, String file, String part, Optional<String> followed, Consumer<String> out) {
        return new Page(source, file, Map.of(), Optional.of(part), followed, out);
    }

    /** Returns the ids of the orders that an event is about. */
    public static List<Long> ordersIn(Event event) {
        if (event instanceof Trade trade) {
            return List.of(trade.buyOrderId(), trade.sellOrderId());
        }
        return event instanceof OrderEvent about ? List.of(about.orderId()) : List.of();
    }

    /** A statement has been played that is not on this page. */
    public void skip(Statement statement) {
        declare(statement);
    }

    /** Lists a line that is only a comment. */
    public void remark(long line, String comment) {
        write(",\n", Json.object().with("line", line).with("remark", comment), line);
    }

    /** A collar is fixed from the reference before the order trades, so it must be asked for now. */
    @Override
    public void before(Statement statement) {
        collar = statement
                .command()
                .flatMap(this::incoming)
                .filter(order -> scenes.containsKey(order.symbol()))
                .filter(order -> source.engine().market(order.symbol()).phase() == Phase.CONTINUOUS)
                .flatMap(order -> source.engine()
                        .market(order.symbol())
                        .collar(order)
                        .map(price -> Json.object()
                                .with("symbol", order.symbol())
                                .with("name", name(order.id()))
                                .with("side", order.side())
                                .with("price", price)));
    }

    @Override
    public void after(Step step) {
        Statement statement = step.statement();
        Json line = Json.object()
                .with("line", statement.line())
                .with("text", Narrator.text(statement))
                .with("comment", statement.comment());
        int most = partial ? MAX_IN_A_STEP : Integer.MAX_VALUE;
        line.with(
                "feed",
                step.feed().stream()
                        .limit(most)
                        .map(message -> Facts.of(message).with("text", message))
                        .toList());
        if (statement.expectation().isPresent()) {
            write(",\n", line.with("expects", true).with("failure", step.failure()), statement.line());
            return;
        }
        declare(statement);
        List<Event> all = Narrator.worthTelling(step.events());
        List<Event> own = all.stream().filter(this::isFollowed).toList();
        List<Event> told = (all.size() > most && !own.isEmpty() ? own : all)
                .stream().limit(most).toList();
        Set<String> symbols = new LinkedHashSet<>();
        (own.isEmpty() ? all : own)
                .stream()
                        .map(event -> Facts.of(event, this::name).fields().get("symbol"))
                        .filter(Objects::nonNull)
                        .forEach(symbol -> symbols.add(symbol.toString()));
        symbolOf(statement).filter(named -> own.isEmpty() || symbols.isEmpty()).ifPresent(symbols::add);
        symbols.retainAll(scenes.keySet());
        Set<Long> inStep = new LinkedHashSet<>();
        told.forEach(event -> inStep.addAll(ordersIn(event)));
        line.with("time", step.time())
                .with("caption", Caption.of(statement, source.engine(), this::name))
                .with("events", told.stream().map(this::event).toList())
                .with("moreEvents", all.size() - told.size())
                .with("moreFeed", Math.max(0, step.feed().size() - most))
                .with("collar", collar.filter(unused -> step.events().stream().noneMatch(Page::isNoEntry)))
                .with(
                        "scenes",
                        symbols.stream()
                                .map(symbol ->
                                        requireNonNull(scenes.get(symbol)).update(inStep))
                                .toList());
        write(",\n", line, statement.line());
    }

    @Override
    public void end() {
        out.accept("]" + closing);
    }

    private static Scenario fitting(Scenario scenario) {
        long steps = scenario.statements().stream()
                .filter(each -> each.expectation().isEmpty())
                .count();
        if (steps > MAX_STEPS) {
            throw new BadInputException(
                    scenario.file(),
                    String.format(Locale.ROOT, "its %,d steps are more than a page's limit of %,d", steps, MAX_STEPS));
        }
        return scenario;
    }

    static PageSource sourceOf(Player player) {
        return new PageSource() {
            @Override
            public Engine engine() {
                return player.engine();
            }

            @Override
            public String name(long id) {
                return player.scenario().names().name(id);
            }

            @Override
            public List<OrderView> waiting(String symbol, int most) {
                return engine().market(symbol).orders().stream()
                        .filter(order -> order.status() != OrderView.Status.RESTING)
                        .limit(most)
                        .toList();
            }
        };
    }

    private void declare(Statement statement) {
        if (statement.keyword().equals("symbol")) {
            statement
                    .symbol()
                    .ifPresent(symbol -> scenes.computeIfAbsent(symbol, unused -> new Scene(source, symbol, partial)));
        }
    }

    /** A market statement may name another symbol than the current one. */
    private static Optional<String> symbolOf(Statement statement) {
        return statement.command().orElse(null) instanceof MarketCommand market
                ? Optional.of(market.symbol())
                : statement.symbol();
    }

    private boolean isFollowed(Event event) {
        return followed.isPresent()
                && ordersIn(event).stream().map(source::name).anyMatch(followed.get()::equals);
    }

    /** The order that a command sends in as a taker: a new one, or one that is replaced or returned. */
    private Optional<NewOrder> incoming(Command command) {
        if (command instanceof Replace replace) {
            return again(replace.orderId());
        } else if (command instanceof AwayReturn back) {
            return again(back.orderId());
        }
        return command instanceof NewOrder order ? Optional.of(order) : Optional.empty();
    }

    private Optional<NewOrder> again(long id) {
        return source.engine()
                .order(id)
                .map(view -> view.limit()
                        .map(limit -> NewOrder.limit(id, view.symbol(), view.side(), view.quantity(), limit))
                        .orElseGet(() -> NewOrder.market(id, view.symbol(), view.side(), view.quantity()))
                        .with(view.instructions()));
    }

    private static boolean isNoEntry(Event event) {
        return event instanceof OrderRejected
                || event instanceof ChangeRefused
                || (event instanceof OrderReplaced replaced && replaced.isTimestampKept());
    }

    private Json event(Event event) {
        String citation = event.rule().citation();
        String sentence = event.describe(this::name);
        String cited = " [" + citation + "]";
        return Facts.of(event, this::name)
                .with(
                        "text",
                        sentence.endsWith(cited) ? sentence.substring(0, sentence.length() - cited.length()) : sentence)
                .with("rule", citation)
                .with("title", event.rule().title());
    }

    private String name(long id) {
        return Text.printable(source.name(id));
    }

    private void write(String separator, Json json, long line) {
        // With no '<' in it, nothing in the story can end the script element that holds it.
        String text = separator + json.text().replace("<", "\\u003c");
        written += text.length();
        if (written > MAX_CHARACTERS) {
            throw new BadInputException(
                    file, line, "the page grows past its limit of " + MAX_CHARACTERS / 1_000_000 + " MB here");
        }
        out.accept(text);
    }

    private static String resource(String name) {
        try (InputStream file = Page.class.getResourceAsStream(name)) {
            return new String(requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
