package org.nacre.codec.internal;

import static org.nacre.codec.internal.Fields.as;
import static org.nacre.codec.internal.Fields.give;
import static org.nacre.codec.internal.Fields.given;
import static org.nacre.codec.internal.Fields.micros;
import static org.nacre.codec.internal.Fields.name;
import static org.nacre.codec.internal.Fields.nestOptional;
import static org.nacre.codec.internal.Fields.nestedOptional;
import static org.nacre.codec.internal.Fields.optionalCode;
import static org.nacre.codec.internal.Fields.optionalConstant;
import static org.nacre.codec.internal.Fields.price;
import static org.nacre.codec.internal.Fields.with;

import java.util.List;
import java.util.Optional;
import org.nacre.codec.internal.sbe.Flag;
import org.nacre.codec.internal.sbe.InstructionsDecoder;
import org.nacre.codec.internal.sbe.InstructionsEncoder;
import org.nacre.codec.internal.sbe.PegCode;
import org.nacre.codec.internal.sbe.PriceProtectionDecoder;
import org.nacre.codec.internal.sbe.PriceProtectionEncoder;
import org.nacre.codec.internal.sbe.SelfTradeModeCode;
import org.nacre.codec.internal.sbe.SelfTradePreventionDecoder;
import org.nacre.codec.internal.sbe.SelfTradePreventionEncoder;
import org.nacre.codec.internal.sbe.SelfTradeScopeCode;
import org.nacre.codec.internal.sbe.ShortSaleCode;
import org.nacre.codec.internal.sbe.SlidingCode;
import org.nacre.codec.internal.sbe.TimeInForceCode;
import org.nacre.model.Instruction;
import org.nacre.model.Instructions;
import org.nacre.model.Peg;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.ShortSale;
import org.nacre.model.Sliding;
import org.nacre.model.TimeInForce;

/** An order's instructions. */
final class InstructionFormats {
    static final List<Format<?, ?, ?>> ALL = List.of(
            new Format<>(
                    Instructions.class,
                    InstructionsEncoder::new,
                    InstructionFormats::write,
                    InstructionsDecoder::new,
                    InstructionFormats::read),
            new Format<>(
                    PriceProtection.class,
                    PriceProtectionEncoder::new,
                    (given, out) -> out.amount(given.amount().micros())
                            .percent(given.percent().millionths()),
                    PriceProtectionDecoder::new,
                    in -> PriceProtection.of(Price.ofMicros(in.amount()), Percent.ofMillionths(in.percent()))),
            new Format<>(
                    SelfTradePrevention.class,
                    SelfTradePreventionEncoder::new,
                    (given, out) -> out.mode(as(SelfTradeModeCode.class, given.mode()))
                            .level(as(SelfTradeScopeCode.class, given.level()))
                            .group(given.group().orElse("")),
                    SelfTradePreventionDecoder::new,
                    in -> with(
                            SelfTradePrevention.of(as(SelfTradePrevention.Mode.class, in.mode()))
                                    .withLevel(as(SelfTradePrevention.Scope.class, in.level())),
                            name(in.group()),
                            SelfTradePrevention::withGroup)));

    private InstructionFormats() {}

    private static void write(Instructions given, InstructionsEncoder out) {
        out.flags()
                .clear()
                .notWhenLocked(given.isNotWhenLocked())
                .hidden(given.isHidden())
                .postOnly(given.isPostOnly())
                .iso(given.isIso())
                .aggregate(given.isAggregate())
                .route(given.isRoutable())
                .pac(given.isPac())
                .retail(given.isRetail());
        out.timeInForce(optionalCode(TimeInForceCode.class, given.timeInForce()))
                .peg(optionalCode(PegCode.class, given.peg()))
                .pegOffset(micros(given.pegOffset()))
                .sliding(optionalCode(SlidingCode.class, given.sliding()))
                .collar(micros(given.ownCollar()))
                .identifyRetail(given.retailIdentification().map(Fields::flag).orElse(Flag.NULL_VAL))
                .shortSale(optionalCode(ShortSaleCode.class, given.shortSale()));
        give(out.minimum(), given.minimumQuantity());
        give(out.floor(), given.floor());
        give(out.protectionTicks(), given.ownProtectionTicks());
        nestOptional(out::putProtection, given.ownProtection());
        nestOptional(out::putSelfTradePrevention, given.selfTradePrevention());
    }

    private static Instructions read(InstructionsDecoder in) {
        Instructions all = Instructions.none();
        for (Instruction kind : Instruction.values()) {
            all = with(all, value(kind, in).map(kind::of), Instructions::and);
        }
        return all;
    }

    /** With no default, this does not compile until a new kind of instruction is in the schema. */
    private static Optional<?> value(Instruction kind, InstructionsDecoder in) {
        return switch (kind) {
            case NOT_WHEN_LOCKED -> ifSet(in.flags().notWhenLocked());
            case HIDDEN -> ifSet(in.flags().hidden());
            case POST_ONLY -> ifSet(in.flags().postOnly());
            case ISO -> ifSet(in.flags().iso());
            case AGGREGATE -> ifSet(in.flags().aggregate());
            case ROUTE -> ifSet(in.flags().route());
            case PAC -> ifSet(in.flags().pac());
            case RETAIL -> ifSet(in.flags().retail());
            case TIME_IN_FORCE -> optionalConstant(TimeInForce.class, in.timeInForce());
            case PEG -> optionalConstant(Peg.class, in.peg());
            case OFFSET -> price(in.pegOffset());
            case MINIMUM -> given(in.minimum());
            case FLOOR -> given(in.floor());
            case SLIDING -> optionalConstant(Sliding.class, in.sliding());
            case COLLAR -> price(in.collar());
            case PROTECTION_TICKS -> given(in.protectionTicks());
            case RETAIL_IDENTIFICATION ->
                optionalConstant(Flag.class, in.identifyRetail()).map(Fields::flag);
            case SHORT_SALE -> optionalConstant(ShortSale.class, in.shortSale());
            case PROTECTION -> nestedOptional(in::wrapProtection, PriceProtection.class);
            case SELF_TRADE_PREVENTION -> nestedOptional(in::wrapSelfTradePrevention, SelfTradePrevention.class);
        };
    }

    private static Optional<Boolean> ifSet(boolean flag) {
        return flag ? Optional.of(true) : Optional.empty();
    }
}
