package org.nacre.testkit.check;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.testkit.shadow.Settling;
import org.nacre.testkit.shadow.Shadow;

/** Judges one promise. It throws a {@link Breach} when the promise is broken. */
public abstract class Checker {
    Checker() {}

    /** Takes note of a command, before its events. */
    void begin(Command command) {}

    /** Judges an order that is about to take, before it leaves its place. */
    void judge(Settling.Due taker, Shadow shadow) {}

    /** Judges an event, with the shadow as it stood just before. */
    void judge(Event event, Shadow shadow) {}

    /** Judges a whole command, with the shadow as it stands after it. */
    void judge(Step step, Shadow shadow) {}

    /** Compares whole books. This follows every command while they are small, and fewer as they grow. */
    void audit(Engine engine, Shadow shadow) {}

    @FormatMethod
    final void require(boolean holds, String complaint, @Nullable Object... details) {
        if (!holds) {
            throw new Breach(getClass().getSimpleName(), String.format(Locale.ROOT, complaint, details));
        }
    }

    /** Requires that what the exchange reports is what the checker has worked out. */
    final void requireSame(String what, Object subject, @Nullable Object reported, @Nullable Object expected) {
        if (!Objects.equals(reported, expected)) {
            require(false, "%s of %s is %s, but should be %s", what, subject, orNone(reported), orNone(expected));
        }
    }

    private static Object orNone(@Nullable Object value) {
        return value == null ? "none" : value;
    }
}
