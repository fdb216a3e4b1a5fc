package org.nacre.scenario;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.scenario.io.Text;

/**
 * Reads one line from left to right. What ends a word depends on its place, so each read names the punctuation that it
 * stops at. Every fault is an {@link IllegalArgumentException} with a message for the user.
 */
final class Cursor {
    private static final Pattern THOUSANDS =
            Pattern.compile("\\$?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d*)?(?=[\\s\\h,#]|$)");
    private static final CharMatcher SPACE = CharMatcher.forPredicate(Cursor::isSpace);
    private static final Pattern CODE_UNIT = Pattern.compile("\\p{XDigit}{4}");

    private final String line;
    private int at;
    private int secretStart = -1;
    private int secretEnd = -1;

    Cursor(String line) {
        this.line = line;
    }

    /** Whether anything but space and a comment is left. */
    boolean hasMore() {
        while (at < line.length() && isSpace(line.charAt(at))) {
            at++;
        }
        return at < line.length() && line.charAt(at) != '#';
    }

    /** Fails unless the statement ends here. */
    void end() {
        if (hasMore()) {
            throw new IllegalArgumentException("expected the end of the line, but found " + next());
        }
    }

    /** The line so far, fit to be shown. */
    String said() {
        return SPACE.trimFrom(
                hasSecret()
                        ? line.substring(0, secretStart) + "=***" + line.substring(secretEnd, at)
                        : line.substring(0, at));
    }

    /** What follows the {@code #} at which the statement ended. */
    String comment() {
        return at < line.length() ? SPACE.trimFrom(line.substring(at + 1)) : "";
    }

    /** Takes an equals sign and a value that must never be shown. */
    String secret(String key) {
        secretStart = at;
        String value = valueOf(key).word("a value");
        secretEnd = at;
        checkArgument(at == line.length() || isSpace(line.charAt(at)), "a space must follow the value");
        return value;
    }

    boolean hasSecret() {
        return secretStart >= 0;
    }

    /** Takes one of these marks, if it comes next. */
    boolean skip(String marks) {
        boolean found = sees(marks);
        if (found) {
            at++;
        }
        return found;
    }

    void require(String marks, String where) {
        if (!skip(marks)) {
            throw new IllegalArgumentException("expected '" + marks.charAt(0) + "' " + where + ", but found " + next());
        }
    }

    /** Takes this word if it is all that is left, and is not in quotes. */
    boolean skipLast(String word) {
        int start = at;
        if (hasMore() && line.regionMatches(true, at, word, 0, word.length())) {
            at += word.length();
            if (!hasMore()) {
                return true;
            }
        }
        at = start;
        return false;
    }

    /** Whether this key and an equals sign come next. */
    boolean seesKey(String key) {
        int start = at;
        boolean found = hasMore() && line.regionMatches(true, at, key, 0, key.length());
        if (found) {
            at += key.length();
            found = sees("=");
        }
        at = start;
        return found;
    }

    /** Whether one of these marks comes next. */
    boolean sees(String marks) {
        return hasMore() && marks.indexOf(line.charAt(at)) >= 0;
    }

    String word(String what) {
        return word(what, "");
    }

    /** Takes a quoted word, or a bare one up to a space, a comment or one of the stops. */
    String word(String what, String stops) {
        if (sees("\"\u201c")) {
            return quoted(line.charAt(at++) == '"' ? '"' : '\u201d');
        }
        int start = at;
        while (at < line.length() && !endsWord(line.charAt(at)) && stops.indexOf(line.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw new IllegalArgumentException("expected " + what + ", but found " + next());
        }
        return line.substring(start, at);
    }

    /** Takes a number in a list, where a comma may separate thousands or items. */
    String numberInList(String what) {
        if (hasMore()) {
            Matcher number = THOUSANDS.matcher(line).region(at, line.length());
            if (number.lookingAt()) {
                at = number.end();
                return number.group();
            }
        }
        return word(what, ",");
    }

    /** Takes words joined by commas, and returns them with no space around the commas. */
    String joined(String what) {
        StringBuilder all = new StringBuilder(word(what, ","));
        while (skip(",")) {
            all.append(',').append(word(what, ","));
        }
        return all.toString();
    }

    /** Takes one of the known keywords, in any letter case. */
    String keyword(String what, Collection<String> known) {
        return keyword(word(what, "=,"), what, known);
    }

    static String keyword(String typed, String what, Collection<String> known) {
        String word = Ascii.toLowerCase(typed);
        if (known.contains(word)) {
            return word;
        }
        String hint = Text.didYouMean(word, known);
        throw new IllegalArgumentException(Text.excerpt(typed) + " is not " + what
                + (hint.isEmpty() ? "; use one of: " + String.join(", ", known) : hint));
    }

    <E extends Enum<?>> E constant(String what, List<E> constants) {
        List<String> words = constants.stream().map(Words::of).toList();
        return constants.get(words.indexOf(keyword(what, words)));
    }

    /** Takes the equals sign after a key. */
    Cursor valueOf(String key) {
        require("=", "and a value after '" + key + "'");
        return this;
    }

    /** Reads the rest of the line as settings, each at most once. The reader takes a key's value and applies it. */
    <T> T settings(String what, List<String> known, T plain, BiFunction<T, String, T> reader) {
        T result = plain;
        Set<String> given = new HashSet<>();
        while (hasMore()) {
            String key = keyword(what, known);
            checkArgument(given.add(key), "'%s' is given twice", key);
            result = reader.apply(result, key);
        }
        return result;
    }

    /** Reads the rest of the line as {@code key=value} pairs of one type. */
    <T> Map<String, T> values(String what, List<String> known, Function<String, T> reader) {
        return settings(what, known, new HashMap<String, T>(), (given, key) -> {
            given.put(key, reader.apply(valueOf(key).word("a value")));
            return given;
        });
    }

    private String quoted(char closing) {
        StringBuilder word = new StringBuilder();
        for (char c = inQuotes(); c != closing; c = inQuotes()) {
            word.append(c == '\\' ? escaped() : c);
        }
        return word.toString();
    }

    private char inQuotes() {
        checkArgument(at < line.length(), "a quotation mark is not closed");
        return line.charAt(at++);
    }

    private char escaped() {
        char c = inQuotes();
        if (c == 'u' && CODE_UNIT.matcher(line).region(at, line.length()).lookingAt()) {
            at += 4;
            return (char) HexFormat.fromHexDigits(line, at - 4, at);
        }
        int known = "\"\\nrt".indexOf(c);
        checkArgument(
                known >= 0, "'\\%s' is not an escape; use \\\", \\\\, \\n, \\r, \\t, or \\u and four hex digits", c);
        return "\"\\\n\r\t".charAt(known);
    }

    private String next() {
        return hasMore()
                ? Text.excerpt(
                        line.substring(at).replaceFirst("(?s)=.*", "=...").strip())
                : "the end of the line";
    }

    private static boolean endsWord(char c) {
        return c == '#' || isSpace(c);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }
}
