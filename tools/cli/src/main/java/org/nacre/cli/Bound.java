package org.nacre.cli;

import java.time.Instant;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.nacre.fix.Journals;
import org.nacre.scenario.io.Text;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * One end of a part of a day: a line, a time on the market's clock, or a real time as a journal stamps it.
 *
 * @param words what the page calls it
 * @param needsStamps whether only a journal has such times
 * @param order negative for a place before it, 0 for one at it, and positive for one after it
 */
record Bound(String words, boolean needsStamps, ToIntFunction<Place> order) {
    /** Where a line stands in its day. A line with no stamp has the last before it. */
    record Place(long line, LocalTime clock, Instant stamp) {}

    /** Reads {@code 1200}, {@code 9:30:05} or {@code 20260105-14:30:05.250}. */
    static final class Converter implements ITypeConverter<Bound> {
        @Override
        public Bound convert(String typed) {
            if (typed.matches("0*[1-9]\\d{0,17}")) {
                long line = Long.parseLong(typed);
                return new Bound("line " + line, false, place -> Long.compare(place.line(), line));
            }
            Optional<Instant> stamp = Journals.timestamp(typed);
            if (stamp.isPresent()) {
                ChronoUnit unit = typed.contains(".") ? ChronoUnit.MILLIS : ChronoUnit.SECONDS;
                return new Bound(
                        typed + " UTC",
                        true,
                        place -> place.stamp().truncatedTo(unit).compareTo(stamp.get()));
            }
            try {
                LocalTime time = LocalTime.parse(typed.indexOf(':') == 1 ? "0" + typed : typed);
                return new Bound(typed, false, place -> place.clock().compareTo(time));
            } catch (DateTimeParseException e) {
                throw new TypeConversionException(Text.excerpt(typed) + " is not a line such as 1200, a time on the"
                        + " market's clock such as 9:30:05, or a journal's time such as 20260105-14:30:05");
            }
        }
    }
}
