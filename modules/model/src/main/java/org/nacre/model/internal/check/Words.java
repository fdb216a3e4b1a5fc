package org.nacre.model.internal.check;

import java.util.Locale;

/** The names by which text and snapshots know enum constants. */
public final class Words {
    private Words() {}

    /** {@code PRE_OPEN} is {@code pre-open}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
