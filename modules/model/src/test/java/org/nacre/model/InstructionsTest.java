package org.nacre.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.nacre.model.Instructions.aggregate;
import static org.nacre.model.Instructions.collar;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.identifyRetail;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.notWhenLocked;
import static org.nacre.model.Instructions.offset;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.preventSelfTrade;
import static org.nacre.model.Instructions.primaryPeg;
import static org.nacre.model.Instructions.protection;
import static org.nacre.model.Instructions.protectionTicks;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.retail;
import static org.nacre.model.Instructions.rho;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Instructions.sellShortExempt;
import static org.nacre.model.Instructions.slide;
import static org.nacre.model.Side.BUY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.model.command.NewOrder;

class InstructionsTest {
    private static final List<Instructions> EACH = List.of(
            ioc(),
            primaryPeg(),
            offset(Price.parse("-0.01")),
            notWhenLocked(),
            hidden(),
            postOnly(),
            iso(),
            minimum(200),
            aggregate(),
            reserve(100),
            slide(Sliding.ONCE_UNLESS_CROSSED),
            collar(Price.parse("0.17")),
            protection(PriceProtection.of(Price.parse("0.05"), Percent.parse("10%"))),
            protectionTicks(2),
            route(),
            pac(),
            retail(),
            identifyRetail(false),
            sellShortExempt(),
            preventSelfTrade(SelfTradePrevention.of(SelfTradePrevention.Mode.BOTH)
                    .withLevel(SelfTradePrevention.Scope.FIRM)
                    .withGroup("G")));

    @Test
    void combiningLosesNothing() {
        assertThat(EACH.stream().reduce(Instructions.none(), Instructions::and))
                .hasToString(
                        "ioc primary-peg offset=-0.01 not-when-locked hidden post-only iso min=200 aggregate floor=100"
                                + " slide=once-unless-crossed collar=0.17 protection=0.05,10% protection-ticks=2 route pac retail"
                                + " identify=no short-exempt stp=both stp-level=firm stp-group=G");
    }

    @Test
    void tellWhetherTheyAreOnlyOfSomeKinds() {
        assertThat(Instructions.areOnly(Instruction.ISO, Instruction.TIME_IN_FORCE, Instruction.ISO))
                .accepts(
                        Instructions.none(),
                        Instructions.iso(),
                        Instructions.fok().and(Instructions.iso()))
                .rejects(Instructions.hidden(), Instructions.iso().and(Instructions.postOnly()));
        assertThat(Instructions.areOnly()).accepts(Instructions.none()).rejectsAll(EACH);
    }

    @Test
    void combineInAnyOrderAndAreEqualOnlyIfTheySayTheSame() {
        for (Instructions one : EACH) {
            assertThat(one.and(one)).isEqualTo(one).isNotEqualTo(Instructions.none());
            for (Instructions other : EACH) {
                assertThat(one.and(other)).isEqualTo(other.and(one)).hasSameHashCodeAs(other.and(one));
                assertThat(one.equals(other)).isEqualTo(one == other);
            }
        }
    }

    @Test
    void cannotAnswerOneQuestionInTwoWays() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ioc().and(rho()))
                .withMessageContaining("two times in force");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> midpointPeg().and(primaryPeg()))
                .withMessageContaining("two pegs");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sellShort().and(sellShortExempt()))
                .withMessageContaining("two short sale");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> minimum(2).and(minimum(3)))
                .withMessageContaining("2 and 3");
    }

    @Test
    void anOrdersTimeInForceDefaultsByItsType() {
        NewOrder market = NewOrder.market(1, "XYZ", BUY, 100);
        assertThat(market.timeInForce()).isEqualTo(TimeInForce.IOC);
        assertThat(market.with(pac()).timeInForce()).isEqualTo(TimeInForce.RHO);
        assertThat(market.with(fok()).timeInForce()).isEqualTo(TimeInForce.FOK);
        assertThat(NewOrder.limit(1, "XYZ", BUY, 100, Price.MAX).timeInForce()).isEqualTo(TimeInForce.RHO);
    }

    @Test
    void anOrderIsAValue() {
        NewOrder plain = NewOrder.limit(1, "XYZ", BUY, 100, Price.ZERO);
        NewOrder order = plain.with(hidden()).withPort("A").with(postOnly());

        assertThat(order)
                .isEqualTo(plain.withPort("A").with(postOnly().and(hidden())))
                .isNotEqualTo(order.withPort("B"));
        assertThat(plain).isNotEqualTo(NewOrder.market(1, "XYZ", BUY, 100));
        assertThat(plain.instructions()).isEqualTo(Instructions.none());
    }
}
