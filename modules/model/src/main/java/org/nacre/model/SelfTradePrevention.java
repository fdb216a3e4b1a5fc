package org.nacre.model;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.internal.check.Require;
import org.nacre.model.internal.check.Words;

/**
 * Keeps an order from trading with its owner's (Rule 2614(f)). It acts when both orders ask for it at the same level,
 * have the same identity there, and name the same group or none. The taker's mode decides.
 */
@Value.Immutable
public abstract class SelfTradePrevention {
    /** What happens in place of the trade. */
    public enum Mode {
        /** The taker is cancelled. */
        NEWEST,
        /** The resting order is cancelled, and the taker walks on. */
        OLDEST,
        /** Both are cancelled. */
        BOTH,
        /** The smaller open quantity is taken off both. */
        DECREMENT
    }

    /** Which identity of the two {@link Port}s is compared. */
    public enum Scope {
        /** The market participant identifier. */
        MPID,
        /** The member firm. */
        FIRM,
        /** The firm's parent. */
        PARENT
    }

    SelfTradePrevention() {}

    /** Returns prevention in this mode, by MPID, with no group. */
    public static SelfTradePrevention of(Mode mode) {
        return ImmutableSelfTradePrevention.builder()
                .mode(mode)
                .level(Scope.MPID)
                .build();
    }

    /** Returns what happens in place of the trade. */
    public abstract Mode mode();

    /** Returns which identity is compared. */
    public abstract Scope level();

    /** Returns the group that narrows the identity, if any. */
    public abstract Optional<String> group();

    /** Returns a copy that compares this identity. */
    public abstract SelfTradePrevention withLevel(Scope level);

    /** Returns a copy that acts only within this group. */
    public abstract SelfTradePrevention withGroup(String group);

    @Value.Check
    void check() {
        group().ifPresent(group -> Require.name(group, "a self-trade group"));
    }

    /** Returns it in the words of the scenario language: {@code stp=newest stp-level=firm}. */
    @Override
    public String toString() {
        return "stp=" + Words.of(mode()) + (level() == Scope.MPID ? "" : " stp-level=" + Words.of(level()))
                + group().map(name -> " stp-group=" + name).orElse("");
    }
}
