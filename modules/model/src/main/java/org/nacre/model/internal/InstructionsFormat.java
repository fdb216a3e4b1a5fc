package org.nacre.model.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.nacre.model.Instructions;
import org.nacre.model.Peg;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.ShortSale;
import org.nacre.model.Sliding;
import org.nacre.model.TimeInForce;

/** {@link Instructions} in a snapshot: a list of names, each with its value, so that a new one needs no new layout. */
final class InstructionsFormat {
    private InstructionsFormat() {}

    static void write(StateWriter out, Instructions given) {
        flag(out, "hidden", given.isHidden());
        flag(out, "post-only", given.isPostOnly());
        flag(out, "iso", given.isIso());
        flag(out, "not-when-locked", given.isNotWhenLocked());
        flag(out, "aggregate", given.isAggregate());
        flag(out, "route", given.isRoutable());
        flag(out, "pac", given.isPac());
        flag(out, "retail", given.isRetail());
        value(out, "time-in-force", given.timeInForce(), out::constant);
        value(out, "peg", given.peg(), out::constant);
        value(out, "offset", given.pegOffset(), out::price);
        value(out, "min", given.minimumQuantity(), out::number);
        value(out, "floor", given.floor(), out::number);
        value(out, "slide", given.sliding(), out::constant);
        value(out, "collar", given.ownCollar(), out::price);
        value(out, "protection", given.ownProtection(), protection -> SettingsFormat.write(out, protection));
        value(out, "protection-ticks", given.ownProtectionTicks(), out::number);
        value(out, "identify", given.retailIdentification(), out::flag);
        value(out, "short", given.shortSale(), out::constant);
        value(out, "stp", given.selfTradePrevention(), prevention -> {
            out.constant(prevention.mode());
            out.constant(prevention.level());
            out.optional(prevention.group(), out::text);
        });
        out.flag(false);
    }

    static Instructions read(StateReader in) {
        Instructions all = Instructions.none();
        while (in.flag()) {
            all = all.and(readOne(in));
        }
        return all;
    }

    private static Instructions readOne(StateReader in) {
        String name = in.text();
        return switch (name) {
            case "hidden" -> Instructions.hidden();
            case "post-only" -> Instructions.postOnly();
            case "iso" -> Instructions.iso();
            case "not-when-locked" -> Instructions.notWhenLocked();
            case "aggregate" -> Instructions.aggregate();
            case "route" -> Instructions.route();
            case "pac" -> Instructions.pac();
            case "retail" -> Instructions.retail();
            case "time-in-force" ->
                switch (in.constant(TimeInForce.class)) {
                    case RHO -> Instructions.rho();
                    case IOC -> Instructions.ioc();
                    case FOK -> Instructions.fok();
                };
            case "peg" ->
                switch (in.constant(Peg.class)) {
                    case MIDPOINT -> Instructions.midpointPeg();
                    case PRIMARY -> Instructions.primaryPeg();
                };
            case "offset" -> Instructions.offset(in.price());
            case "min" -> Instructions.minimum(in.number());
            case "floor" -> Instructions.reserve(in.number());
            case "slide" -> Instructions.slide(in.constant(Sliding.class));
            case "collar" -> Instructions.collar(in.price());
            case "protection" -> Instructions.protection(SettingsFormat.readProtection(in));
            case "protection-ticks" -> Instructions.protectionTicks(in.number());
            case "identify" -> Instructions.identifyRetail(in.flag());
            case "short" ->
                switch (in.constant(ShortSale.class)) {
                    case SHORT -> Instructions.sellShort();
                    case EXEMPT -> Instructions.sellShortExempt();
                };
            case "stp" -> Instructions.preventSelfTrade(readPrevention(in));
            default -> throw new IllegalArgumentException("unknown instruction " + name);
        };
    }

    private static SelfTradePrevention readPrevention(StateReader in) {
        SelfTradePrevention prevention = SelfTradePrevention.of(in.constant(SelfTradePrevention.Mode.class))
                .withLevel(in.constant(SelfTradePrevention.Scope.class));
        return in.optional(in::text).map(prevention::withGroup).orElse(prevention);
    }

    private static void flag(StateWriter out, String name, boolean given) {
        if (given) {
            out.flag(true);
            out.text(name);
        }
    }

    private static <T> void value(StateWriter out, String name, Optional<T> value, Consumer<T> writer) {
        flag(out, name, value.isPresent());
        value.ifPresent(writer);
    }
}
