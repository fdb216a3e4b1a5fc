package org.nacre.testkit.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.nacre.engine.Engine;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Command;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.MoveClock;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.testkit.shadow.Market;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Shadow;

/** One command, what came of it, and the engine afterwards. */
public record Step(Command command, List<? extends Event> events, List<? extends FeedMessage> feed, Engine engine) {
    /** The symbols in which anything may have changed. */
    Collection<Market> markets(Shadow shadow) {
        if (command instanceof MoveClock || command instanceof Level3Halt) {
            return shadow.markets.values();
        }
        List<Market> markets = new ArrayList<>(1);
        if (command instanceof MarketCommand news) {
            markets.add(shadow.market(news.symbol()));
        } else if (command instanceof AddInstrument add) {
            markets.add(shadow.market(add.instrument().symbol()));
        }
        for (Order order : shadow.changed) {
            if (!markets.contains(order.market)) {
                markets.add(order.market);
            }
        }
        return markets;
    }
}
