package org.nacre.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nacre.model.Amendment;
import org.nacre.replay.internal.Replay;

/** Runs replays of small texts in a folder, and collects all that they write. */
final class Replays {
    static final String MBO_HEADER = "ts_recv,ts_event,rtype,publisher_id,instrument_id,action,side,price,size,"
            + "channel_id,order_id,flags,ts_in_delta,sequence,symbol";

    private final Path folder;
    private Optional<Path> seed = Optional.empty();
    private Optional<Path> orders = Optional.empty();
    private Optional<String> symbol = Optional.empty();
    private final List<Path> away = new ArrayList<>();
    private Duration latency = Duration.ZERO;
    private Set<Amendment> without = Set.of();
    private int depth = 1;

    Replays(Path folder) {
        this.folder = folder;
    }

    static String text(List<String> lines) {
        return String.join("\n", lines) + "\n";
    }

    /** Makes a Databento file from rows of {@code seconds after 09:30,action,side,price,size,id}, perhaps with flags. */
    static String mbo(String rows) {
        boolean flags = rows.lines()
                        .findFirst()
                        .orElse("")
                        .replaceAll("\".*?\"|[^,]", "")
                        .length()
                == 6;
        return "ts_event,action,side,price,size,order_id" + (flags ? ",flags\n" : "\n")
                + rows.replaceAll("(?m)^(\\d\\d),", "2026-01-05T14:30:$1Z,");
    }

    /** Turns a row of the book's CSV into a row of LOBSTER's book file. */
    static String asLobster(String row) {
        List<String> cells = Splitter.on(',').splitToList(row);
        List<String> levels = new ArrayList<>();
        for (int i = 1; i < cells.size(); i += 4) {
            levels.add(lobsterLevel(cells.get(i + 2), cells.get(i + 3), "9999999999"));
            levels.add(lobsterLevel(cells.get(i), cells.get(i + 1), "-9999999999"));
        }
        return String.join(",", levels);
    }

    private static String lobsterLevel(String dollars, String size, String none) {
        return dollars.isEmpty() ? none + ",0" : new BigDecimal(dollars).movePointRight(4) + "," + size;
    }

    Replays seed(String text) {
        return seed(write("seed.csv", text.getBytes(UTF_8)));
    }

    Replays seed(Path file) {
        seed = Optional.of(file);
        return this;
    }

    Replays orders(String text) {
        orders = Optional.of(write("mine.nacre", text.getBytes(UTF_8)));
        return this;
    }

    Replays away(String text) {
        return away(text.getBytes(UTF_8));
    }

    Replays away(byte[] bytes) {
        return away(write("away" + away.size() + ".csv", bytes));
    }

    Replays away(Path file) {
        away.add(file);
        return this;
    }

    Replays latency(Duration eachWay) {
        latency = eachWay;
        return this;
    }

    Replays without(Amendment amendment) {
        without = Set.of(amendment);
        return this;
    }

    Replays symbol(String name) {
        symbol = Optional.of(name);
        return this;
    }

    Replays depth(int levels) {
        depth = levels;
        return this;
    }

    Result play(String text) {
        return play(text.getBytes(UTF_8));
    }

    Result play(byte[] bytes) {
        return play(write("in.csv", bytes));
    }

    Result play(Path recording) {
        Path book = folder.resolve("book.out");
        Path trades = folder.resolve("trades.out");
        Path queue = folder.resolve("queue.out");
        Path fills = folder.resolve("fills.out");
        Path pnl = folder.resolve("pnl.out");
        List<String> report = Replay.run(
                new Replay.Inputs(recording, seed, away, symbol),
                new Replay.Trader(orders, Optional.empty(), latency, latency, without),
                new Replay.Targets(
                        Optional.of(book),
                        depth,
                        Optional.of(trades),
                        Optional.of(queue),
                        Optional.of(fills),
                        Optional.of(pnl),
                        Optional.empty()),
                Optional.empty());
        return new Result(
                report.stream().filter(line -> !line.contains("rate, ")).toList(),
                rows(book),
                rows(trades),
                rows(queue),
                rows(fills),
                rows(pnl));
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> rows(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            return lines.subList(1, lines.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The report without its rate, and the rows of each CSV without its header. */
    record Result(
            List<String> report,
            List<String> book,
            List<String> trades,
            List<String> queue,
            List<String> fills,
            List<String> pnl) {
        long count(String what) {
            return report.stream()
                    .filter(line -> line.matches("  " + what + " +[\\d,]+"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }

        /** Returns each own fill as its order, size, price and role. */
        List<String> own() {
            return fills.stream()
                    .map(fill ->
                            fill.replaceAll("^[^,]*,[^,]*,([^,]*),[^,]*,([^,]*),([^,]*),([^,]*),.*", "$1 $2 @ $3 $4"))
                    .toList();
        }

        /** Returns the shares ahead in each line of the queue's file. */
        List<Long> ahead() {
            return queue.stream()
                    .map(place -> Long.valueOf(place.replaceAll(".*,(\\d+),\\d+$", "$1")))
                    .toList();
        }

        List<String> warnings() {
            return report.stream().filter(line -> line.startsWith("Warning: ")).toList();
        }

        String lastBook() {
            return Iterables.getLast(book);
        }

        String text() {
            return Replays.text(report);
        }
    }
}
