package org.nacre.model.command;

import org.immutables.value.Value;
import org.nacre.model.MemberLimits;

/** Replaces all the limits of an MPID. Submitting it for an MPID that no port has had throws. */
@Value.Immutable
public abstract class SetMemberLimits extends Command {
    SetMemberLimits() {}

    /** Returns the command that sets these limits. */
    public static SetMemberLimits of(MemberLimits limits) {
        return ImmutableSetMemberLimits.of(limits);
    }

    /** Returns the limits. */
    public abstract MemberLimits limits();

    /** Returns a short text for people, such as {@code limits ABCD gross=5000.00}. */
    @Override
    public final String toString() {
        return "limits " + limits();
    }
}
