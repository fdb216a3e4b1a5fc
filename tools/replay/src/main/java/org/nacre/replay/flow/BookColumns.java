package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Side;

/**
 * Where a table has one level of one side.
 *
 * @param size null in a file of quotes that gives only prices
 */
record BookColumns(Side side, Column price, @Nullable Column size) {
    static final int CELLS_A_LEVEL = 4;

    private static final Pattern NAME = Pattern.compile("(?:best|away|nbbo|national|nationalbest)?"
            + "(\\d{0,4})(bid|buy|ask|offer|sell)(\\d{0,4})(px|price|sz|siz|size|volume|qty|quantity|)(\\d{0,4})");
    private static final Set<String> PRICE_WORDS = Set.of("px", "price", "");

    /** Returns how many of a header's names are those of a level's price or size. */
    static long count(Header header) {
        return header.names().stream().filter(NAME.asMatchPredicate()).count();
    }

    /** Returns the columns of LOBSTER's book file. */
    static List<BookColumns> inLobstersOrder(int cells) {
        checkArgument(
                cells % CELLS_A_LEVEL == 0,
                "a book row has offer price, offer size, bid price and bid size for each level, but this has %s cells",
                cells);
        List<BookColumns> levels = new ArrayList<>();
        for (int i = 0; i < cells; i += 2) {
            levels.add(of(i % CELLS_A_LEVEL == 0 ? Side.SELL : Side.BUY, i, i + 1));
        }
        return levels;
    }

    /** Finds the levels by their names. If sizes are optional, the header may have none at all. */
    static List<BookColumns> named(Header header, boolean sizesOptional) {
        Map<String, Integer> prices = new LinkedHashMap<>();
        Map<String, Integer> sizes = new HashMap<>();
        for (int i = 0; i < header.names().size(); i++) {
            Matcher name = NAME.matcher(header.names().get(i));
            if (name.matches()) {
                String level = (name.group(2).startsWith("b") ? "bid" : "offer")
                        + name.group(1)
                        + name.group(3)
                        + name.group(5);
                Integer twin = (PRICE_WORDS.contains(name.group(4)) ? prices : sizes).put(level, i);
                checkArgument(twin == null, "the header has two '%s' columns", name.group());
            }
        }
        for (String side : List.of("bid", "offer")) {
            if (sizesOptional && prices.keySet().stream().noneMatch(level -> level.startsWith(side))) {
                throw header.lacks(side);
            }
        }
        Set<String> unpaired = Sets.symmetricDifference(prices.keySet(), sizes.keySet());
        checkArgument(
                unpaired.isEmpty() || (sizesOptional && sizes.isEmpty()),
                "the header lacks a price or a size for %s",
                String.join(", ", unpaired));
        List<BookColumns> levels = new ArrayList<>();
        prices.forEach((level, index) ->
                levels.add(of(level.startsWith("bid") ? Side.BUY : Side.SELL, index, sizes.get(level))));
        return levels;
    }

    private static BookColumns of(Side side, int price, @Nullable Integer size) {
        String name = side == Side.BUY ? "bid" : "offer";
        return new BookColumns(
                side, new Column(name + " price", price), size == null ? null : new Column(name + " size", size));
    }
}
