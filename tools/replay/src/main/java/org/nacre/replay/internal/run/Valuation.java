package org.nacre.replay.internal.run;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.replay.Fill;
import org.nacre.replay.internal.run.PriceHistory.Point;

/** The exchange's record of the user's fills, and the midpoint at each of them and at fixed times after. */
public final class Valuation {
    /** The times after a fill at which it is marked out. */
    public static final List<Duration> HORIZONS =
            List.of(Duration.ofSeconds(1), Duration.ofSeconds(10), Duration.ofSeconds(60));

    private final List<OwnFill> fills = new ArrayList<>();
    private final Account account = new Account();
    private final PriceHistory history = new PriceHistory();

    /** The first is for the time of the fill itself. */
    private final List<Marks> marks = Stream.concat(Stream.of(Duration.ZERO), HORIZONS.stream())
            .map(after -> new Marks(after.toNanos(), new ArrayList<>()))
            .toList();

    private @Nullable Point quote;

    /** The quotes that stood so long after each fill, for the fills so far whose time has come. */
    private record Marks(long after, List<Optional<Point>> quotes) {}

    Valuation() {}

    /** Returns the fills, in order. */
    public List<OwnFill> fills() {
        return Collections.unmodifiableList(fills);
    }

    /** Returns what they add up to. */
    public Account account() {
        return account;
    }

    /** Returns the latest midpoint. */
    public Optional<BigDecimal> midpoint() {
        return Optional.ofNullable(quote).map(Point::midpoint);
    }

    /** Returns a sample of the bids and offers over the run. */
    public List<Point> history() {
        return history.points();
    }

    /** Returns the midpoint at the end of a fill's own instant. */
    public Optional<BigDecimal> midpointAt(OwnFill fill) {
        return midpoint(marks.get(0), fill);
    }

    /** Returns a fill's shares times the distance from its price to the midpoint so long after it. */
    public Optional<BigDecimal> markOut(Fill fill, Duration after) {
        Marks then = marksOf(after);
        if (!(fill instanceof OwnFill own) || own.index() >= fills.size() || !own.equals(fills.get(own.index()))) {
            throw new IllegalArgumentException("the fill is not of this backtest: " + fill);
        }
        BigDecimal shares = BigDecimal.valueOf(Account.signedShares(fill));
        return midpoint(then, own)
                .map(later -> Account.dollars(
                        later.subtract(fill.price().toBigDecimal()).multiply(shares)));
    }

    /** Returns the mark-outs of the fills that have one. */
    public List<BigDecimal> markOuts(Duration after) {
        return fills.subList(0, marksOf(after).quotes().size()).stream()
                .flatMap(fill -> markOut(fill, after).stream())
                .toList();
    }

    int count() {
        return fills.size();
    }

    void add(OwnFill fill) {
        fills.add(fill);
        account.add(fill);
    }

    /** Takes the best bid and offer at the end of an instant, and returns whether they are a new midpoint's. */
    boolean quote(long now, @Nullable Price bid, @Nullable Price offer) {
        if (bid == null || offer == null || bid.micros() > offer.micros()) {
            return false;
        } else if (quote != null && quote.bid() == bid.micros() && quote.offer() == offer.micros()) {
            return false;
        }
        markUntil(now - 1);
        quote = new Point(now, bid.micros(), offer.micros());
        history.add(quote);
        return true;
    }

    /** Gives the present quote to the marks that are due by this time. */
    void markUntil(long time) {
        if (marks.get(HORIZONS.size()).quotes().size() == fills.size()) {
            return;
        }
        for (Marks each : marks) {
            List<Optional<Point>> quotes = each.quotes();
            while (quotes.size() < fills.size() && fills.get(quotes.size()).nanos() + each.after() <= time) {
                quotes.add(Optional.ofNullable(quote));
            }
        }
    }

    private Marks marksOf(Duration after) {
        checkArgument(HORIZONS.contains(after), "mark-outs are taken after 1, 10 and 60 seconds, not %s", after);
        return marks.get(HORIZONS.indexOf(after) + 1);
    }

    private static Optional<BigDecimal> midpoint(Marks marks, OwnFill fill) {
        return fill.index() < marks.quotes().size()
                ? marks.quotes().get(fill.index()).map(Point::midpoint)
                : Optional.empty();
    }
}
