package org.nacre.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.aggregate;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.offset;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.primaryPeg;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Instructions.slide;

import org.junit.jupiter.api.Test;
import org.nacre.model.Amendment;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Sliding;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.view.OrderView;

class MatchingTest extends BookFixture {
    @Test
    void takesByPriceThenDisplayThenTime() {
        given(
                sell(1, 100, "10.01", hidden()),
                sell(2, 100, "10.01"),
                sell(3, 100, "10.00", hidden()),
                sell(4, 100, "10.02"));
        expect(buy(5, 350, "10.01"), """
                Accepted #5: accepted, Rule 2614
                Trade #5/#3 100 @ 10.00 ENTRY by BUY: price-time, Rule 2616
                Trade #5/#2 100 @ 10.01 ENTRY by BUY: price-time, Rule 2616
                Trade #5/#1 100 @ 10.01 ENTRY by BUY: price-time, Rule 2616
                Rested #5 50 @ 10.01 shows 50 @ 10.01: at-limit, Rule 2616
                """);
        expect(sell(6, 80, "market"), """
                Accepted #6: accepted, Rule 2614
                Trade #5/#6 50 @ 10.01 ENTRY by SELL: price-time, Rule 2616
                Cancelled #6 30: unfilled, Rule 2614(b)(1)
                """);
    }

    @Test
    void aPostOnlyOrderMovesTheHiddenOrderThatItWouldCross() {
        given(sell(1, 300, "0.5000", hidden()));
        expect(buy(2, 100, "0.5005", postOnly()), """
                Accepted #2: accepted, Rule 2614
                WalkStopped #2: post-only, Rule 2614(c)(2)(i) {price=0.50, taking=0.501, posting=0.49974925, limit=0.5005}
                Rested #2 100 @ 0.5005 shows 100 @ 0.5005: at-limit, Rule 2616
                Moved #1 300 @ 0.5005 retreat: non-displayed, Rule 2614(c)(2)(i)(A) {displayed=0.5005}
                """);
        expect(buy(3, 100, "0.5005", ioc()), """
                Accepted #3: accepted, Rule 2614
                WalkStopped #3: half-tick, Rule 2617(a)(4)(iv) {displayed=0.5005, price=0.50055}
                Cancelled #3 100: unfilled, Rule 2614(b)(1)
                """);
        expect(buy(4, 100, "0.5006"), """
                Accepted #4: accepted, Rule 2614
                Trade #4/#1 100 @ 0.50055 ENTRY by BUY: half-tick, Rule 2617(a)(4)(iv) {displayed=0.5005}
                """);
        expect(Cancel.of(2), """
                Cancelled #2 100: user, Rule 2614(e)
                Moved #1 200 @ 0.50 advance: at-limit, Rule 2616
                """);
    }

    @Test
    void aDisplayedPostOnlyOrderTakesWhilePayingAndNeverLocksTheDisplay() {
        given(buy(1, 100, "10.01"), buy(2, 100, "10.00"));
        expect(sell(3, 200, "10.00", postOnly()), """
                Accepted #3: accepted, Rule 2614
                Trade #1/#3 100 @ 10.01 ENTRY by SELL: post-only, Rule 2614(c)(2)(i) {price=10.01, taking=10.007, posting=10.00335, limit=10.00}
                WalkStopped #3: post-only, Rule 2614(c)(2)(i) {price=10.00, taking=9.997, posting=10.00335, limit=10.00}
                Cancelled #3 100: post-only, Rule 2617(a)(4)(iii) {price=10.00, displayed=10.00}
                """);
    }

    @Test
    void beforeTheAmendmentThereIsNoHalfTickBelowADollar() {
        open(Instrument.equity("XYZ"), Rulebook.standard().without(Amendment.SR_PEARL_2025_50));
        given(buy(1, 200, "0.5000", hidden(), minimum(200)), sell(2, 10, "0.5000"));
        expect(sell(3, 200, "market"), """
                Accepted #3: accepted, Rule 2614
                WalkStopped #3: half-tick, Rule 2617(a)(4)(iv) {displayed=0.50}
                Cancelled #3 200: unfilled, Rule 2614(b)(1)
                """);
    }

    @Test
    void aShortSaleThatTakesTheBidNamesTheBidThatItFound() {
        given(buy(1, 60, "10.05"), buy(2, 40, "10.02"), buy(3, 10, "10.02"), ShortSaleRestriction.of("XYZ", true));
        expect(sell(4, 300, "10.00", sellShort(), ioc()), """
                Accepted #4: accepted, Rule 2614
                Trade #1/#4 60 @ 10.05 ENTRY by SELL: price-time, Rule 2616
                WalkStopped #4: short-sale, Regulation SHO Rule 201 {bid=10.02}
                Cancelled #4 240: unfilled, Rule 2614(b)(1)
                """);
    }

    @Test
    void aWalkSaysWhatOutsideTheBookStoppedIt() {
        given(away("9.98", "10.01"), sell(1, 100, "10.02"), buy(2, 100, "9.99"));
        expect(buy(3, 100, "10.02", ioc()), """
                Accepted #3: accepted, Rule 2614
                WalkStopped #3: trade-through, Regulation NMS Rule 611 {price=10.02, away=10.01}
                Cancelled #3 100: unfilled, Rule 2614(b)(1)
                """);
        given(bands("9.00", "10.00"));
        expect(buy(4, 100, "10.02", ioc(), iso()), """
                Accepted #4: accepted, Rule 2614
                WalkStopped #4: price-bands, Rule 2622(e) {price=10.02, band=10.00}
                Cancelled #4 100: unfilled, Rule 2614(b)(1)
                """);
        given(ShortSaleRestriction.of("XYZ", true));
        expect(sell(5, 100, "9.99", sellShort()), """
                Accepted #5: accepted, Rule 2614
                WalkStopped #5: short-sale, Regulation SHO Rule 201 {bid=9.99}
                Rested #5 100 @ 10.00 shows 100 @ 10.00: short-sale, Regulation SHO Rule 201 {bid=9.99}
                """);
    }

    @Test
    void aSlidOrderFollowsTheAwayQuoteAsFarAsItsCap() {
        given(away("9.99", "10.05"));
        expect(sell(1, 100, "9.95"), """
                Accepted #1: accepted, Rule 2614
                Rested #1 100 @ 9.99 shows 100 @ 10.00: price-sliding, Rule 2614(g) {away=9.99}
                """);
        expect(
                away("10.00", "10.05"),
                "Moved #1 100 @ 10.00 shows 100 @ 10.00 retreat: price-sliding, Rule 2614(g) {away=10.00}");
        given(buy(2, 40, "9.99"), buy(3, 40, "9.98"));
        expect(away("9.90", "10.05"), """
                Trade #2/#1 40 @ 9.99 ADVANCE by SELL: price-time, Rule 2616
                Moved #1 60 @ 9.99 shows 60 @ 9.99 advance: price-sliding, Rule 2614(g) {cap=9.99}
                """);
    }

    @Test
    void anOrderThatMayNotSlideIsCancelled() {
        given(away("9.99", "10.01"));
        expect(buy(1, 100, "10.01", slide(Sliding.NONE)), """
                Accepted #1: accepted, Rule 2614
                Cancelled #1 100: price-sliding, Rule 2614(g) {limit=10.01}
                """);
        expect(buy(2, 100, "10.02", slide(Sliding.ONCE_UNLESS_CROSSED)), """
                Accepted #2: accepted, Rule 2614
                Cancelled #2 100: price-sliding, Rule 2614(g) {limit=10.02, away=10.01}
                """);
        given(ShortSaleRestriction.of("XYZ", true));
        expect(sell(3, 100, "9.99", slide(Sliding.NONE), sellShort()), """
                Accepted #3: accepted, Rule 2614
                Cancelled #3 100: short-sale, Regulation SHO Rule 201 {bid=9.99}
                """);
        given(bands("10.01", "11.00"));
        expect(sell(4, 100, "10.00", slide(Sliding.NONE), sellShort()), """
                Accepted #4: accepted, Rule 2614
                Cancelled #4 100: price-sliding, Rule 2614(g) {limit=10.00}
                """);
    }

    @Test
    void theBandsAndTheAwayQuoteHoldAHiddenOrder() {
        given(buy(1, 100, "10.05", hidden()));
        expect(away("9.99", "10.03"), "Moved #1 100 @ 10.03 retreat: non-displayed, Rule 2614(g) {away=10.03}");
        expect(bands("9.00", "10.02"), "Moved #1 100 @ 10.02 retreat: price-bands, Rule 2622(e) {band=10.02}");
    }

    @Test
    void pegsFollowTheNbboAndAreSuspendedWithoutOne() {
        expect(sell(1, 100, "9.90", midpointPeg()), """
                Accepted #1: accepted, Rule 2614
                Rested #1 100 @ none: suspended, Rule 2614(a)(3)
                """);
        given(buy(2, 100, "10.10", primaryPeg(), offset(Price.parse("-0.02"))));
        expect(away("10.00", "10.01"), """
                Moved #1 100 @ 10.005 advance: pegged, Rule 2614(a)(3) {bid=10.00, offer=10.01}
                Moved #2 100 @ 9.98 advance: pegged, Rule 2614(a)(3) {quote=10.00, offset=-0.02}
                """);
        expect(away("10.02", "10.01"), """
                Moved #1 100 @ none retreat: suspended, Rule 2614(a)(3)
                Moved #2 100 @ none retreat: suspended, Rule 2614(a)(3)
                """);
    }

    @Test
    void slicesAreRefilledAfterTheWalkInTheOrderThatTheyWereHit() {
        given(sell(1, 500, "10.00", reserve(100)), sell(2, 230, "10.00", reserve(200)));
        expect(buy(3, 350, "10.00"), """
                Accepted #3: accepted, Rule 2614
                Trade #3/#1 100 @ 10.00 ENTRY by BUY: price-time, Rule 2616
                Trade #3/#2 200 @ 10.00 ENTRY by BUY: price-time, Rule 2616
                Trade #3/#1 50 @ 10.00 ENTRY by BUY: price-time, Rule 2616
                Refilled #1 350 @ 10.00 shows 100 @ 10.00: refill, Rule 2614(c)(8)
                Refilled #2 30 @ 10.00 shows 30 @ 10.00: refill, Rule 2614(c)(8)
                """);
    }

    @Test
    void aMinimumSaysWhatWasTooSmall() {
        given(sell(1, 100, "10.00"), sell(2, 150, "10.00"));
        expect(buy(3, 300, "10.00", ioc(), minimum(200)), """
                Accepted #3: accepted, Rule 2614
                WalkStopped #3: minimum-quantity, Rule 2614(c)(7) {size=100, minimum=200}
                Cancelled #3 300: unfilled, Rule 2614(b)(1)
                """);
        expect(buy(4, 300, "10.00", ioc(), minimum(251), aggregate()), """
                Accepted #4: accepted, Rule 2614
                WalkStopped #4: minimum-quantity, Rule 2614(c)(7) {size=250, minimum=251}
                Cancelled #4 300: unfilled, Rule 2614(b)(1)
                """);
        expect(buy(5, 300, "10.00", ioc(), minimum(250), aggregate()), """
                Accepted #5: accepted, Rule 2614
                Trade #5/#1 100 @ 10.00 ENTRY by BUY: price-time, Rule 2616
                Trade #5/#2 150 @ 10.00 ENTRY by BUY: price-time, Rule 2616
                Cancelled #5 50: unfilled, Rule 2614(b)(1)
                """);
    }

    @Test
    void aTrialWalkSkipsAMinimumThatItsEarlierFillsPutOutOfReach() {
        given(sell(1, 100, "10.00"), sell(2, 300, "10.00", hidden(), minimum(300)));
        expect(buy(3, 300, "10.00", fok()), """
                Accepted #3: accepted, Rule 2614
                WalkStopped #3: minimum-quantity, Rule 2614(c)(7) {size=100, minimum=300}
                Cancelled #3 300: unfilled, Rule 2614(b)(1)
                """);
    }

    @Test
    void aBlockedOrderTakesFromItsPlaceReserveFirst() {
        given(sell(1, 150, "10.00", hidden()), buy(2, 100, "10.00", postOnly()), buy(3, 400, "10.00", reserve(200)));
        expect(Cancel.of(2), """
                Cancelled #2 100: user, Rule 2614(e)
                Trade #3/#1 150 @ 10.00 UNBLOCK by BUY: price-time, Rule 2616
                """);
        assertThat(book.order(3).orElseThrow())
                .extracting(OrderView::open, OrderView::shown)
                .containsExactly(250L, 200L);
    }

    @Test
    void selfTradePreventionActsOnTheRestingOrderFirst() {
        given(sell(1, 500, "10.00", reserve(100), stp(SelfTradePrevention.Mode.NEWEST)));
        expect(buy(2, 450, "10.00", stp(SelfTradePrevention.Mode.DECREMENT)), """
                Accepted #2: accepted, Rule 2614
                Decremented #1 by 450 to 50: self-trade, Rule 2614(f)
                Cancelled #2 450: self-trade, Rule 2614(f)
                """);
        assertThat(book.order(1).orElseThrow())
                .extracting(OrderView::quantity, OrderView::shown)
                .containsExactly(50L, 50L);
        given(sell(3, 100, "10.00"));
        expect(buy(4, 100, "10.00", fok(), stp(SelfTradePrevention.Mode.BOTH)), """
                Accepted #4: accepted, Rule 2614
                WalkStopped #4: minimum-quantity, Rule 2614(c)(7) {size=0, minimum=100}
                Cancelled #4 100: unfilled, Rule 2614(b)(1)
                """);
        expect(buy(5, 100, "10.00", stp(SelfTradePrevention.Mode.BOTH)), """
                Accepted #5: accepted, Rule 2614
                Cancelled #1 50: self-trade, Rule 2614(f)
                Cancelled #5 100: self-trade, Rule 2614(f)
                """);
    }

    @Test
    void anOffsetThatLeavesNoPriceIsNamedAsTheCause() {
        given(away("0.01", "0.02"));
        expect(buy(1, 100, "0.01", primaryPeg(), offset(Price.parse("-0.01"))), """
                Accepted #1: accepted, Rule 2614
                Rested #1 100 @ none: suspended, Rule 2614(a)(3) {quote=0.01, offset=-0.01}
                """);
    }
}
