package org.nacre.risk.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.MemberStatusChanged;

class MembersTest {
    private static final MemberLimits ABCD = MemberLimits.of("ABCD");
    private static final Price TEN = Price.parse("10");
    private static final NewOrder ORDER = NewOrder.limit(1, "XYZ", BUY, 100, TEN);

    private final Members members = new Members(Rulebook.standard());
    private final PortRisk first = members.set(Port.of("A").withMpid("ABCD"), false);
    private final PortRisk second = members.set(Port.of("B").withMpid("ABCD"), false);
    private final PortRisk other = members.set(Port.of("WXYZ"), false);

    @Test
    void aMembersPortsShareItsTotals() {
        members.set(ABCD.withGrossNotional(new BigDecimal("1500")));
        members.trade(first, other, 100, TEN);
        assertThat(members.hasNewlyOverLimit()).isFalse();

        members.trade(other, second, 60, TEN);

        assertThat(members.hasNewlyOverLimit()).isTrue();
        assertThat(news(members.nextOverLimit())).isEqualTo("ABCD risk-limit false");
        assertThat(members.view("ABCD").netNotional()).isEqualByComparingTo("400");
        assertThat(members.view("WXYZ").netNotional()).isEqualByComparingTo("-400");
        assertThat(first.check(ORDER).reason()).isEqualTo(Reason.RISK_LIMIT);
        assertThat(other.check(ORDER)).isNull();
    }

    @Test
    void aMemberPassesItsLimitOnlyOnce() {
        members.set(ABCD.withGrossNotional(BigDecimal.ONE));
        members.trade(first, other, 100, TEN);
        members.nextOverLimit();

        members.awayFill(first, BUY, 100, TEN);

        assertThat(members.set(ABCD.withGrossNotional(BigDecimal.TEN))).isEmpty();
        assertThat(members.hasNewlyOverLimit()).isFalse();
    }

    @Test
    void aTradeWithItselfLeavesAMembersNetTotalAlone() {
        members.set(ABCD.withNetNotional(BigDecimal.ONE));

        members.trade(first, second, 100, TEN);

        assertThat(members.hasNewlyOverLimit()).isFalse();
    }

    @Test
    void anAwayFillCountsAndSoDoesALoweredLimit() {
        members.set(MemberLimits.of("WXYZ").withGrossNotional(BigDecimal.ONE));
        members.awayFill(other, SELL, 100, TEN);
        members.awayFill(first, SELL, 100, TEN);

        assertThat(members.set(ABCD.withNetNotional(new BigDecimal("999")))).isEmpty();

        assertThat(members.nextOverLimit().mpid()).isEqualTo("WXYZ");
        assertThat(members.nextOverLimit().mpid()).isEqualTo("ABCD");
        assertThat(members.set(ABCD).map(MembersTest::news)).contains("ABCD unblocked true");
        assertThat(members.set(ABCD)).isEmpty();
    }

    @Test
    void aBlockRefusesOrdersUntilItIsLifted() {
        assertThat(news(members.block("ABCD", true))).isEqualTo("ABCD blocked false");
        assertThat(second.check(ORDER).reason()).isEqualTo(Reason.BLOCKED);

        assertThat(news(members.block("ABCD", false))).isEqualTo("ABCD unblocked true");
        assertThat(second.check(ORDER)).isNull();
    }

    @Test
    void theLowerOfAPortsLimitAndItsMembersHolds() {
        members.set(first.port().withLimits(OrderLimits.none().withMaxShares(50)), true);
        members.set(ABCD.withPerOrder(OrderLimits.none().withMaxShares(70)));

        assertThat(first.check(ORDER).figures()).hasToString("{quantity=100, limit=50}");
        assertThat(second.check(ORDER).figures()).hasToString("{quantity=100, limit=70}");
    }

    @Test
    void aPortChangesHandsOnlyWithNoOpenOrders() {
        for (Port changed : List.of(
                first.port().withMpid("WXYZ"),
                first.port().withFirm("F"),
                first.port().withParent("P"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> members.set(changed, true))
                    .withMessageContaining("port A has open orders");
        }
        assertThat(members.portsOf("ABCD")).containsExactly("A", "B");

        assertThat(members.set(first.port().withMpid("WXYZ"), false)).isSameAs(first);

        assertThat(members.portsOf("ABCD")).containsExactly("B");
        assertThat(members.portsOf("WXYZ")).containsExactly("WXYZ", "A");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> members.view("NONE"))
                .withMessage("no port has the MPID NONE");
    }

    @Test
    void whatIsSavedComesBackWhole() {
        members.set(ABCD.withNetNotional(new BigDecimal("900"))
                .withPerOrder(OrderLimits.none().withMaxShares(70)));
        members.trade(first, other, 100, TEN);
        members.trade(other, first, 50, TEN);
        members.block("WXYZ", true);
        Members copy = new Members(Rulebook.standard());
        PortRisk port = copy.set(first.port(), false);

        members.save().forEach(copy::restore);

        assertThat(copy.save()).hasSize(2).isEqualTo(members.save());
        assertThat(copy.view("ABCD")).isEqualTo(members.view("ABCD"));
        assertThat(copy.view("ABCD").isOverLimit()).isTrue();
        assertThat(copy.view("WXYZ").isBlocked()).isTrue();
        assertThat(port.check(ORDER).reason()).isEqualTo(Reason.MAX_SHARES);
    }

    private static String news(MemberStatusChanged event) {
        return event.mpid() + " " + event.reason() + " " + event.isAccepting();
    }
}
