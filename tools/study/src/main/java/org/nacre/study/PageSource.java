package org.nacre.study;

import java.util.List;
import org.nacre.engine.Engine;
import org.nacre.model.view.OrderView;

/** The exchange behind a page, as it stands after the step in hand. */
public interface PageSource {
    /** Returns the engine. */
    Engine engine();

    /** Returns what the story calls an order that is open, or that the step in hand is about. */
    String name(long id);

    /** Returns the first of a symbol's open orders that are not on its book: the queued, routed and suspended. */
    List<OrderView> waiting(String symbol, int most);
}
