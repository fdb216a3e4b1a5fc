package org.nacre.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.nacre.model.Price;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.Quote;

/**
 * One side of a quote as the language writes it: {@code 10.00(200)}, {@code 10.00} or {@code -}.
 *
 * @param price the price, unless the side is missing
 * @param size the size, if it is given
 */
public record QuoteSide(Optional<Price> price, OptionalLong size) {
    /** Returns this side of one of the engine's quotes. */
    public static QuoteSide of(Optional<PriceLevel> level) {
        return new QuoteSide(
                level.map(PriceLevel::price),
                level.stream().mapToLong(PriceLevel::size).findFirst());
    }

    /** Returns a quote as {@code 10.00(200) x -}. */
    public static String both(Quote quote) {
        return of(quote.bid()) + " x " + of(quote.offer());
    }

    /** Reads the bid, then the offer. */
    static List<QuoteSide> readBoth(Cursor line) {
        QuoteSide bid = read(line, "a bid or '-'", "(xX\u00d7");
        line.require("xX\u00d7", "between the bid and the offer");
        return List.of(bid, read(line, "an offer or '-'", "("));
    }

    private static QuoteSide read(Cursor line, String what, String stops) {
        String typed = line.word(what, stops);
        // Word processors turn a lone hyphen into a dash.
        boolean missing = typed.length() == 1 && "-\u2013\u2014\u2212".contains(typed);
        Optional<Price> price = missing ? Optional.empty() : Optional.of(Values.price(typed));
        if (!line.skip("(")) {
            return new QuoteSide(price, OptionalLong.empty());
        }
        long size = Values.count(line.word("a size", ")"));
        line.require(")", "after the size");
        return new QuoteSide(price, OptionalLong.of(size));
    }

    /** Whether the other has this price, and this size if one is given. */
    boolean describes(QuoteSide other) {
        return price.equals(other.price) && (size.isEmpty() || size.equals(other.size));
    }

    @Override
    public String toString() {
        return price.map(Price::toString).orElse("-") + (size.isPresent() ? "(" + size.getAsLong() + ")" : "");
    }
}
