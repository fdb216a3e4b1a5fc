package org.nacre.fix.session;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Pattern;
import quickfix.field.OrigSendingTime;
import quickfix.field.SendingTime;
import quickfix.field.Text;

/**
 * Meets a client that still has an earlier day's sequence numbers. To a new data folder they look like a gap, so the
 * server asks for the missing messages, and the client sends all of that day's requests again.
 */
final class NewDay {
    /** A Logon that seems younger than this may only have been slow to arrive. */
    private static final Duration SLOWEST_LOGON = Duration.ofSeconds(10);

    /** How the QuickFIX engines turn down a Logon. */
    private static final Pattern TOO_LOW = Pattern.compile("too low, expecting (\\d{1,9})\\b");

    private final Instant began;
    private Duration clientAhead = Duration.ZERO;

    NewDay(Instant began) {
        this.began = began;
    }

    /** Learns from a Logon how wrong the client's clock is, since its other times are wrong by as much. */
    void setClock(Incoming logon) {
        clientAhead = logon.time(SendingTime.FIELD)
                .map(sent -> Duration.between(Clock.systemUTC().instant(), sent))
                .filter(ahead -> !ahead.isNegative() || ahead.abs().compareTo(SLOWEST_LOGON) > 0)
                .orElse(Duration.ZERO);
    }

    /** Returns whether a message was first sent before the folder began, as far as its timestamp can tell. */
    boolean isStale(Incoming message) {
        return message.time(OrigSendingTime.FIELD)
                .filter(firstSent -> {
                    boolean exact = message.inHeader(OrigSendingTime.FIELD).contains(".");
                    ChronoUnit unit = exact ? ChronoUnit.MILLIS : ChronoUnit.SECONDS;
                    return firstSent.isBefore(began.plus(clientAhead).truncatedTo(unit));
                })
                .isPresent();
    }

    /** Returns the number that a client expected of the server, if its Logout complains of a lower one. */
    static Optional<Integer> numberExpected(Incoming logout) {
        return logout.getOptionalString(Text.FIELD)
                .flatMap(text -> TOO_LOW.matcher(text).results().findFirst())
                .map(found -> Integer.valueOf(found.group(1)));
    }
}
