package org.nacre.replay.internal.run;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Instrument;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.replay.flow.DataFile;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.flow.Row;
import org.nacre.replay.flow.WantedSymbol;
import org.nacre.replay.internal.book.BookListener;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.book.RecordedBook;
import org.nacre.replay.internal.book.ReplayEngine;
import org.nacre.replay.internal.book.Tally;
import org.nacre.scenario.SetUp;

/** Away quotes from another venue's order flow, whose book is rebuilt just as the main recording's is. */
final class AwayOrders extends AwayFeed {
    private final Recording recording;
    private final long roundLot;
    private final Clock clock;
    private final RecordedBook book;
    private @Nullable Row upcoming;

    AwayOrders(DataFile file, WantedSymbol symbol, long roundLot) {
        super(file);
        this.roundLot = roundLot;
        recording = file.recording(symbol);
        Row first = recording.first();
        upcoming = first;
        clock = new Clock(LocalDate.EPOCH, first.time());
        Tally tally = new Tally();
        BookListener nobody = new BookListener() {};
        SetUp setUp = SetUp.of(Rulebook.standard(), LocalTime.MIDNIGHT);
        ReplayEngine engine = new ReplayEngine(setUp, Instrument.equity("AWAY"), tally, nobody);
        book = new RecordedBook(recording, engine, clock, tally, nobody);
    }

    @Override
    long upcomingTime() {
        return upcoming == null ? InFlight.NEVER : upcoming.time();
    }

    @Override
    @Nullable
    BestPrices applyUpcoming() {
        Row row = upcoming;
        if (row == null) {
            return null;
        }
        upcoming = recording.next();
        clock.moveToRow(row.number(), row.time());
        book.play(row, upcoming);
        boolean whole = upcoming == null || (row.isWhole() && upcoming.time() != row.time());
        return whole
                ? BestPrices.of(book.recordedQuote(Side.BUY, roundLot), book.recordedQuote(Side.SELL, roundLot))
                : null;
    }

    @Override
    Optional<LocalDate> day() {
        return recording.day();
    }

    @Override
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(recording.warnings());
        if (recording.isWindowed()) {
            warnings.add(name() + ": quotes that are rebuilt from LOBSTER messages may drift from the vendor's. It is"
                    + " safer to join their times to the book file's first level, as time,bid,offer.");
        }
        return warnings;
    }
}
