package org.nacre.replay.internal.report;

import static org.nacre.replay.flow.EasternClock.DAY;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.nacre.replay.internal.run.Account;

/** How the reports write times and numbers. */
final class Words {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSSSSS", Locale.ROOT);

    private Words() {}

    /** Returns the time of day, with the days after or before the recording's own: {@code 09:30:00.000000000+1d}. */
    static String clock(long time) {
        long days = Math.floorDiv(time, DAY);
        return CLOCK.format(LocalTime.ofNanoOfDay(Math.floorMod(time, DAY)))
                + (days == 0 ? "" : String.format(Locale.ROOT, "%+dd", days));
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Returns an exact amount, such as {@code -$2.665}. */
    static String dollars(BigDecimal amount) {
        return (amount.signum() < 0 ? "-$" : "$")
                + Account.dollars(amount.abs()).toPlainString();
    }

    /** Returns a line of a summary. */
    static String line(String label, String value) {
        return String.format(Locale.ROOT, "  %-31s%12s", label, value);
    }

    static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
