package org.nacre.fix.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nacre.scenario.io.BadInputException;

/**
 * What a journal's first line says of its folder.
 *
 * @param format the format in which the folder began
 * @param day the date in Eastern time
 * @param venue the fingerprint of the venue file
 * @param began when the folder began
 */
public record Heading(int format, LocalDate day, String venue, Instant began) {
    /** How a journal's first line starts. The format's number follows. */
    public static final String START = "# nacre-journal format=";

    /** The exchange's time zone. */
    public static final ZoneId EASTERN = ZoneId.of("America/New_York");

    private static final Pattern LINE = Pattern.compile(
            START + "(\\d{1,9})(?: day=(\\d{4}-\\d\\d-\\d\\d) venue=(\\w+)(?: began=(\\S+))? crc=\\w+\n)?");
    private static final Pattern VENUE_LINE = Pattern.compile(".* # venue time=(\\S+) .*");
    private static final int LONGEST = 200;

    /** Reads the first line, which gives nothing if it is cut short or changed. Its checksum is left to the journal. */
    static Optional<Heading> read(Path journal) throws IOException {
        Matcher line;
        try (InputStream in = Files.newInputStream(journal)) {
            line = LINE.matcher(new String(in.readNBytes(LONGEST), ISO_8859_1));
        }
        if (!line.lookingAt()) {
            throw new BadInputException(journal.toString(), 1, "this is no journal, or it is damaged");
        }
        int format = requireKnown(Integer.parseInt(line.group(1)), journal);
        try {
            if (line.group(2) == null) {
                return Optional.empty();
            }
            LocalDate day = LocalDate.parse(line.group(2));
            Optional<Instant> began = line.group(4) == null ? firstTime(journal) : Timestamps.parse(line.group(4));
            return Optional.of(new Heading(
                    format,
                    day,
                    line.group(3),
                    began.orElse(day.atStartOfDay(EASTERN).toInstant())));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    static int requireKnown(int format, Path journal) {
        if (format > DataFolder.FORMAT) {
            throw new BadInputException(journal.toString(), "a later version of Nacre wrote it, in format " + format);
        }
        return format;
    }

    Note toNote() {
        return new Note("nacre-journal")
                .with("format", format)
                .with("day", day)
                .with("venue", venue)
                .with("began", Timestamps.format(began));
    }

    /** Format 1 did not say when it began, but it stamped the venue file's first command, if there was one. */
    private static Optional<Instant> firstTime(Path journal) throws IOException {
        try (Stream<String> lines = Files.lines(journal, ISO_8859_1)) {
            return lines.filter(line -> line.contains(" time="))
                    .findFirst()
                    .map(VENUE_LINE::matcher)
                    .filter(Matcher::matches)
                    .flatMap(line -> Timestamps.parse(line.group(1)));
        }
    }
}
