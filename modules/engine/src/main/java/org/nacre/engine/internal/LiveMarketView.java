package org.nacre.engine.internal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nacre.book.internal.LiveBookView;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.check.Words;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.BookView;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.Quote;
import org.nacre.pricing.internal.Keys;
import org.nacre.session.internal.OrderQueue;
import org.nacre.session.internal.Router;

/** Adds a symbol's session and reference prices to the view of its book. */
public final class LiveMarketView implements MarketView {
    private final Market market;
    private final BookView book;

    public LiveMarketView(Market market) {
        this.market = market;
        this.book = new LiveBookView(market.book);
    }

    static OrderView ofHeld(Market market, OpenOrder order) {
        return order.view(
                market.session.router().find(order.id()) == null ? OrderView.Status.QUEUED : OrderView.Status.ROUTED);
    }

    @Override
    public Phase phase() {
        return market.session.phase();
    }

    @Override
    public List<OrderView> orders() {
        SortedMap<Long, OrderView> byTimestamp = new TreeMap<>();
        market.book.orders().forEach(order -> byTimestamp.put(order.timestamp(), order.view()));
        Stream.concat(
                        market.session.queue().waiting().stream().map(OrderQueue.Waiting::order),
                        market.session.router().routes().stream().map(Router.Route::order))
                .forEach(order -> byTimestamp.put(order.timestamp(), ofHeld(market, order)));
        return ImmutableList.copyOf(byTimestamp.values());
    }

    @Override
    public Optional<Price> lastSale() {
        return market.risk.references().lastSale();
    }

    @Override
    public Optional<Price> collar(NewOrder order) {
        return Keys.optionalPrice(market.risk
                .collar(order.side(), order.instructions().ownCollar(), order.isMarket())
                .key());
    }

    @Override
    public Instrument instrument() {
        return book.instrument();
    }

    @Override
    public List<BookEntry> ranked(Side side, int most) {
        return book.ranked(side, most);
    }

    @Override
    public List<PriceLevel> depth(Side side, int most) {
        return book.depth(side, most);
    }

    @Override
    public Quote quote() {
        return book.quote();
    }

    @Override
    public Quote awayQuote() {
        return book.awayQuote();
    }

    @Override
    public Quote nbbo() {
        return book.nbbo();
    }

    @Override
    public Optional<Price> band(Side side) {
        return book.band(side);
    }

    @Override
    public boolean isShortSaleRestricted() {
        return book.isShortSaleRestricted();
    }

    @Override
    public String toString() {
        return book + ", " + Words.of(phase());
    }
}
