package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import quickfix.Group;
import quickfix.Message;

/** A book as a client rebuilds it from market data. It fails on an entry that does not fit. */
final class ClientBook {
    private final Map<String, String> sizes = new TreeMap<>();

    static ClientBook of(Message snapshot) {
        ClientBook book = new ClientBook();
        book.apply(snapshot);
        return book;
    }

    void apply(Message message) {
        if (message.getHeader().getOptionalString(35).orElseThrow().equals("W")) {
            sizes.clear();
        }
        for (Group entry : message.getGroups(268)) {
            String level = (value(entry, 269).equals("0") ? "bid " : "offer ") + value(entry, 270);
            String action = entry.getOptionalString(279).orElse("0");
            String before = action.equals("2") ? sizes.remove(level) : sizes.put(level, value(entry, 271));
            assertThat(before == null).as("%s is new in %s", level, message).isEqualTo(action.equals("0"));
        }
    }

    /** Returns each level, as in {@code bid 10.00 x 100}. */
    List<String> levels() {
        return sizes.entrySet().stream()
                .map(level -> level.getKey() + " x " + level.getValue())
                .toList();
    }

    private static String value(Group entry, int tag) {
        return entry.getOptionalString(tag).orElseThrow();
    }
}
