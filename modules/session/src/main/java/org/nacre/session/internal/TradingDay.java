package org.nacre.session.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nacre.model.Destination;
import org.nacre.model.Rulebook;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.Listing;
import org.nacre.model.internal.Matching;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.PriceChecks;
import org.nacre.model.internal.SettingsFormat;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The clock and every symbol's session. A clock move that passes no scheduled time visits no symbol. */
public final class TradingDay {
    private static final Logger LOG = LoggerFactory.getLogger(TradingDay.class);

    private final Map<Listing, SymbolSession> sessions = new LinkedHashMap<>();
    private final Rulebook rulebook;
    private final Ledger ledger;
    private final Clock clock;

    public TradingDay(Rulebook rulebook, Ledger ledger, LocalTime time) {
        this.rulebook = rulebook;
        this.ledger = ledger;
        this.clock = new Clock(rulebook.hours(), time);
    }

    public LocalTime time() {
        return clock.time();
    }

    public boolean hasBegunRegularHours() {
        return clock.hasReached(Clock.Stage.REGULAR_HOURS);
    }

    /** Adds a symbol, in the phase that the clock gives one with no orders. */
    public SymbolSession add(Listing listing, Matching book, PriceChecks risk) {
        SymbolSession session = new SymbolSession(new Venue(listing, rulebook, clock, ledger, book, risk));
        sessions.put(listing, session);
        return session;
    }

    /** Runs each scheduled time up to this one, for each symbol in the order declared. */
    public void moveTo(LocalTime time) {
        checkArgument(!time.isBefore(clock.time()), "the clock cannot run back, from %s to %s", clock.time(), time);
        while (clock.stepToward(time)) {
            LOG.debug("{}: {}", clock.time(), clock.stage());
            routeToAuction();
            sessions.values().forEach(SymbolSession::stageBegins);
        }
    }

    /** At a routing time the PAC orders of all symbols go together, oldest first. */
    private void routeToAuction() {
        Destination auction = RouteToPrimaryAuction.scheduledAuction(clock);
        if (auction != null) {
            for (OpenOrder order : ledger.findAll(RouteToPrimaryAuction::isHere)) {
                requireNonNull(sessions.get(order.listing)).route(order, auction);
            }
        }
    }

    public void level3Halt() {
        LOG.info("{}: Level 3 halt", clock.time());
        clock.level3Halt = true;
        sessions.values().forEach(SymbolSession::level3Halt);
    }

    public void write(StateWriter out) {
        out.number(clock.time().toNanoOfDay());
        out.flag(clock.level3Halt);
    }

    public static TradingDay read(StateReader in, Rulebook rulebook, Ledger ledger) {
        TradingDay day = new TradingDay(rulebook, ledger, SettingsFormat.readTime(in));
        day.clock.level3Halt = in.flag();
        return day;
    }
}
