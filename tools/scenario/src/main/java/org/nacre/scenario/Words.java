package org.nacre.scenario;

import com.google.common.base.Ascii;
import java.util.regex.Pattern;
import org.nacre.scenario.io.Text;

/** How the language spells names and keywords. */
public final class Words {
    private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.:+-]*");

    private Words() {}

    /** Returns a name so that it reads back the same anywhere in a line: bare if it is plain, else in quotes. */
    public static String quote(String name) {
        if (BARE.matcher(name).matches() && !Ascii.equalsIgnoreCase(name, "none")) {
            return name;
        }
        return '"' + Text.printable(name.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** Returns the keyword of a constant: {@code PRE_OPEN} is {@code pre-open}. */
    public static String of(Enum<?> constant) {
        return Ascii.toLowerCase(constant.name()).replace('_', '-');
    }
}
