package org.nacre.replay.internal.run;

import static org.nacre.replay.flow.EasternClock.DAY;
import static org.nacre.replay.flow.EasternClock.HOUR;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.replay.flow.DataFile;
import org.nacre.replay.flow.Input;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.flow.Row;
import org.nacre.replay.flow.WantedSymbol;

/**
 * Whose recording a file is and what time it covers, found before it is played. That takes only its first row, unless a
 * time of day could fall on either of two dates: then the file is read as far as needed to tell.
 */
public final class Span {
    /** LOBSTER's rows have neither symbol nor date, but the names of its files begin with both. */
    private static final Pattern LOBSTER_NAME = Pattern.compile("([A-Z][A-Z.]*)_(\\d{4}-\\d\\d-\\d\\d)_.*");

    /** From this time of day on, a file that starts is taken to be for the next day's trading. */
    private static final long EVENING = 17 * HOUR;

    private final Input input;
    private final WantedSymbol wanted;
    private final WantedSymbol instrument;
    private final String symbol;
    private final Optional<LocalDate> day;
    private final boolean dated;
    private final long start;
    private long reached;
    private boolean ended;

    /** Reads the symbol's first row. */
    public Span(Input input, WantedSymbol wanted) {
        this.input = input;
        this.wanted = wanted;
        Matcher name = LOBSTER_NAME.matcher(String.valueOf(input.file().getFileName()));
        try (DataFile file = DataFile.open(input)) {
            Recording recording = file.recording(wanted);
            start = recording.first().time();
            instrument = recording.instrument();
            symbol = recording.symbol().orElse(name.matches() ? name.group(1) : "");
            dated = recording.day().isPresent();
            day = recording.day().or(() -> dateIn(name));
        }
        reached = start;
    }

    /** Returns the symbol as the file spells it, or nothing if neither the file nor the user has named one. */
    public String symbol() {
        return symbol;
    }

    /** Returns what to look for in the other files. */
    public WantedSymbol instrument() {
        boolean onlyInName = instrument.equals(WantedSymbol.ANY) && !symbol.isEmpty();
        return onlyInName ? WantedSymbol.ifNamed(Optional.of(symbol)) : instrument;
    }

    /** Returns the day from whose midnight times count. */
    public LocalDate day() {
        return day.orElse(LocalDate.EPOCH);
    }

    /** Returns the time of the first row. */
    public long start() {
        return start;
    }

    /** Returns the moment that a time of day means: one inside the recording if there is one, else that of its day. */
    long momentOf(long timeOfDay) {
        long firstAfterStart = start + Math.floorMod(timeOfDay - start, DAY);
        if (firstAfterStart == timeOfDay || (timeOfDay >= start && reaches(timeOfDay))) {
            return timeOfDay;
        }
        return reaches(firstAfterStart) ? firstAfterStart : timeOfDay;
    }

    /** Returns whether the recording begins before this moment, and goes on to it. */
    boolean runsAcross(long time) {
        return start < time && reaches(time);
    }

    /** Returns what to add to another file's times to put them on this one's clock, given its day and first time. */
    long shiftOf(Optional<LocalDate> otherDay, long otherStart) {
        if (otherDay.isEmpty()) {
            return momentOf(otherStart) - otherStart;
        } else if (day.isPresent()) {
            return (otherDay.get().toEpochDay() - day.get().toEpochDay()) * DAY;
        }
        return -Math.floorDiv(otherStart + (start < EVENING ? DAY - EVENING : 0), DAY) * DAY;
    }

    private boolean reaches(long time) {
        if (dated && reached < time && !ended) {
            try (DataFile file = DataFile.open(input)) {
                Recording recording = file.recording(wanted);
                for (Row row = recording.first(); row != null && reached < time; row = recording.next()) {
                    reached = Math.max(reached, row.time());
                }
            }
            ended = reached < time;
        }
        return reached >= time;
    }

    private static Optional<LocalDate> dateIn(Matcher name) {
        try {
            return name.matches()
                    ? Optional.of(LocalDate.parse(name.group(2)))
                            .filter(date -> date.getYear() >= 1970 && date.getYear() < 2200)
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
