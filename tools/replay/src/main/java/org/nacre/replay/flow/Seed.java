package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.flow.Message.Kind;

/** The book that a recording starts from: the first row of a vendor's book file. */
public final class Seed {
    static final int CELLS_A_LEVEL = 4;
    private static final Pattern BOOK_COLUMN = Pattern.compile(
            "(?:best)?(\\d{0,4})(bid|buy|ask|offer|sell)(\\d{0,4})(px|price|sz|size|volume|qty|)(\\d{0,4})");
    private static final Set<String> PRICE_WORDS = Set.of("px", "price", "");

    private final List<Message> levels;

    private Seed(List<Message> levels) {
        this.levels = levels;
    }

    /** Reads LOBSTER's order book file, with a header or none, or Databento's market-by-price file. */
    public static Seed read(Path file) {
        try (Table table = Table.open(file, Seed::isBook)) {
            Cells cells = table.first();
            try {
                Optional<Header> header = table.header();
                List<LevelColumns> columns = header.map(Seed::named).orElseGet(() -> inLobstersOrder(cells));
                boolean databento =
                        header.filter(names -> names.has("bid_px_00")).isPresent();
                return new Seed(levels(cells, columns, databento));
            } catch (IllegalArgumentException e) {
                throw table.bad(e);
            }
        }
    }

    /** Returns each level's total as it stood before the first row, which the vendor's book already includes. */
    public List<Message> before(Row first) {
        List<Message> before = new ArrayList<>(levels);
        for (Message message : Lists.reverse(first.messages())) {
            switch (message.kind()) {
                case ADD, MODIFY -> adjust(before, message, -message.size());
                case REDUCE, DELETE, EXECUTE -> adjust(before, message, message.size());
                default -> {}
            }
        }
        return before;
    }

    static boolean isBook(Header header) {
        return header.names().stream().filter(BOOK_COLUMN.asMatchPredicate()).count() >= CELLS_A_LEVEL;
    }

    private static void adjust(List<Message> levels, Message at, long change) {
        int index = Iterables.indexOf(
                levels, level -> level.side() == at.side() && level.price().equals(at.price()));
        long size = change + (index < 0 ? 0 : levels.remove(index).size());
        if (size > 0) {
            levels.add(at.as(Kind.ADD, size));
        }
    }

    private static List<LevelColumns> inLobstersOrder(Cells cells) {
        checkArgument(
                cells.count() % CELLS_A_LEVEL == 0,
                "a book row has offer price, offer size, bid price and bid size for each level, but this has %s cells",
                cells.count());
        List<LevelColumns> levels = new ArrayList<>();
        for (int i = 0; i < cells.count(); i += 2) {
            Side side = i % CELLS_A_LEVEL == 0 ? Side.SELL : Side.BUY;
            levels.add(LevelColumns.of(side, i, i + 1));
        }
        return levels;
    }

    private static List<LevelColumns> named(Header header) {
        Map<String, Integer> prices = new LinkedHashMap<>();
        Map<String, Integer> sizes = new HashMap<>();
        for (int i = 0; i < header.names().size(); i++) {
            Matcher name = BOOK_COLUMN.matcher(header.names().get(i));
            if (name.matches()) {
                String level = (name.group(2).startsWith("b") ? "bid" : "offer")
                        + name.group(1)
                        + name.group(3)
                        + name.group(5);
                Integer twin = (PRICE_WORDS.contains(name.group(4)) ? prices : sizes).put(level, i);
                checkArgument(twin == null, "the header has two '%s' columns", name.group());
            }
        }
        Set<String> unpaired = Sets.symmetricDifference(prices.keySet(), sizes.keySet());
        checkArgument(unpaired.isEmpty(), "the header lacks a price or a size for %s", String.join(", ", unpaired));
        List<LevelColumns> levels = new ArrayList<>();
        prices.forEach((level, index) -> levels.add(LevelColumns.of(
                level.startsWith("bid") ? Side.BUY : Side.SELL, index, requireNonNull(sizes.get(level)))));
        return levels;
    }

    private static List<Message> levels(Cells cells, List<LevelColumns> columns, boolean databento) {
        DatabentoPrices prices = new DatabentoPrices();
        List<Message> levels = new ArrayList<>();
        long bid = Long.MIN_VALUE;
        long offer = Long.MAX_VALUE;
        for (LevelColumns level : columns) {
            if (isEmpty(cells, level)) {
                continue;
            }
            Price price = databento ? prices.read(cells, level.price()) : Lobster.price(cells, level.price());
            long size = cells.shares(level.size());
            adjust(levels, new Message(Kind.ADD, 0, level.side(), price, size), size);
            if (level.side() == Side.BUY) {
                bid = max(bid, price.micros());
            } else {
                offer = min(offer, price.micros());
            }
        }
        checkArgument(
                databento || bid <= offer,
                "the bid %s is above the offer %s: a level is offer price, offer size, bid price, bid size",
                Price.ofMicros(bid),
                Price.ofMicros(offer));
        return levels;
    }

    private static boolean isEmpty(Cells cells, LevelColumns level) {
        return (cells.text(level.price()).isEmpty() && cells.text(level.size()).isEmpty())
                || cells.shares(level.size()) == 0;
    }

    private record LevelColumns(Side side, Column price, Column size) {
        static LevelColumns of(Side side, int price, int size) {
            String name = side == Side.BUY ? "bid" : "offer";
            return new LevelColumns(side, new Column(name + " price", price), new Column(name + " size", size));
        }
    }
}
