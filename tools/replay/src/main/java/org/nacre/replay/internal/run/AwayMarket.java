package org.nacre.replay.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.BothSides;
import org.nacre.replay.internal.book.ReplayEngine;

/** The best bid and offer of all the other markets, merged by time from their files. */
final class AwayMarket {
    private final List<AwayFeed> feeds;
    private final BothSides<Taken> taken = new BothSides<>(side -> new Taken());
    private BestPrices quote = BestPrices.NONE;
    private long nextTime;

    /** The shares of the quote that routed orders have had. They cannot be had again until its price changes. */
    private static final class Taken {
        long shares;
    }

    AwayMarket(List<AwayFeed> feeds) {
        this.feeds = feeds;
        findNextTime();
    }

    /** Returns a level at a price that the engine takes, or null if there is none in that direction. */
    static @Nullable PriceLevel onTick(PriceLevel level, boolean roundUp) {
        if (level.price().micros() <= 0) {
            return null;
        }
        Optional<Price> price =
                roundUp ? ReplayEngine.TICKS.roundUp(level.price()) : ReplayEngine.TICKS.roundDown(level.price());
        return price.map(valid -> new Shares(valid, level.size())).orElse(null);
    }

    BestPrices quote() {
        return quote;
    }

    long nextTime() {
        return nextTime;
    }

    /** Applies every quote up to and at a time, and returns whether the best has changed. */
    boolean advanceTo(long time) {
        BestPrices best = BestPrices.NONE;
        for (AwayFeed feed : feeds) {
            feed.advanceTo(time);
            best = best.and(feed.quote());
        }
        findNextTime();
        for (Side side : Side.values()) {
            if (!Objects.equals(best.price(side), quote.price(side))) {
                taken.of(side).shares = 0;
            }
        }
        boolean changed = !best.equals(quote);
        quote = best;
        return changed;
    }

    /** Takes up to so many shares of one side of the quote, and returns how many there were. */
    long take(Side side, long most) {
        long shown = quote.side(side).map(PriceLevel::size).orElse(0L);
        long shares = Math.max(0, Math.min(most, shown - taken.of(side).shares));
        taken.of(side).shares += shares;
        return shares;
    }

    private void findNextTime() {
        nextTime = InFlight.NEVER;
        for (AwayFeed feed : feeds) {
            nextTime = Math.min(nextTime, feed.nextTime());
        }
    }
}
