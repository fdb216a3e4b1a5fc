package org.nacre.replay;

import static java.lang.Math.max;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.Trade;

/** The story of one of the user's orders: its place in the queue, its fills, and what they cost or earned. */
final class OwnOrder {
    private static final Price ONE_DOLLAR = Price.parse("1");
    private static final int PERCENT_DECIMALS = 8;

    final String name;
    final Timeline timeline = new Timeline();

    private final NewOrder order;
    private @Nullable Level level;
    private @Nullable Place place;
    private long open;
    private long filled;
    private String end = "filled";
    private BigDecimal notional = BigDecimal.ZERO;
    private BigDecimal fees = BigDecimal.ZERO;
    private BigDecimal rebates = BigDecimal.ZERO;

    OwnOrder(String name, NewOrder order) {
        this.name = name;
        this.order = order;
        open = order.quantity();
    }

    /** Returns where it last worked. */
    Optional<Level> level() {
        return Optional.ofNullable(level);
    }

    long open() {
        return open;
    }

    void priced(OrderPriced event) {
        level = event.workingPrice()
                .map(price -> new Level(order.side(), price))
                .orElse(null);
        place = null;
    }

    void resized(long shares) {
        open = shares;
    }

    void ended(String how) {
        open = 0;
        end = how;
    }

    /** Notes the shares that rank before it at its price, and returns whether they or its own have changed. */
    boolean queued(Moment when, Price price, long ahead) {
        Place before = place;
        place = new Place(ahead, open);
        if (before == null || before.ahead() != ahead) {
            timeline.step(when, Summary.count(ahead, "share") + " ahead at " + price);
        }
        return !place.equals(before);
    }

    void traded(Moment when, Trade trade, FeeSchedule schedule) {
        boolean taker = trade.takerSide().equals(Optional.of(order.side()));
        BigDecimal shares = BigDecimal.valueOf(trade.quantity());
        BigDecimal amount = perShare(schedule, taker, trade.price()).multiply(shares);
        if (taker) {
            fees = fees.add(amount);
        } else {
            rebates = rebates.add(amount);
        }
        open -= trade.quantity();
        filled += trade.quantity();
        notional = notional.add(trade.price().toBigDecimal().multiply(shares));
        timeline.fact(
                when,
                "filled " + trade.quantity() + " @ " + trade.price()
                        + (taker ? " as taker, fee " : " as maker, rebate ") + dollars(amount));
    }

    List<String> report() {
        List<String> lines = new ArrayList<>();
        lines.add(name + ": " + order);
        timeline.lines().forEach(line -> lines.add("  " + line));
        String state = open > 0 ? open + " still open" : end;
        lines.add(filled == 0 ? "  " + state + ", no fills" : "  " + state + "; " + totals());
        return lines;
    }

    private String totals() {
        Price average = Price.of(notional.divide(BigDecimal.valueOf(filled), 6, RoundingMode.HALF_EVEN));
        return Summary.count(filled, "share") + " at an average of " + average + ", fees " + dollars(fees)
                + ", rebates " + dollars(rebates);
    }

    private static BigDecimal perShare(FeeSchedule schedule, boolean taker, Price price) {
        Fee fee = price.compareTo(ONE_DOLLAR) < 0
                ? (taker ? schedule.subDollarFee() : schedule.subDollarRebate())
                : (taker ? schedule.fee() : schedule.rebate());
        BigDecimal fraction = BigDecimal.valueOf(fee.percent().millionths(), PERCENT_DECIMALS);
        return fee.amount().toBigDecimal().add(fraction.multiply(price.toBigDecimal()));
    }

    private static String dollars(BigDecimal amount) {
        BigDecimal exact = amount.stripTrailingZeros();
        return "$" + exact.setScale(max(2, exact.scale())).toPlainString();
    }

    private record Place(long ahead, long open) {}
}
