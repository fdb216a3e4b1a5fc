package org.nacre.replay.flow;

import static org.nacre.replay.flow.EasternClock.DAY;
import static org.nacre.replay.flow.EasternClock.SECOND;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one CSV file of quotes. Databento's columns are read as in its other files. Any other file may
 * have times of day, seconds after midnight, dates with times, or nanoseconds since 1970, and must be in their order.
 * The date may also have a column of its own.
 */
final class QuoteTimes {
    private static final String[] NAMES = {"time", "timestamp", "datetime", "ts", "seconds", "time_m", "date"};
    private static final String FORMS = "is not a time such as 09:30:00.25, 2025-01-31T09:30:00.25-05:00, seconds"
            + " after midnight, or nanoseconds since 1970";
    private static final Pattern TIME_OF_DAY = Pattern.compile(
            "(?:0 days )?(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?(?:\\h?([ap])m)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern ANY_SPELLING =
            Pattern.compile("(?:[\\d/.-]+[ T]|0 days )?\\d\\d?:\\d\\d.*|\\d{5}\\.?\\d*");
    private static final Pattern DATE = Pattern.compile("((?:19|20|21)\\d\\d)[-/]?(\\d\\d)[-/]?(\\d\\d)");
    private static final long CLOSE = 16 * EasternClock.HOUR;
    private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(DAY / SECOND);

    private final EasternClock clock;
    private final DatabentoPrices prices;
    private final Column time;
    private final @Nullable Column date;
    private final @Nullable Column received;
    private final boolean onlySamples;
    private final DatabentoTimes databento = new DatabentoTimes();
    private final IsoTimes dates = new IsoTimes(EasternClock.ZONE);
    private @Nullable Boolean dated;
    private long last = Long.MIN_VALUE;
    private long midnights;

    QuoteTimes(Header header, Cells firstRow, EasternClock clock, DatabentoPrices prices) {
        this.clock = clock;
        this.prices = prices;
        received = header.find("ts_recv", "ts_event").orElse(null);
        time = received == null ? plainColumn(header, firstRow) : header.require("ts_event", "ts_recv");
        date = header.find("date")
                .filter(column -> column.index() != time.index())
                .orElse(null);
        // Of Databento's schemas with a book, only the sampled ones have no action.
        onlySamples = !header.has("rtype") && !header.has("action");
    }

    static boolean isIn(Header header) {
        return Stream.of(NAMES).anyMatch(header::has);
    }

    /** Returns whether a cell is meant as a time, though perhaps in a spelling that will be refused. */
    static boolean looksLikeOne(String cell) {
        return ANY_SPELLING.matcher(cell).matches();
    }

    boolean lacksZone() {
        return !dates.allZoned();
    }

    /** Returns nanoseconds from midnight, Eastern, of the file's day. */
    long read(Cells cells, boolean sampled) {
        if (received != null) {
            boolean late = sampled || onlySamples || DatabentoTimes.isMissing(cells, time);
            return clock.read(databento.read(cells, late ? received : time, prices));
        }
        long nanos;
        try {
            nanos = spelled(cells);
        } catch (DateTimeException e) {
            throw cells.bad(time, FORMS);
        }
        if (nanos < last) {
            throw cells.bad(time, "is before that of the row above: sort the quotes by time, earliest first");
        }
        last = nanos;
        return Boolean.TRUE.equals(dated) ? clock.read(nanos) : nanos;
    }

    /** pandas saves an index of times that has no name under an empty one. Its usual index, 0, 1, 2, is no time. */
    private static Column plainColumn(Header header, Cells firstRow) {
        Column index = new Column(NAMES[0], 0);
        boolean inIndex = !isIn(header) && header.names().get(0).isEmpty() && looksLikeOne(firstRow.text(index));
        return inIndex ? index : header.require(NAMES);
    }

    private long spelled(Cells cells) {
        String text = cells.text(time);
        if (IsoTimes.isDate(text)) {
            return dated(cells, true, dates.read(text));
        } else if (!cells.isNumber(time)) {
            return afterMidnight(cells, timeOfDay(text));
        } else if (cells.decimal(time).compareTo(SECONDS_A_DAY) <= 0) {
            return afterMidnight(cells, Lobster.nanos(cells, time));
        } else if (cells.decimal(time).compareTo(BigDecimal.valueOf(DatabentoTimes.FIRST_NANOS)) < 0) {
            throw cells.bad(time, FORMS);
        }
        return dated(cells, true, cells.exact(time));
    }

    /** With no column of dates, a time of day that falls from after the close to before noon has passed midnight. */
    private long afterMidnight(Cells cells, long timeOfDay) {
        if (date != null) {
            LocalDateTime moment = day(cells, date).atStartOfDay().plusNanos(timeOfDay);
            return dated(cells, true, moment.atZone(EasternClock.ZONE).toEpochSecond() * SECOND + timeOfDay % SECOND);
        } else if (last >= midnights + CLOSE && timeOfDay < DAY / 2) {
            midnights += DAY;
        }
        return dated(cells, false, timeOfDay + midnights);
    }

    private long dated(Cells cells, boolean hasDate, long nanos) {
        if (dated != null && dated != hasDate) {
            throw cells.bad(
                    time, hasDate ? "has a date, and the rows above have none" : "lacks the date of those above");
        }
        dated = hasDate;
        return nanos;
    }

    private static LocalDate day(Cells cells, Column column) {
        Matcher parts = DATE.matcher(cells.text(column));
        try {
            return LocalDate.parse(parts.matches() ? parts.replaceFirst("$1-$2-$3") : "");
        } catch (DateTimeException e) {
            throw cells.bad(column, "is not a date such as 2025-01-31 or 20250131");
        }
    }

    private static long timeOfDay(String text) {
        Matcher parts = TIME_OF_DAY.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException(text);
        }
        int hour = Integer.parseInt(parts.group(1));
        if (parts.group(5) != null && hour <= 12) {
            hour = hour % 12 + (parts.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        int second = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        int nano = parts.group(4) == null ? 0 : Integer.parseInt((parts.group(4) + "00000000").substring(0, 9));
        return LocalTime.of(hour, Integer.parseInt(parts.group(2)), second, nano)
                .toNanoOfDay();
    }
}
