package org.nacre.engine;

import static com.google.common.collect.ImmutableList.toImmutableList;

import java.util.List;
import java.util.Optional;
import org.nacre.book.internal.LiveBookView;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.OrderView;

/** Adds a symbol's session and reference prices to the view of its book. */
final class LiveMarketView extends LiveBookView implements MarketView {
    private final Market market;

    LiveMarketView(Market market) {
        super(market.book);
        this.market = market;
    }

    @Override
    public Phase phase() {
        return market.session.phase();
    }

    @Override
    public List<OrderView> orders() {
        return market.session.orders().stream().map(OpenOrder::view).collect(toImmutableList());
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
}
