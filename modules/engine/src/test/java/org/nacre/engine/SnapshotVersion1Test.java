package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;

/**
 * Every later Nacre must open this file, which Nacre 1.0.0 wrote at the end of {@link EveryFeature}. If a test here
 * fails, mend the reader: never write the file again.
 */
class SnapshotVersion1Test extends EngineFixture {
    String file() {
        return "/version-1.snapshot";
    }

    /** Format 1 has no trade ids, so they begin here. */
    long nextTradeId() {
        return 1;
    }

    @BeforeEach
    void restore() throws IOException {
        feed.clear();
        try (InputStream file = getClass().getResourceAsStream(file())) {
            engine = listening().restore(file);
        }
    }

    @Test
    void holdsItsSettings() {
        assertThat(engine.rulebook()).isEqualTo(EveryFeature.RULEBOOK);
        assertThat(engine.time()).isEqualTo("11:22:33.000000044");
        assertThat(engine.ports())
                .containsExactly(Port.of("default"), EveryFeature.BROKER, Port.of("whale"), Port.of("blocked"));
        assertThat(engine.member("whale").limits()).isEqualTo(EveryFeature.WHALE);
        assertThat(engine.member("whale").netNotional()).isEqualByComparingTo("-9999999990000000");
        assertThat(engine.member("BRKR").grossNotional()).isEqualByComparingTo("1495.50");
    }

    @Test
    void holdsItsMarkets() {
        assertLines(engine.symbols().stream().map(engine::market).map(SnapshotVersion1Test::line), """
                XYZ EQUITY lot 100 close 10.00 CONTINUOUS away 9.95(300) x 10.05(100) bands 9.50 10.50 sale 9.97 restricted
                OPT PENNY lot 1 close - CONTINUOUS away 2.90(1) x 3.10(1) bands - - sale -
                HLT EQUITY lot 10 close 0.50 HALTED away - x - bands - - sale -
                BIG EQUITY lot 100 close - CONTINUOUS away 10000000.00(100) x - bands - - sale -
                """);
        assertThat(engine.market("XYZ").ranked(BUY))
                .extracting(BookEntry::orderId)
                .containsExactly(7L, 2L, 1L, 1L, 4L);
    }

    @Test
    void holdsItsOrders() {
        assertLines(
                engine.symbols().stream()
                        .flatMap(symbol -> engine.market(symbol).orders().stream())
                        .map(SnapshotVersion1Test::line),
                """
                #1 broker BUY RESTING open 550 away 0 filled 150 shown 200 at 9.97/9.97/9.97 RTAL [floor=200 pac retail]
                #2 default BUY RESTING open 100 away 0 filled 0 shown 100 at 9.97/9.97/9.97 [iso slide=none collar=0.30]
                #4 default BUY RESTING open 100 away 0 filled 0 shown 0 at 10.20/9.96/- [primary-peg offset=-0.01 not-when-locked]
                #6 broker SELL RESTING open 100 away 0 filled 0 shown 100 at 10.40/10.40/10.40 [protection=0.75,12.5% stp=oldest stp-level=firm stp-group=G]
                #7 default BUY RESTING open 40 away 0 filled 0 shown 40 at 10.10/10.05/10.04 []
                #5 default SELL RESTING open 400 away 0 filled 0 shown 0 at 9.90/10.04/- [midpoint min=300 aggregate short]
                #8 default BUY ROUTED open 0 away 150 filled 50 shown 0 at 10.05/-/- [rho route]
                #9 default BUY ROUTED open 0 away 100 filled 0 shown 0 at 10.05/-/- [route]
                #20 default SELL RESTING open 5 away 0 filled 0 shown 5 at 3.15/3.15/3.15 []
                #21 default BUY RESTING open 3 away 0 filled 0 shown 3 at 3.30/3.10/3.05 [protection-ticks=0]
                #22 default SELL RESTING open 7 away 0 filled 0 shown 7 at 3.00/3.15/3.15 [post-only]
                #30 default BUY QUEUED open 10 away 0 filled 0 shown 0 at 0.50/-/- []
                #31 default SELL QUEUED open 30 away 0 filled 0 shown 0 at 0.49/-/- []
                #32 default BUY QUEUED open 10 away 0 filled 0 shown 0 at 2.00/-/- []
                #33 broker BUY ROUTED open 0 away 10 filled 0 shown 0 at -/-/- [pac retail identify=no]
                #40 whale SELL ROUTED open 0 away 1 filled 999999999 shown 0 at 10000000.00/-/- [ioc route short-exempt]
                #10 default BUY SUSPENDED open 100 away 0 filled 0 shown 0 at 5.00/-/- [midpoint post-only]
                """);
    }

    @Test
    void itsTradeIdsGoOn() {
        given(AwayFill.of(9, 1, Price.parse("10.05")));

        assertThat(((OrderFilledAway) events.get(0)).tradeId()).isEqualTo(nextTradeId());
    }

    @Test
    void aFirmThatWasNeverSetStillFollowsTheMpid() {
        assertThat(engine.ports().get(2).withMpid("ABCD").firm()).isEqualTo("ABCD");
    }

    @Test
    void itsFeedGoesOn() {
        assertThat(feed).isEmpty();
        expectFeed(Replace.of(2).withQuantity(200), """
                18 XYZ removed 2
                19 XYZ added 10 buy 200 @ 9.97
                """);
    }

    @Test
    void itsMembersAreStillHeld() {
        expect(buy(50, 100, "9.00").withPort("blocked"), "Rejected #50: blocked, Rule 2618(a)");
        expect(
                buy(50, 100, "9.00").withPort("whale"),
                "Rejected #50: risk-limit, Rule 2618(a) {limit=1000.00, notional=-9999999990000000.00}");
        expect(AwayReturn.of(40), """
                Returned #40 1: routing, Rule 2617(b)
                Cancelled #40 1: risk-limit, Rule 2618(a)
                """);
    }

    @Test
    void itsEquityTradesOn() {
        expect(away("9.95", "10.15"), """
                Moved #5 400 @ 10.06 retreat: pegged, Rule 2614(a)(3) {bid=9.97, offer=10.15}
                Moved #7 40 @ 10.05 shows 40 @ 10.05 advance: price-sliding, Rule 2614(g) {cap=10.05}
                """);
        expect(AwayReturn.of(9), """
                Returned #9 100: routing, Rule 2617(b)
                Cancelled #9 100: user, Rule 2614(e)
                """);
        given(away("9.95", "10.05"));
        expect(AwayReturn.of(8), """
                Returned #8 150: routing, Rule 2617(b)
                Rested #8 150 @ 10.05 shows 150 @ 10.04: price-sliding, Rule 2614(g) {away=10.05}
                Moved #4 100 @ 10.03 advance: pegged, Rule 2614(a)(3) {quote=10.04, offset=-0.01}
                """);
    }

    @Test
    void itsOptionTradesOn() {
        expect(AwayQuote.of("OPT", Price.parse("2.90"), Price.parse("3.20")), """
                Cancelled #21 3: price-protection, Rule 515(d)(2)(ii) {price=3.15, protection=3.10, reference=3.10}
                Moved #22 7 @ 3.00 shows 7 @ 3.00 advance: post-only-price, Rule 515(g)
                """);
    }

    @Test
    void itsHaltEnds() {
        given(AwayQuote.of("HLT", Price.parse("0.4900"), Price.parse("0.5001")));
        expect(Resume.of("HLT"), """
                Cancelled #32 10: limit-price-protection, Rule 2614(a)(1)(ix) {limit=2.00, distance=0.75, reference=0.5001}
                PhaseChanged HLT CONTINUOUS: opening, Rule 2615
                Trade #30/#31 10 @ 0.49505 OPENING: opening, Rule 2615 {bid=0.49, offer=0.5001}
                Rested #31 20 @ 0.49 shows 20 @ 0.4901: price-sliding, Rule 2614(g) {away=0.49}
                """);
        expect(AwayReturn.of(33), """
                Returned #33 10: routing, Rule 2617(b)
                Cancelled #33 10: unfilled, Rule 2617(b)(5)(B)
                """);
    }

    @Test
    void itsDayClosesEarly() {
        expect(at("12:50"), "Routed #1 BUY 550 @ 9.97 CLOSING retail: primary-auction, Rule 2617(b)(5)(B)");
        expect(order(50, "HLT", BUY, 10, "market", pac()), """
                Accepted #50: accepted, Rule 2614
                Cancelled #50 10: pac-unavailable, Rule 2617(b)(5)(B)
                """);
    }

    private static String line(MarketView market) {
        Instrument instrument = market.instrument();
        return "%s %s lot %d close %s %s away %s x %s bands %s %s sale %s%s"
                .formatted(
                        instrument.symbol(),
                        instrument.ticks(),
                        instrument.roundLot(),
                        text(instrument.priorClose()),
                        market.phase(),
                        text(market.awayQuote().bid().map(SnapshotVersion1Test::text)),
                        text(market.awayQuote().offer().map(SnapshotVersion1Test::text)),
                        text(market.band(SELL)),
                        text(market.band(BUY)),
                        text(market.lastSale()),
                        market.isShortSaleRestricted() ? " restricted" : "");
    }

    private static String line(OrderView order) {
        return "#%d %s %s %s open %d away %d filled %d shown %d at %s/%s/%s%s [%s]"
                .formatted(
                        order.id(),
                        order.port(),
                        order.side(),
                        order.status(),
                        order.open(),
                        order.away(),
                        order.filled(),
                        order.shown(),
                        text(order.limit()),
                        text(order.workingPrice()),
                        text(order.displayPrice()),
                        order.isRetailIdentified() ? " RTAL" : "",
                        order.instructions());
    }

    private static String text(PriceLevel level) {
        return level.price() + "(" + level.size() + ")";
    }

    private static String text(Optional<?> value) {
        return value.map(Object::toString).orElse("-");
    }
}
