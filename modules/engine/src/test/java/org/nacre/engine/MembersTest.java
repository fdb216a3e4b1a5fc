package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.preventSelfTrade;
import static org.nacre.model.Instructions.retail;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Side.BUY;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Halt;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.Event;
import org.nacre.model.view.MemberView;

class MembersTest extends EngineFixture {
    private static final Port ONE = Port.of("one").withMpid("ACME");
    private static final Port TWO = Port.of("two").withMpid("ACME");
    private static final MemberLimits ACME = MemberLimits.of("ACME");

    MembersTest() {
        given(SetPort.of(ONE), SetPort.of(TWO));
    }

    @Test
    void theStricterOfThePortsAndTheMpidsLimitsOnOneOrderApplies() {
        given(
                SetPort.of(
                        ONE.withLimits(OrderLimits.none().withMaxShares(100).withMaxNotional(new BigDecimal("5000")))),
                SetMemberLimits.of(ACME.withPerOrder(
                        OrderLimits.none().withMaxShares(200).withMaxNotional(new BigDecimal("1000")))));

        expect(
                sell(1, 101, "10.01").withPort("one"),
                "Rejected #1: max-shares, Rule 2618(a) {quantity=101, limit=100}");
        expect(
                sell(1, 100, "10.01").withPort("one"),
                "Rejected #1: max-notional, Rule 2618(a) {notional=1001.00, limit=1000.00}");
        expect(sell(1, 100, "10.00").withPort("one"), """
                Accepted #1: accepted, Rule 2614
                Rested #1 100 @ 10.00 shows 100 @ 10.00: at-limit, Rule 2616
                """);
        expect(Replace.of(1).withQuantity(101), "ChangeRefused #1: max-shares, Rule 2618(a) {quantity=101, limit=100}");
        expect(
                sell(2, 201, "market").withPort("two"),
                "Rejected #2: max-shares, Rule 2618(a) {quantity=201, limit=200}");
        expect(sell(2, 200, "market").withPort("two"), """
                Accepted #2: accepted, Rule 2614
                Cancelled #2 200: unfilled, Rule 2614(b)(1)
                """);
    }

    @Test
    void theCommandThatPassesALimitFinishesBeforeTheOrdersAreCancelled() {
        given(
                SetMemberLimits.of(ACME.withGrossNotional(new BigDecimal("999.99"))),
                sell(1, 100, "10.00"),
                sell(2, 100, "10.01"),
                sell(3, 100, "10.50").withPort("two"));

        expect(buy(4, 300, "10.01").withPort("one"), """
                Accepted #4: accepted, Rule 2614
                Trade #4/#1 100 @ 10.00 ENTRY by BUY: price-time, Rule 2616
                Trade #4/#2 100 @ 10.01 ENTRY by BUY: price-time, Rule 2616
                Rested #4 100 @ 10.01 shows 100 @ 10.01: at-limit, Rule 2616
                MemberStatusChanged ACME refusing: risk-limit, Rule 2618(a) {limit=999.99, notional=2001.00}
                Cancelled #3 100: risk-limit, Rule 2618(a)
                Cancelled #4 100: risk-limit, Rule 2618(a)
                """);
        expect(
                buy(5, 100, "10.00").withPort("two"),
                "Rejected #5: risk-limit, Rule 2618(a) {limit=999.99, notional=2001.00}");
        expect(SetMemberLimits.of(ACME.withGrossNotional(new BigDecimal("2000"))), "");
        expect(
                SetMemberLimits.of(ACME.withGrossNotional(new BigDecimal("2001"))),
                "MemberStatusChanged ACME accepting: unblocked, Rule 2618(a)");
        assertThat(engine.member("ACME").isOverLimit()).isFalse();
    }

    @Test
    void aNetLimitStaysPassedUntilItIsRaised() {
        MemberLimits limits = ACME.withNetNotional(new BigDecimal("500"));
        given(
                SetMemberLimits.of(limits),
                away("9.99", "10.01"),
                buy(1, 100, "10.01", route()).withPort("one"),
                sell(2, 100, "9.99", route()).withPort("one"),
                AwayFill.of(2, 100, Price.parse("9.99")),
                AwayFill.of(1, 100, Price.parse("10.01")));

        expect(SetMemberLimits.of(limits), "");
        assertThat(engine.member("ACME"))
                .extracting(
                        MemberView::limits, MemberView::grossNotional, MemberView::netNotional, MemberView::isOverLimit)
                .containsExactly(limits, new BigDecimal("2000.00"), new BigDecimal("2.00"), true);
        expect(SetMemberLimits.of(ACME), "MemberStatusChanged ACME accepting: unblocked, Rule 2618(a)");
    }

    @Test
    void loweringALimitBelowTheDaysTotalPassesIt() {
        given(buy(1, 100, "10.00"), sell(2, 300, "10.00").withPort("one"));
        expect(SetMemberLimits.of(ACME.withNetNotional(new BigDecimal("999"))), """
                MemberStatusChanged ACME refusing: risk-limit, Rule 2618(a) {limit=999.00, notional=-1000.00}
                Cancelled #2 200: risk-limit, Rule 2618(a)
                """);
    }

    @Test
    void theTradesThatOneMembersCancelsSetFreeCanTakeAnotherPastItsLimit() {
        given(
                SetMemberLimits.of(MemberLimits.of("default").withGrossNotional(BigDecimal.ZERO)),
                sell(1, 200, "10.00", hidden()),
                buy(2, 100, "10.00", postOnly()).withPort("one"),
                buy(3, 100, "10.00"));
        expect(MassCancel.of("ACME", MassCancel.Action.CANCEL), """
                Cancelled #2 100: mass-cancel, Rule 2618(a)
                Trade #3/#1 100 @ 10.00 UNBLOCK by BUY: price-time, Rule 2616
                MemberStatusChanged default refusing: risk-limit, Rule 2618(a) {limit=0.00, notional=2000.00}
                Cancelled #1 100: risk-limit, Rule 2618(a)
                """);
    }

    @Test
    void notionalIsExactAtTheLargestOrder() {
        engine =
                listening().addInstrument(Instrument.equity("XYZ")).addPort(ONE).build();
        given(
                SetMemberLimits.of(ACME.withGrossNotional(new BigDecimal("9999999999999999.999999"))),
                buy(1, 1_000_000_000, "10000000"));
        expect(sell(2, 1_000_000_000, "10000000").withPort("one"), """
                Accepted #2: accepted, Rule 2614
                Trade #1/#2 1000000000 @ 10000000.00 ENTRY by SELL: price-time, Rule 2616
                MemberStatusChanged ACME refusing: risk-limit, Rule 2618(a) {limit=9999999999999999.999999, notional=10000000000000000.00}
                """);
        assertThat(engine.member("ACME").netNotional()).isEqualByComparingTo("-1E16");
    }

    @Test
    void aMassCancelReachesOrdersWhereverTheyAreOldestFirst() {
        given(
                AddInstrument.of(Instrument.equity("ABC")),
                Halt.operational("ABC"),
                away("9.99", "10.01"),
                order(4, "ABC", BUY, 100, "5.00").withPort("two"),
                buy(3, 100, "10.01", route()).withPort("one"),
                buy(2, 100, "10.00"),
                buy(1, 100, "10.00").withPort("one"));

        expect(MassCancel.of("ACME", MassCancel.Action.CANCEL_AND_BLOCK), """
                MemberStatusChanged ACME refusing: blocked, Rule 2618(a)
                Cancelled #4 100: mass-cancel, Rule 2618(a)
                CancelPending #3: mass-cancel, Rule 2618(a)
                Cancelled #1 100: mass-cancel, Rule 2618(a)
                """);
        assertThat(engine.member("ACME").isBlocked()).isTrue();
        expect(AwayReturn.of(3), """
                Returned #3 100: routing, Rule 2617(b)
                Cancelled #3 100: mass-cancel, Rule 2618(a)
                """);
    }

    @Test
    void theMembersOwnCancelOfRoutedSharesOutranksAMassCancel() {
        given(
                away("9.99", "10.01"),
                buy(1, 100, "10.01", route()).withPort("one"),
                buy(2, 100, "10.01", route()).withPort("one"),
                Cancel.of(1),
                MassCancel.of("ACME", MassCancel.Action.CANCEL),
                Cancel.of(2));
        expect(AwayReturn.of(1), """
                Returned #1 100: routing, Rule 2617(b)
                Cancelled #1 100: user, Rule 2614(e)
                """);
        expect(AwayReturn.of(2), """
                Returned #2 100: routing, Rule 2617(b)
                Cancelled #2 100: user, Rule 2614(e)
                """);
    }

    @Test
    void aBlockRefusesWhateverWouldGetANewTimestamp() {
        given(buy(1, 200, "10.00").withPort("one"));
        expect(
                MassCancel.of("ACME", MassCancel.Action.BLOCK),
                "MemberStatusChanged ACME refusing: blocked, Rule 2618(a)");
        expect(buy(2, 100, "10.00").withPort("two"), "Rejected #2: blocked, Rule 2618(a)");
        expect(Replace.of(1).withQuantity(201), "ChangeRefused #1: blocked, Rule 2618(a)");
        expect(Replace.of(1).withQuantity(199), "Replaced #1 199 of 199 @ 10.00 keeping its time: user, Rule 2614(e)");
        expect(
                MassCancel.of("ACME", MassCancel.Action.UNBLOCK),
                "MemberStatusChanged ACME accepting: unblocked, Rule 2618(a)");
    }

    @Test
    void aPortWithNoOpenOrdersCanMoveToAnotherMpid() {
        given(buy(1, 100, "10.00").withPort("two"), MassCancel.of("ACME", MassCancel.Action.BLOCK));

        expect(SetPort.of(ONE.withMpid("OTHER")), "");
        expect(buy(2, 100, "10.00").withPort("one"), """
                Accepted #2: accepted, Rule 2614
                Rested #2 100 @ 10.00 shows 100 @ 10.00: at-limit, Rule 2616
                """);
        assertThat(engine.ports()).containsExactly(Port.of(Port.DEFAULT_NAME), ONE.withMpid("OTHER"), TWO);
    }

    @Test
    void anOrderOutlivesItsPortsLeaveToSendRetailOrders() {
        given(
                SetPort.of(ONE.withRetailMember(true)),
                buy(1, 100, "10.00", retail()).withPort("one"),
                SetPort.of(ONE));

        expect(Replace.of(1).withQuantity(200), """
                Replaced #1 200 of 200 @ 10.00: user, Rule 2616(a)(5)
                Rested #1 200 @ 10.00 shows 200 @ 10.00: at-limit, Rule 2616
                """);
        expect(buy(2, 100, "10.00", retail()).withPort("one"), "Rejected #2: not-retail-member, Rule 2626");
    }

    @Test
    void aRestoredPortsFirmFollowsItsMpidOnlyIfItDidBefore() throws IOException {
        given(
                SetPort.of(Port.of("A").withMpid("ABCD")),
                SetPort.of(Port.of("B")),
                SetPort.of(Port.of("C").withFirm("C")));
        engine = listening().restore(new ByteArrayInputStream(snapshot(engine)));
        Instructions prevention = preventSelfTrade(
                SelfTradePrevention.of(SelfTradePrevention.Mode.NEWEST).withLevel(SelfTradePrevention.Scope.FIRM));

        engine.ports()
                .subList(engine.ports().size() - 2, engine.ports().size())
                .forEach(port -> given(SetPort.of(port.withMpid("ABCD"))));
        given(sell(1, 100, "10.00", prevention).withPort("A"));
        events.clear();
        given(
                buy(2, 100, "10.00", prevention).withPort("B"),
                buy(3, 100, "10.00", prevention).withPort("C"));

        assertThat(events)
                .extracting(Event::reason)
                .containsExactly(Reason.ACCEPTED, Reason.SELF_TRADE, Reason.ACCEPTED, Reason.PRICE_TIME);
    }
}
