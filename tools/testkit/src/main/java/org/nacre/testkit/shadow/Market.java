package org.nacre.testkit.shadow;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.Resume;
import org.nacre.model.command.ShortSaleRestriction;

/** One symbol: its book, its queue and what the commands have said about its market. */
public final class Market {
    public final Instrument instrument;
    public final Rulebook rulebook;
    public final TickSizes ticks;

    /** The orders that wait for an opening, oldest first. */
    public final NavigableSet<Order> queue = new TreeSet<>(Comparator.comparingLong(order -> order.timestamp));

    public Phase phase;
    public boolean halted;
    boolean shortSaleRestricted;

    final Collars collars;
    private final BookSide bids = new BookSide(Side.BUY);
    private final BookSide offers = new BookSide(Side.SELL);

    Market(Instrument instrument, Rulebook rulebook, Phase phase) {
        this.instrument = instrument;
        this.rulebook = rulebook;
        this.phase = phase;
        ticks = TickSizes.of(instrument.ticks());
        collars = new Collars(instrument, rulebook);
    }

    public BookSide side(Side side) {
        return side == Side.BUY ? bids : offers;
    }

    /** The better of the away quote and the own quote. */
    public @Nullable Price nbbo(Side side) {
        Price own = side(side).quote(instrument.roundLot());
        return own == null ? side(side).away : Prices.most(side, own, side(side).away);
    }

    /** Everything outside an order on which its {@link Placement} depends. */
    public List<@Nullable Object> conditions() {
        List<@Nullable Object> conditions = new ArrayList<>();
        conditions.add(shortSaleRestricted);
        for (Side side : Side.values()) {
            BookSide book = side(side);
            Price best = instrument.isOption() ? book.bestWorking() : book.bestDisplay();
            Collections.addAll(conditions, book.away, book.band, nbbo(side), best);
        }
        return conditions;
    }

    void apply(MarketCommand command, LocalTime time) {
        if (command instanceof AwayQuote quote) {
            bids.away = quote.bid().orElse(null);
            offers.away = quote.offer().orElse(null);
        } else if (command instanceof Bands bands && !instrument.isOption()) {
            bids.band = ticks.round(Side.BUY, bands.upper());
            offers.band = ticks.round(Side.SELL, bands.lower());
        } else if (command instanceof LastSale sale
                && !time.isBefore(rulebook.hours().open())) {
            collars.sale(sale.price());
        } else if (command instanceof Halt halt) {
            halted = true;
            bids.away = null;
            offers.away = null;
            collars.halt(halt);
        } else if (command instanceof Resume) {
            halted = false;
            collars.resume();
        } else if (command instanceof ShortSaleRestriction restriction) {
            shortSaleRestricted = restriction.isOn();
        }
    }

    @Override
    public String toString() {
        return instrument.symbol();
    }
}
