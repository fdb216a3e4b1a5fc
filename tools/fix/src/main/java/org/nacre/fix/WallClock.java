package org.nacre.fix;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.nacre.fix.orders.Gateway;
import org.nacre.fix.store.Heading;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.Timestamps;
import org.nacre.model.TradingHours;
import org.nacre.model.command.MoveClock;

/** Moves the engine's clock after Eastern time, in whole seconds, and only when that could matter. */
final class WallClock {
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);

    private final Clock clock;
    private final LocalDate day;
    private final Gateway gateway;

    WallClock(Clock clock, LocalDate day, Gateway gateway) {
        this.clock = clock;
        this.day = day;
        this.gateway = gateway;
    }

    static LocalDateTime eastern(Clock clock) {
        return LocalDateTime.ofInstant(clock.instant(), Heading.EASTERN).truncatedTo(ChronoUnit.SECONDS);
    }

    /** Brings the clock up to date, before a command. */
    void catchUp() {
        LocalTime now = now();
        if (now.isAfter(gateway.engine().time())) {
            gateway.submit(MoveClock.to(now), new Note("clock").with("time", Timestamps.now()));
        }
    }

    /** Brings the clock up to date if one of the day's scheduled times has come. */
    void keepSchedule() {
        LocalTime now = now();
        LocalTime then = gateway.engine().time();
        TradingHours hours = gateway.engine().rulebook().hours();
        if (Stream.of(hours.entry(), hours.openingRoute(), hours.open(), hours.closingRoute(), hours.close())
                .anyMatch(time -> time.isAfter(then) && !time.isAfter(now))) {
            catchUp();
        }
    }

    /** A data folder holds one day, which stays at its last second once it is over. */
    private LocalTime now() {
        LocalDateTime now = eastern(clock);
        return now.toLocalDate().isAfter(day) ? END_OF_DAY : now.toLocalTime();
    }
}
