package org.nacre.engine.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Things by name, in the order added. Orders tend to name what the last one named, and that costs no hashing. */
public final class Directory<T> {
    private final Map<String, T> byName = new LinkedHashMap<>();
    private @Nullable String lastName;
    private @Nullable T lastFound;

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    public @Nullable T find(String name) {
        if (name != lastName) {
            lastFound = byName.get(name);
            lastName = name;
        }
        return lastFound;
    }

    void add(String name, T thing) {
        byName.put(name, thing);
        lastName = null;
    }

    public Collection<T> all() {
        return byName.values();
    }
}
