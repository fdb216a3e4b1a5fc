package org.nacre.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.nacre.model.Explanation;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;

class MemberRiskTest {
    private static final MemberLimits NONE = MemberLimits.of("ABCD");
    private static final Price TEN = Price.parse("10");
    private static final NewOrder ORDER = NewOrder.limit(1, "XYZ", BUY, 100, TEN);

    @Test
    void oneOrderMayReachItsLimitsButNotPassThem() {
        MemberRisk risk = MemberRisk.of(
                NONE.withPerOrder(OrderLimits.none().withMaxShares(100).withMaxNotional(new BigDecimal("1000"))));

        assertThat(risk.check(ORDER)).isEmpty();
        assertThat(risk.check(NewOrder.market(1, "XYZ", BUY, 100))).isEmpty();
        assertThat(refusal(risk, NewOrder.market(1, "XYZ", BUY, 101)))
                .isEqualTo("max-shares {quantity=101, limit=100}");
        assertThat(refusal(risk, NewOrder.limit(1, "XYZ", SELL, 100, Price.parse("10.01"))))
                .isEqualTo("max-notional {notional=1001.00, limit=1000.00}");
    }

    @Test
    void theGrossTotalCountsBothSides() {
        MemberRisk risk = MemberRisk.of(NONE.withGrossNotional(new BigDecimal("1000")));
        risk.record(BUY, 60, TEN);
        risk.record(SELL, 40, TEN);
        assertThat(risk.check(ORDER)).isEmpty();

        risk.record(SELL, 1, TEN);

        assertThat(refusal(risk, ORDER)).isEqualTo("risk-limit {limit=1000.00, notional=1010.00}");
        assertThat(risk.view().isOverLimit()).isTrue();
    }

    @Test
    void aNetLimitStaysPassedUntilItIsRaised() {
        MemberRisk risk = MemberRisk.of(NONE.withNetNotional(new BigDecimal("1000")));
        risk.record(SELL, 120, TEN);
        risk.record(BUY, 50, TEN);
        assertThat(refusal(risk, ORDER)).isEqualTo("risk-limit {limit=1000.00, notional=-700.00}");

        risk.setLimits(NONE.withNetNotional(new BigDecimal("1000")));
        assertThat(risk.check(ORDER)).isPresent();
        risk.setLimits(NONE.withNetNotional(new BigDecimal("1000.01")));
        assertThat(risk.check(ORDER)).isEmpty();
        risk.setLimits(NONE.withNetNotional(new BigDecimal("699")));
        assertThat(risk.check(ORDER)).isPresent();
        risk.setLimits(NONE.withPerOrder(OrderLimits.none().withMaxShares(1)));
        assertThat(refusal(risk, ORDER)).startsWith("max-shares");
        assertThat(risk.view().isOverLimit()).isFalse();
    }

    @Test
    void badInputChangesNothing() {
        MemberRisk risk = MemberRisk.of(NONE);

        assertThatIllegalArgumentException().isThrownBy(() -> risk.record(BUY, 0, TEN));
        assertThatIllegalArgumentException().isThrownBy(() -> risk.record(BUY, 1, Price.parse("-1")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> risk.setLimits(MemberLimits.of("WXYZ")))
                .withMessage("these are the limits of WXYZ, not of ABCD");
        assertThat(risk.view()).isEqualTo(MemberRisk.of(NONE).view());
    }

    @Property(tries = 200)
    void theTotalsAreExactAndTheLimitIsPassedOnceEitherHasBeenOverIt(
            @ForAll @Size(max = 20) List<@LongRange(min = -1_000_000_000, max = 1_000_000_000) Long> signedShares,
            @ForAll @LongRange(min = 1, max = 10_000_000_000_000L) long micros,
            @ForAll @LongRange(min = 1, max = 2_000_000_000) long limitInShares) {
        Price price = Price.ofMicros(micros);
        BigDecimal limit = price.toBigDecimal().multiply(BigDecimal.valueOf(limitInShares));
        MemberRisk risk = MemberRisk.of(NONE.withNetNotional(limit));
        long gross = 0;
        long net = 0;
        boolean passed = false;

        for (long shares : signedShares.stream().filter(each -> each != 0).toList()) {
            risk.record(shares > 0 ? BUY : SELL, Math.abs(shares), price);
            gross += Math.abs(shares);
            net += shares;
            passed |= Math.abs(net) > limitInShares;
        }

        assertThat(risk.view().grossNotional())
                .isEqualByComparingTo(price.toBigDecimal().multiply(BigDecimal.valueOf(gross)));
        assertThat(risk.view().netNotional())
                .isEqualByComparingTo(price.toBigDecimal().multiply(BigDecimal.valueOf(net)));
        assertThat(risk.check(ORDER).isPresent()).isEqualTo(passed);
    }

    private static String refusal(MemberRisk risk, NewOrder order) {
        Explanation why = risk.check(order).orElseThrow();
        return why.reason() + " " + why.figures();
    }
}
