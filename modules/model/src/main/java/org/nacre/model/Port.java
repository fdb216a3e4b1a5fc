package org.nacre.model;

import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.check.Phrase;
import org.nacre.model.internal.check.Require;

/** A member's connection: whose orders come through it, and what they may be. */
@Value.Immutable
public abstract class Port {
    /** The name, and the MPID, of the plain port that every engine has for orders that name none. */
    public static final String DEFAULT_NAME = "default";

    Port() {}

    /** Returns a port with no limits whose MPID, firm and parent are its name. */
    public static Port of(String name) {
        return ImmutablePort.builder()
                .name(name)
                .retailMember(false)
                .retailIdentified(false)
                .limits(OrderLimits.none())
                .build();
    }

    /** Returns the name that orders give. */
    public abstract String name();

    abstract Optional<String> givenMpid();

    /** Returns the firm if one was set. If none was, the firm follows the MPID when that changes. */
    public abstract Optional<String> givenFirm();

    /** Returns the parent if one was set. If none was, the parent follows the firm when that changes. */
    public abstract Optional<String> givenParent();

    /** Returns the market participant identifier: by default the port's name. */
    @Value.Derived
    public String mpid() {
        return givenMpid().orElse(name());
    }

    /** Returns the member firm: by default the MPID. */
    @Value.Derived
    public String firm() {
        return givenFirm().or(this::givenMpid).orElse(name());
    }

    /** Returns the firm's parent: by default the firm. */
    @Value.Derived
    public String parent() {
        return givenParent().or(this::givenFirm).or(this::givenMpid).orElse(name());
    }

    /** Returns whether the member is a Retail Member Organization, and so may send Retail Orders (Rule 2626). */
    public abstract boolean isRetailMember();

    /** Returns whether its Retail Orders are identified as retail unless they say otherwise (Rule 2626(f)). */
    public abstract boolean isRetailIdentified();

    /** Returns what it allows in one order. */
    public abstract OrderLimits limits();

    /** Returns a copy with this MPID. */
    public final Port withMpid(String mpid) {
        return ImmutablePort.copyOf(this).withGivenMpid(mpid);
    }

    /** Returns a copy with this firm. */
    public final Port withFirm(String firm) {
        return ImmutablePort.copyOf(this).withGivenFirm(firm);
    }

    /** Returns a copy with this parent. */
    public final Port withParent(String parent) {
        return ImmutablePort.copyOf(this).withGivenParent(parent);
    }

    /** Returns a copy that may, or may not, send Retail Orders. */
    public abstract Port withRetailMember(boolean retailMember);

    /** Returns a copy that does, or does not, identify its Retail Orders. */
    public abstract Port withRetailIdentified(boolean identified);

    /** Returns a copy with these limits. */
    public abstract Port withLimits(OrderLimits limits);

    @Value.Check
    void check() {
        Require.name(name(), "a port's name");
        Require.name(mpid(), "an MPID");
        Require.name(firm(), "a firm");
        Require.name(parent(), "a parent");
    }

    /** Two ports are equal if they say the same, whether an identity was given or is the default. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Port port && parts().equals(port.parts());
    }

    @Override
    public final int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(name(), mpid(), firm(), parent(), isRetailMember(), isRetailIdentified(), limits());
    }

    /** Returns a short text for people, such as {@code P1 mpid=ABCD rmo}. */
    @Override
    public final String toString() {
        return Phrase.of(name())
                .unless(name(), "mpid", mpid())
                .unless(mpid(), "firm", firm())
                .unless(firm(), "parent", parent())
                .when(isRetailMember(), "rmo")
                .when(isRetailIdentified(), "identify-retail")
                .when(!limits().equals(OrderLimits.none()), limits())
                .toString();
    }
}
