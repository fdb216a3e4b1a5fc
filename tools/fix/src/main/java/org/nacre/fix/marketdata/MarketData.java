package org.nacre.fix.marketdata;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.view.BookView;

/** Learns from the public feed which books have changed, and marks the views of them as out of date. */
public final class MarketData implements Consumer<FeedMessage> {
    private final Function<String, Optional<BookView>> books;
    private final SetMultimap<String, DepthView> watching = LinkedHashMultimap.create();
    private final Set<String> changed = new HashSet<>();

    /** Takes what gives a symbol's book, if there is such a symbol. */
    public MarketData(Function<String, Optional<BookView>> books) {
        this.books = books;
    }

    /** This is all that market data costs an order, however many subscribers there are. */
    @Override
    public void accept(FeedMessage message) {
        if (watching.containsKey(message.symbol())) {
            changed.add(message.symbol());
        }
    }

    Optional<BookView> book(String symbol) {
        return books.apply(symbol);
    }

    void watch(DepthView view) {
        watching.put(view.symbol(), view);
    }

    void unwatch(DepthView view) {
        watching.remove(view.symbol(), view);
    }

    void markChanged() {
        changed.forEach(symbol -> watching.get(symbol).forEach(DepthView::markOutOfDate));
        changed.clear();
    }
}
