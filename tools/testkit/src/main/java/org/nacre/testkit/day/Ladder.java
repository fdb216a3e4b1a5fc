package org.nacre.testkit.day;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.math.BigDecimal;
import java.util.List;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.testkit.shadow.TickSizes;

/** The few prices of one symbol around which a day's orders and quotes crowd. */
final class Ladder {
    /** Where ticks, fees and collars change, and the two ends of the price range. */
    private static final List<String> EQUITY_CENTRES = List.of(
            "1.00",
            "1.00",
            "1.00",
            "1.01",
            "0.9998",
            "0.50",
            "0.05",
            "0.0003",
            "3.00",
            "10.00",
            "10.00",
            "25.00",
            "50.00",
            "9999999.97");

    private static final List<String> OPTION_CENTRES = List.of("3.00", "3.00", "3.00", "2.90", "1.20", "0.10", "0.05");

    final Instrument instrument;
    private final TickSizes ticks;
    private final Dice dice;
    private final int width;
    private Price centre;

    /** A ladder around the instrument's prior close, if it has one. */
    Ladder(Instrument instrument, Dice dice) {
        this.instrument = instrument;
        this.dice = dice;
        ticks = TickSizes.of(instrument.ticks());
        width = dice.pick(1, 2, 2, 3, 5);
        centre = valid(instrument.priorClose().orElseGet(() -> centre(instrument.isOption(), dice)));
    }

    static Price centre(boolean option, Dice dice) {
        return Price.parse(dice.pick(option ? OPTION_CENTRES : EQUITY_CENTRES));
    }

    String symbol() {
        return instrument.symbol();
    }

    /** The valid price so many ticks more aggressive than the centre. */
    Price at(Side side, int ticksForward) {
        return valid(ticks.step(side, centre, ticksForward));
    }

    /** A limit: most are near the centre, and a few far enough through it to pay a sub-dollar fee. */
    Price limit(Side side) {
        return at(side, dice.percent(7) ? dice.between(-10, 45) : dice.between(-width - 1, width));
    }

    /** One side of an away quote: mostly outside the centre, but now and then locking or crossing the other. */
    Price quote(Side side) {
        return at(side, dice.percent(20) ? dice.between(-1, 2) : -dice.between(0, width + 2));
    }

    /** A dollar amount of so many ticks at the centre. */
    Price amount(int count) {
        return Price.ofMicros(
                count * (centre.micros() - ticks.back(Side.BUY, centre).micros()));
    }

    /** A last sale: near the centre, or so far off that the default collar ends near it. */
    Price sale() {
        long near = limit(Side.BUY).micros();
        long micros = dice.percent(50)
                ? near + dice.pick(0, 0, 50, 1)
                : dice.pick(
                        near + 150_000, near - 150_000, near * 10 / 9, near * 10 / 11, near * 20 / 21, near * 100 / 97);
        return Price.ofMicros(min(max(micros, 1), Price.MAX.micros()));
    }

    /** So many round lots' worth of dollars. */
    BigDecimal notional(int lots) {
        return centre.toBigDecimal().multiply(BigDecimal.valueOf(lots * instrument.roundLot()));
    }

    /** Round lots, odd lots, mixed lots and, rarely, the most that an order may have. */
    long quantity() {
        long lot = instrument.roundLot();
        long quantity = switch (dice.between(0, 9)) {
            case 0, 1 -> max(1, lot * dice.between(1, 9) / 10);
            case 2 -> lot * dice.between(1, 4) + lot / 2;
            case 3 -> dice.percent(3) ? 1_000_000_000 : lot * dice.between(4, 12) + dice.between(0, 1);
            default -> lot * dice.between(1, 3);
        };
        return min(quantity, 1_000_000_000);
    }

    void drift() {
        centre = at(Side.BUY, dice.between(-2, 2));
    }

    private Price valid(Price price) {
        return ticks.round(Side.SELL, Price.ofMicros(min(max(price.micros(), 1), Price.MAX.micros())));
    }
}
