package org.nacre.session;

import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.notWhenLocked;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.primaryPeg;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.rho;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;

class OpeningMatchTest {
    private static final Price BID = Price.parse("10.00");
    private static final Price OFFER = Price.parse("10.01");
    private final TradingSession session =
            TradingSession.of(Instrument.equity("XYZ"), Rulebook.standard(), LocalTime.of(9, 0));

    @Test
    void ordersMeetAtTheMidpointByTimeAndNotByPrice() {
        List<NewOrder> queued = List.of(
                order(1, BUY, 100, "10.00"),
                order(2, BUY, 100, "10.01"),
                order(3, BUY, 100, "10.05"),
                order(4, SELL, 150, "9.00"));

        List<OpeningTrade> trades = session.openingMatch(queued, BID, OFFER);

        assertThat(trades)
                .map(OpeningTrade::toString)
                .containsExactly("#2 buys 100 @ 10.005 from #4", "#3 buys 50 @ 10.005 from #4");
        assertThat(trades.get(0).explanation().figures()).hasToString("{bid=10.00, offer=10.01}");
        assertThat(trades)
                .isEqualTo(session.openingMatch(queued, BID, OFFER))
                .hasSameHashCodeAs(session.openingMatch(queued, BID, OFFER));
        assertThat(trades.get(0)).isNotEqualTo(trades.get(1)).doesNotHaveSameHashCodeAs(trades.get(1));
    }

    @Test
    void someOrdersSitOut() {
        for (Instructions out : List.of(postOnly(), hidden().and(minimum(100)), primaryPeg(), ioc(), iso())) {
            assertThat(session.openingMatch(pair(out), BID, OFFER))
                    .as("%s", out)
                    .isEmpty();
        }
        for (Instructions in : List.of(hidden(), reserve(100), midpointPeg().and(notWhenLocked()))) {
            assertThat(session.openingMatch(pair(in), BID, OFFER)).as("%s", in).hasSize(1);
        }
    }

    @Test
    void aLockedQuoteGivesAPriceAndACrossedOneDoesNot() {
        assertThat(session.openingMatch(pair(midpointPeg()), BID, BID))
                .map(OpeningTrade::price)
                .containsExactly(BID);
        assertThat(session.openingMatch(pair(midpointPeg().and(notWhenLocked())), BID, BID))
                .isEmpty();
        assertThat(session.openingMatch(pair(hidden()), OFFER, BID)).isEmpty();
    }

    @Test
    void anOptionHasNoMatch() {
        TradingSession option = TradingSession.of(Instrument.option("XYZ"), Rulebook.standard(), LocalTime.of(9, 0));

        assertThat(option.openingMatch(pair(rho()), BID, OFFER)).isEmpty();
    }

    @Test
    void aPriceOrAQuantityOutOfRangeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> session.openingMatch(List.of(), Price.ZERO, OFFER))
                .withMessageContaining("the bid");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> session.openingMatch(List.of(), BID, Price.ZERO))
                .withMessageContaining("the offer");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> session.openingMatch(List.of(order(1, BUY, 0, "10")), BID, OFFER))
                .withMessageContaining("quantity");
    }

    /** Laid out share by share, the willing buys and the willing sells pair off in the order in which they came. */
    @Property
    void theNthShareBoughtMeetsTheNthShareSold(@ForAll long seed) {
        Random random = new Random(seed);
        List<NewOrder> queued = LongStream.rangeClosed(1, random.nextInt(15))
                .mapToObj(id ->
                        order(id, random.nextBoolean() ? BUY : SELL, 1 + random.nextInt(5), "10.0" + random.nextInt(5)))
                .toList();
        List<Long> buys = willingShares(queued, BUY);
        List<Long> sells = willingShares(queued, SELL);

        assertThat(session.openingMatch(queued, BID, Price.parse("10.04")))
                .flatMap(trade ->
                        Collections.nCopies((int) trade.quantity(), List.of(trade.buyOrderId(), trade.sellOrderId())))
                .isEqualTo(IntStream.range(0, min(buys.size(), sells.size()))
                        .mapToObj(n -> List.of(buys.get(n), sells.get(n)))
                        .toList());
    }

    private static List<Long> willingShares(List<NewOrder> queued, Side side) {
        return queued.stream()
                .filter(order -> order.side() == side)
                .filter(order ->
                        order.price().orElseThrow().compareTo(Price.parse("10.02")) * (side == BUY ? 1 : -1) >= 0)
                .flatMap(order -> Collections.nCopies((int) order.quantity(), order.id()).stream())
                .toList();
    }

    private static List<NewOrder> pair(Instructions ofTheBuy) {
        return List.of(order(1, BUY, 200, "11").with(ofTheBuy), order(2, SELL, 200, "9"));
    }

    private static NewOrder order(long id, Side side, long quantity, String limit) {
        return NewOrder.limit(id, "XYZ", side, quantity, Price.parse(limit));
    }
}
