package org.nacre.model.internal.check;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;

/** Builds a {@code toString} from words and {@code key=value} pairs, and leaves out what is missing or usual. */
public final class Phrase {
    private final StringJoiner words = new StringJoiner(" ");

    private Phrase() {}

    public static Phrase of(Object... first) {
        Phrase phrase = new Phrase();
        for (Object word : first) {
            phrase.when(true, word);
        }
        return phrase;
    }

    public Phrase when(boolean wanted, Object word) {
        String text = word instanceof Enum<?> constant ? Words.of(constant) : word.toString();
        if (wanted && !text.isEmpty()) {
            words.add(text);
        }
        return this;
    }

    public Phrase with(String key, Optional<?> value) {
        return value.isPresent() ? when(true, key + "=" + of(value.get())) : this;
    }

    public Phrase with(String key, OptionalLong value) {
        return value.isPresent() ? when(true, key + "=" + value.getAsLong()) : this;
    }

    public <T> Phrase unless(T usual, String key, T value) {
        return with(key, Optional.of(value).filter(given -> !given.equals(usual)));
    }

    @Override
    public String toString() {
        return words.toString();
    }
}
