package org.nacre.scenario.io;

import com.google.common.base.Ascii;
import java.util.Collection;
import java.util.HexFormat;

/** Puts a user's text into messages. */
public final class Text {
    private static final int LONGEST_EXCERPT = 60;

    private Text() {}

    /** Returns the text in single quotes, cut short if it is long. */
    public static String excerpt(String text) {
        return "'" + printable(Ascii.truncate(text, LONGEST_EXCERPT, "...")) + "'";
    }

    /** Returns the text with an escape for each character that is invisible or could steer a terminal. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            switch (Character.getType(point)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> {
                    for (char unit : Character.toChars(point)) {
                        shown.append("\\u").append(HexFormat.of().toHexDigits(unit));
                    }
                }
                default -> shown.appendCodePoint(point);
            }
        });
        return shown.toString();
    }

    /** Returns {@code "; did you mean 'sell'?"} for the known word nearest to a typo, or nothing if none is near. */
    public static String didYouMean(String typed, Collection<String> known) {
        String best = "";
        int least = typed.length() / 3 + 2;
        for (String word : known) {
            if (Math.abs(word.length() - typed.length()) < least) {
                int edits = edits(Ascii.toLowerCase(typed), Ascii.toLowerCase(word));
                if (edits < least && edits < word.length() && edits < typed.length()) {
                    least = edits;
                    best = word;
                }
            }
        }
        return best.isEmpty() ? "" : "; did you mean " + excerpt(best) + "?";
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that make one word into the other. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
