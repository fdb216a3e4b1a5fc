package org.nacre.session;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nacre.model.Explanation;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.Command;
import org.nacre.model.command.Halt;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Resume;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.OutsideMarket;
import org.nacre.session.internal.Clock;
import org.nacre.session.internal.Decision;
import org.nacre.session.internal.OpeningProcess;
import org.nacre.session.internal.SymbolSession;

/**
 * One symbol's trading day (Rules 2600, 2615), as the engine runs it. Move its clock and tell it of halts, and it answers
 * what would become of an order that came in now. It keeps no orders, so no opening has to wait for a price.
 *
 * <pre>{@code
 * TradingSession session = TradingSession.of(Instrument.equity("XYZ"), Rulebook.standard(), LocalTime.of(9, 0));
 * NewOrder order = NewOrder.limit(1, "XYZ", Side.BUY, 100, Price.parse("10.00"));
 * session.outcomeOf(order).kind();                          // QUEUED, under Rule 2615
 * session.outcomeOf(order.with(Instructions.ioc())).kind(); // REJECTED, under Rule 2600(a)
 * session.submit(MoveClock.to(LocalTime.of(9, 30)));
 * session.outcomeOf(order).kind();                          // TRADED
 * }</pre>
 */
public final class TradingSession {
    private final Instrument instrument;
    private final Clock clock;
    private final SymbolSession session;

    private TradingSession(Instrument instrument, Rulebook rulebook, LocalTime time) {
        this.instrument = instrument;
        this.clock = new Clock(rulebook.hours(), time);
        this.session = new SymbolSession(instrument, rulebook, clock);
    }

    /** Returns the symbol's day as it stands at this time, Eastern, with no halt. */
    public static TradingSession of(Instrument instrument, Rulebook rulebook, LocalTime time) {
        return new TradingSession(instrument, rulebook, time);
    }

    /**
     * Applies a {@link MoveClock}, {@link Halt}, {@link Resume} or {@link Level3Halt}, and returns the phases that it passes.
     *
     * @throws IllegalArgumentException before any change, for another kind of command or symbol, or a clock that runs back
     */
    public List<PhaseChanged> submit(Command command) {
        List<PhaseChanged> changes = new ArrayList<>();
        boolean ours = command instanceof MarketCommand news && news.symbol().equals(instrument.symbol());
        if (command instanceof MoveClock move) {
            while (clock.stepToward(move.time())) {
                note(session.followClock(), changes);
            }
        } else if (command instanceof Level3Halt) {
            clock.level3Halt();
            note(session.followClock(), changes);
        } else if (ours && command instanceof Halt halt) {
            note(session.halt(halt), changes);
        } else if (ours && command instanceof Resume) {
            note(session.resume(), changes);
        } else {
            throw new IllegalArgumentException("the session of " + instrument.symbol() + " cannot take " + command);
        }
        return List.copyOf(changes);
    }

    /** Returns the clock's time. */
    public LocalTime time() {
        return clock.time();
    }

    /** Returns the phase. */
    public Phase phase() {
        return session.phase();
    }

    /** Returns what would become of an order now, if it passed the checks of its price, size and sender. */
    public Outcome outcomeOf(NewOrder order) {
        Explanation refusal = session.check(order);
        if (refusal != null) {
            return new Outcome(Outcome.Kind.REJECTED, refusal, null);
        }
        Decision decision = session.onReceipt(order);
        Outcome.Kind kind = switch (decision.action()) {
            case BOOK -> Outcome.Kind.TRADED;
            case QUEUE -> Outcome.Kind.QUEUED;
            case ROUTE -> Outcome.Kind.ROUTED;
            case CANCEL -> Outcome.Kind.CANCELLED;
        };
        return new Outcome(kind, decision.why(), kind == Outcome.Kind.ROUTED ? decision.destination() : null);
    }

    /**
     * Works out the opening match: these orders meet at the midpoint of the other markets' quote, oldest first. Orders that
     * the session would not queue, and Post Only, minimum quantity and primary peg orders, take no part. There is no match
     * for an option, or if the bid is above the offer. Collars, price bands and the short sale price test are not applied.
     *
     * @param queued the orders that wait, oldest first
     * @throws IllegalArgumentException if a price or an order's quantity is out of range
     */
    public List<OpeningTrade> openingMatch(List<NewOrder> queued, Price bid, Price offer) {
        Require.price(bid.micros(), "the bid");
        Require.price(offer.micros(), "the offer");
        queued.forEach(order -> Require.quantity(order.quantity(), "an order's quantity"));
        List<OpeningProcess.Entrant> entrants = queued.stream()
                .filter(session::mayWait)
                .map(order -> new OpeningProcess.Entrant(OpenOrder.of(order, 0, false), Collar.NONE))
                .toList();
        OutsideMarket outside = new OutsideMarket(
                new OutsideMarket.OneSide(Keys.of(Side.BUY, bid), 0, Keys.UNBOUNDED),
                new OutsideMarket.OneSide(Keys.of(Side.SELL, offer), 0, Keys.UNBOUNDED),
                false);
        return session.openingMatch(entrants, outside)
                .steps()
                .map(OpeningProcess.Pair.class::cast) // With no collars, every step is a trade.
                .map(pair ->
                        new OpeningTrade(pair.buy().id(), pair.sell().id(), pair.quantity(), pair.price(), pair.why()))
                .toList();
    }

    private void note(Optional<PhaseChanged> change, List<PhaseChanged> changes) {
        change.ifPresent(changes::add);
        if (session.isOpeningDue()) {
            changes.add(session.open());
        }
    }
}
