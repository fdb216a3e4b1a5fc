package org.nacre.replay.internal.run;

import static org.nacre.replay.flow.EasternClock.HOUR;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.DataFile;
import org.nacre.replay.flow.WantedSymbol;
import org.nacre.replay.internal.book.ReplayEngine;
import org.nacre.scenario.io.BadInputException;

/** One file's quotes of other markets, read one row ahead and put on the recording's clock. */
public abstract class AwayFeed {
    final DataFile file;

    private final List<String> doubts = new ArrayList<>();
    private BestPrices quote = BestPrices.NONE;
    private long shift;
    private long firstTime;
    private long lastTime = Long.MIN_VALUE;
    private long quotes;
    private boolean rounded;
    private boolean pricesCompared;

    AwayFeed(DataFile file) {
        this.file = file;
    }

    /** Reads a file of quotes, or another venue's order flow, as far as its first row. */
    public static AwayFeed open(DataFile file, WantedSymbol symbol, long roundLot, Span recording) {
        AwayFeed feed =
                file.holdsBooks() ? new AwayQuotes(file, symbol, roundLot) : new AwayOrders(file, symbol, roundLot);
        long first = feed.upcomingTime();
        feed.shift = recording.shiftOf(feed.day(), first);
        feed.firstTime = first + feed.shift;
        // Eastern time is four or five hours behind UTC.
        long late = feed.firstTime - recording.start();
        if (feed.lacksZone() && late > 3 * HOUR && late < 6 * HOUR) {
            throw new BadInputException(
                    file.name(),
                    "its times have no zone, and fit the recording better as UTC than as Eastern; end each with Z for"
                            + " UTC, or with an offset such as -05:00");
        }
        return feed;
    }

    /** Returns the file's name. */
    public final String name() {
        return file.name();
    }

    /** Returns the quote now, or after {@link #finish} the file's last. */
    public final BestPrices quote() {
        return quote;
    }

    /** Returns how many quotes have been read. */
    public final long quotes() {
        return quotes;
    }

    /** Returns the time of the last of them. */
    public final long lastTime() {
        return lastTime;
    }

    /** Reads what is left of the file, so that damage in it is found, and returns what the user should know of it. */
    final List<String> finish(long start, long end) {
        advanceTo(InFlight.NEVER - 1);
        if (firstTime > end) {
            doubts.add(
                    "its first quote comes after the recording's end, so it had no effect. Check its date and zone.");
        } else if (lastTime < start - HOUR) {
            doubts.add("its last quote comes over an hour before the recording's start, and stood throughout. Check its"
                    + " date and zone.");
        }
        if (rounded) {
            doubts.add("some prices are off their tick, and were rounded to the next worse one.");
        }
        List<String> warnings = new ArrayList<>(warnings());
        doubts.forEach(doubt -> warnings.add(name() + ": " + doubt));
        return warnings;
    }

    /** Notes, the first time that both have a price, whether they could be the same stock's. */
    final void compareWith(@Nullable Price recorded) {
        Price price = quote.bid().isPresent() ? quote.price(Side.BUY) : quote.price(Side.SELL);
        if (!pricesCompared && price != null && recorded != null) {
            pricesCompared = true;
            if (price.micros() / 50 > recorded.micros() || recorded.micros() / 50 > price.micros()) {
                doubts.add(
                        "it quotes " + price + " when the recording has " + recorded + ". Are its prices in dollars?");
            }
        }
    }

    final long nextTime() {
        return upcomingTime() == InFlight.NEVER ? InFlight.NEVER : upcomingTime() + shift;
    }

    final void advanceTo(long time) {
        while (nextTime() <= time) {
            lastTime = Math.max(lastTime, nextTime());
            BestPrices next = applyUpcoming();
            if (next != null) {
                quotes++;
                quote = BestPrices.of(onTick(next.bid(), false), onTick(next.offer(), true));
            }
        }
    }

    /** Returns the time of the row that has been read ahead, by the file's own clock, or {@link InFlight#NEVER}. */
    abstract long upcomingTime();

    /** Applies that row, reads the next, and returns the quote if the row leaves a whole one. */
    abstract @Nullable BestPrices applyUpcoming();

    abstract Optional<LocalDate> day();

    boolean lacksZone() {
        return false;
    }

    List<String> warnings() {
        return List.of();
    }

    private @Nullable PriceLevel onTick(Optional<PriceLevel> level, boolean roundUp) {
        if (level.isEmpty() || ReplayEngine.TICKS.isValid(level.get().price())) {
            return level.orElse(null);
        }
        rounded = true;
        return AwayMarket.onTick(level.get(), roundUp);
    }
}
