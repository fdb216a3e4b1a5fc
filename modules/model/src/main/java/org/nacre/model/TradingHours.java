package org.nacre.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.time.LocalTime;
import org.immutables.value.Value;

/** The scheduled times of one day, Eastern (Rules 2600, 2617(b)(5)(B)). */
@Value.Immutable
public abstract class TradingHours {
    TradingHours() {}

    /** Returns entry from 07:30, routing at 08:00 and 15:49:59, and regular hours from 09:30 to 16:00. */
    public static TradingHours standard() {
        return of(
                LocalTime.of(7, 30),
                LocalTime.of(8, 0),
                LocalTime.of(9, 30),
                LocalTime.of(15, 49, 59),
                LocalTime.of(16, 0));
    }

    /**
     * Returns a day with these times.
     *
     * @throws IllegalArgumentException unless {@code entry <= openingRoute <= open < closingRoute <= close}
     */
    public static TradingHours of(
            LocalTime entry, LocalTime openingRoute, LocalTime open, LocalTime closingRoute, LocalTime close) {
        checkArgument(
                !entry.isAfter(openingRoute)
                        && !openingRoute.isAfter(open)
                        && open.isBefore(closingRoute)
                        && !closingRoute.isAfter(close),
                "the day's times are out of order: entry %s, opening route %s, open %s, closing route %s, close %s",
                entry,
                openingRoute,
                open,
                closingRoute,
                close);
        return ImmutableTradingHours.builder()
                .entry(entry)
                .openingRoute(openingRoute)
                .open(open)
                .closingRoute(closingRoute)
                .close(close)
                .build();
    }

    /** Returns when orders are first accepted. */
    public abstract LocalTime entry();

    /** Returns when PAC orders are first routed to the primary market's opening. */
    public abstract LocalTime openingRoute();

    /** Returns when regular hours begin. */
    public abstract LocalTime open();

    /** Returns when PAC orders are first routed to the primary market's close. */
    public abstract LocalTime closingRoute();

    /** Returns when regular hours end. */
    public abstract LocalTime close();

    /** Returns this day with another close. The closing route moves with it: 13:00 makes 15:49:59 into 12:49:59. */
    public final TradingHours closingAt(LocalTime close) {
        return of(entry(), openingRoute(), open(), close.minus(Duration.between(closingRoute(), close())), close);
    }

    /** Returns a short text for people, such as {@code entry=07:30 opening-route=08:00 ...}. */
    @Override
    public final String toString() {
        return "entry=" + entry() + " opening-route=" + openingRoute() + " open=" + open() + " closing-route="
                + closingRoute() + " close=" + close();
    }
}
