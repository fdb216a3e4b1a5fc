package org.nacre.fix.store;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the gateway keeps in a journal line's comment: {@code request port=ALICE seq=5}. Values are percent-encoded, so
 * none can end the comment or the line.
 */
public final class Note {
    private static final Escaper ESCAPER = new PercentEscaper("-_.:/,()[]", true);

    private final String kind;
    private final Map<String, String> values = new LinkedHashMap<>();

    public Note(String kind) {
        this.kind = kind;
    }

    /** Reads a comment, or throws {@link IllegalArgumentException} if it is no note. */
    public static Note parse(String text) {
        List<String> words = Splitter.on(' ').splitToList(text);
        Note note = new Note(words.get(0));
        for (String word : words.subList(1, words.size())) {
            int equals = word.indexOf('=');
            checkArgument(equals > 0, "'%s' has no value", word);
            note.with(word.substring(0, equals), URLDecoder.decode(word.substring(equals + 1), UTF_8));
        }
        return note;
    }

    /** Adds a value, and returns this note. */
    public Note with(String key, Object value) {
        values.put(key, value.toString());
        return this;
    }

    public String kind() {
        return kind;
    }

    Set<String> keys() {
        return values.keySet();
    }

    public Optional<String> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    public String text(String key) {
        return find(key).orElseThrow(() -> new IllegalArgumentException("the comment lacks " + key));
    }

    public int number(String key) {
        return Integer.parseInt(text(key));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(kind);
        values.forEach((key, value) -> text.append(' ').append(key).append('=').append(ESCAPER.escape(value)));
        return text.toString();
    }
}
