package org.nacre.scenario;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Numbers a scenario's order names from 1, in the order in which they first appear. */
public final class OrderNames {
    private final Map<String, Long> ids = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** Starts with no names. */
    public OrderNames() {}

    /** Returns the name's id, and gives it the next one if it has none. */
    public long id(String name) {
        return ids.computeIfAbsent(name, unused -> {
            names.add(name);
            return (long) names.size();
        });
    }

    /** Returns the name's id, if it has one. */
    public Optional<Long> find(String name) {
        return Optional.ofNullable(ids.get(name));
    }

    /** Returns the names, in the order of their ids. */
    public List<String> all() {
        return List.copyOf(names);
    }

    /** Returns the name that has this id, or throws {@link IllegalArgumentException} if none has. */
    public String name(long id) {
        checkArgument(id >= 1 && id <= names.size(), "no order name has the id %s", id);
        return names.get((int) id - 1);
    }

    /** Returns the name as a scenario writes it: in quotes unless it is plain. */
    public String quoted(long id) {
        return Words.quote(name(id));
    }
}
