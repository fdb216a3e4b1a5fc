package org.nacre.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.fix.Journals;
import org.nacre.model.command.MoveClock;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Step;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import org.nacre.scenario.io.TextInput;
import org.nacre.study.Page;

/** Writes the page of a part of a day. It plays the file from its start, a line at a time, and stops after that part. */
final class Excerpt {
    /** Which steps: those from one place to another, both included, and of those the ones that concern an order. */
    record Part(Optional<Bound> from, Optional<Bound> to, Optional<String> order) {
        boolean isWhole() {
            return from.isEmpty() && to.isEmpty() && order.isEmpty();
        }

        String words() {
            return Stream.of(
                            order.map(name -> "order " + name),
                            from.map(bound -> "from " + bound.words()),
                            to.map(bound -> (from.isPresent() ? "to " : "up to ") + bound.words()))
                    .flatMap(Optional::stream)
                    .collect(Collectors.joining(" "));
        }

        boolean needsStamps() {
            return Stream.concat(from.stream(), to.stream()).anyMatch(Bound::needsStamps);
        }
    }

    private record Line(long number, String text, Optional<Statement> statement) {}

    private final TextInput input;
    private final Part part;
    private final StreamedDay day;
    private final Page page;
    private boolean journal;
    private Instant stamp = Instant.EPOCH;
    private boolean begun;
    private boolean over;
    private boolean full;
    private int steps;
    private long firstLine;
    private long lastLine;

    private Excerpt(TextInput input, Part part, Consumer<String> out) {
        this.input = input;
        this.part = part;
        day = new StreamedDay(input.name());
        page = Page.ofPart(day, input.name(), part.words(), part.order(), out);
    }

    /**
     * Writes the page, and returns a sentence on what it holds.
     *
     * @throws BadInputException if a line is bad, or the part has no steps or too many
     */
    static String write(Path file, Part part, Consumer<String> out) {
        String name = TextInput.nameOf(file);
        if (part.order().isEmpty()) {
            return write(name, file, part, out);
        }
        // The order's name is looked up first, and a pipe can be read only once.
        Path again = Files.isRegularFile(file) && !TextInput.isStandardInput(file) ? file : copyOf(file);
        try (TextInput input = TextInput.of(name, TextInput.openBytes(again))) {
            String order = OrderSearch.nameIn(input, part.order().get());
            return write(name, again, new Part(part.from(), part.to(), Optional.of(order)), out);
        }
    }

    static boolean isHeading(@Nullable String firstLine) {
        return firstLine != null && firstLine.startsWith("#") && Journals.isHeading(commentOf(firstLine));
    }

    private static String write(String name, Path file, Part part, Consumer<String> out) {
        try (TextInput input = TextInput.of(name, TextInput.openBytes(file))) {
            Excerpt excerpt = new Excerpt(input, part, out);
            excerpt.read();
            return excerpt.finish();
        }
    }

    private static Path copyOf(Path pipe) {
        try (InputStream in = TextInput.openBytes(pipe)) {
            Path copy = Files.createTempFile("nacre-", ".nacre");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw BadInputException.writing("a temporary copy of " + TextInput.nameOf(pipe), e);
        }
    }

    private void read() {
        ScenarioParser parser = new ScenarioParser(input.name(), day::id);
        String text = input.readLine();
        journal = isHeading(text);
        if (!journal && part.needsStamps()) {
            throw new BadInputException(
                    input.name(), "only a journal has real times; give a line, or a time such as 9:30");
        }
        // No line can be played until the set-up is complete.
        Deque<Line> setUp = new ArrayDeque<>();
        for (; text != null && isLineWhole() && !parser.isStarted(); text = input.readLine()) {
            setUp.add(new Line(input.lineNumber(), text, parser.parse(input.lineNumber(), text)));
        }
        day.start(parser.setUp());
        setUp.forEach(this::take);
        for (; text != null && isLineWhole() && !over; text = input.readLine()) {
            take(new Line(input.lineNumber(), text, parser.parse(input.lineNumber(), text)));
        }
    }

    /** A server that is running, or was killed, may have written only the start of its last line. */
    private boolean isLineWhole() {
        return !journal || input.lineEnded();
    }

    private void take(Line line) {
        if (part.needsStamps()) {
            stamp = Journals.value(line.text(), "time")
                    .or(() -> Journals.value(line.text(), "60"))
                    .flatMap(Journals::timestamp)
                    .orElse(stamp);
        }
        Optional<Statement> statement =
                line.statement().filter(said -> said.expectation().isEmpty());
        if (statement.isPresent()) {
            (journal ? Journals.playable(statement.get(), day.engine()) : List.of(statement.get())).forEach(this::play);
        } else if (line.statement().isEmpty()
                && isInRange(line.number(), day.engine().time())
                && isWorthListing(line.text())) {
            page.remark(line.number(), commentOf(line.text()));
        }
    }

    private void play(Statement statement) {
        LocalTime clock = statement.command().orElse(null) instanceof MoveClock move
                ? move.time()
                : day.engine().time();
        boolean inRange = isInRange(statement.line(), clock);
        if (over) {
            return;
        } else if (inRange) {
            page.before(statement);
        }
        Step step = day.play(statement);
        if (inRange && isWorthShowing(step) && hasRoom(statement)) {
            page.after(step);
            firstLine = steps++ == 0 ? statement.line() : firstLine;
            lastLine = statement.line();
        } else {
            page.skip(statement);
        }
        day.forget(step);
    }

    /** Once begun, the range goes on even if a real clock is set back. */
    private boolean isInRange(long line, LocalTime clock) {
        Bound.Place place = new Bound.Place(line, clock, stamp);
        begun |= part.from().map(from -> from.order().applyAsInt(place) >= 0).orElse(true);
        over |= part.to().map(to -> to.order().applyAsInt(place) > 0).orElse(false);
        return begun && !over;
    }

    private boolean isWorthShowing(Step step) {
        if (part.order().isEmpty()) {
            return !(journal && step.statement().comment().startsWith("switch "));
        }
        return step.events().stream()
                .flatMap(event -> Page.ordersIn(event).stream())
                .anyMatch(id -> day.name(id).equals(part.order().get()));
    }

    /** Of a journal's comments only the server's own answers are: the rest keep sequence numbers. */
    private boolean isWorthListing(String text) {
        if (!journal) {
            return part.order().isEmpty() && text.contains("#");
        }
        return text.startsWith("# reply ")
                && part.order()
                        .map(name -> Journals.value(text, "37")
                                .filter(id -> name.startsWith(id + ":"))
                                .isPresent())
                        .orElse(true);
    }

    /** A part with no end stops where the page is full. */
    private boolean hasRoom(Statement next) {
        full = steps == Page.MAX_STEPS;
        if (full && part.to().isPresent()) {
            throw new BadInputException(
                    input.name(),
                    next.line(),
                    String.format(
                            Locale.ROOT,
                            "this part passes a page's limit of %,d steps here; end it with --to %d, or earlier",
                            Page.MAX_STEPS,
                            lastLine));
        }
        over |= full;
        return !full;
    }

    private String finish() {
        if (steps == 0) {
            String end = over
                    ? ""
                    : "; it ends at line " + input.lineNumber() + ", at "
                            + day.engine().time() + " on the market's clock";
            throw new BadInputException(input.name(), "has no step that fits " + Text.excerpt(part.words()) + end);
        }
        String rest = full ? "The page is full; --from " + (lastLine + 1) + " goes on." : "";
        if (full) {
            page.remark(lastLine + 1, rest);
        }
        page.end();
        return Text.printable(String.format(
                        Locale.ROOT,
                        "%s: %,d %s on lines %d to %d. %s",
                        part.words(),
                        steps,
                        steps == 1 ? "step" : "steps",
                        firstLine,
                        lastLine,
                        rest)
                .strip());
    }

    private static String commentOf(String line) {
        return line.substring(line.indexOf('#') + 1).strip();
    }
}
