package org.nacre.engine;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.book.internal.OrderEntry;
import org.nacre.model.Instrument;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.internal.ImmutableChangeRefused;
import org.nacre.model.event.internal.ImmutableOrderRejected;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Directory;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.OpenOrder;
import org.nacre.risk.internal.Members;
import org.nacre.session.internal.TradingDay;

/** The whole state, and the hand-off of each command to the part that it concerns. */
final class Exchange {
    final Directory<Market> markets = new Directory<>();
    final Rulebook rulebook;
    final Ledger ledger;
    final Members members;
    final TradingDay day;

    Exchange(Rulebook rulebook, Ledger ledger, TradingDay day) {
        this.rulebook = rulebook;
        this.ledger = ledger;
        this.day = day;
        this.members = new Members(rulebook, ledger, Exchange::cancelAll);
    }

    void apply(Command command) {
        if (command instanceof NewOrder order) {
            submit(order);
        } else if (command instanceof Cancel cancel) {
            OpenOrder order = openOrRefuse(cancel.orderId());
            if (order != null) {
                Market.of(order).cancel(order);
            }
        } else if (command instanceof Replace replace) {
            OpenOrder order = openOrRefuse(replace.orderId());
            if (order != null) {
                Market.of(order).replace(order, replace);
            }
        } else if (command instanceof MarketCommand news) {
            market(news.symbol()).apply(news);
        } else {
            operate(command);
        }
        members.enforceLimits();
    }

    private void submit(NewOrder order) {
        Market market = markets.find(order.symbol());
        Account account = members.account(order.port());
        if (market == null || account == null) {
            ledger.emit(ImmutableOrderRejected.of(
                    order, market == null ? OrderEntry.UNKNOWN_SYMBOL : OrderEntry.UNKNOWN_PORT));
        } else {
            market.submit(order, account);
        }
    }

    private void operate(Command command) {
        if (command instanceof MoveClock move) {
            day.moveTo(move.time());
        } else if (command instanceof AwayFill fill) {
            OpenOrder order = away(fill.orderId());
            Market.of(order).fill(order, fill);
        } else if (command instanceof AwayReturn returned) {
            OpenOrder order = away(returned.orderId());
            Market.of(order).takeBack(order);
        } else if (command instanceof Level3Halt) {
            day.level3Halt();
        } else if (command instanceof AddInstrument add) {
            add(add.instrument()).session.announce();
        } else if (command instanceof SetPort set) {
            members.set(set.port());
        } else if (command instanceof SetMemberLimits set) {
            members.set(set.limits());
        } else if (command instanceof MassCancel massCancel) {
            members.massCancel(massCancel);
        } else {
            throw new IllegalArgumentException("unknown command " + requireNonNull(command, "command"));
        }
    }

    Market add(Instrument instrument) {
        checkArgument(
                markets.find(instrument.symbol()) == null, "the symbol %s is already declared", instrument.symbol());
        Market market = new Market(instrument, rulebook, ledger, members, day);
        markets.add(market.symbol, market);
        return market;
    }

    Market market(String symbol) {
        Market market = markets.find(requireNonNull(symbol, "symbol"));
        if (market == null) {
            throw new IllegalArgumentException("the symbol " + symbol + " is not declared");
        }
        return market;
    }

    /** Begins the public feed with each symbol's phase and displayed orders. */
    void startFeed() {
        for (Market market : markets.all()) {
            ledger.feed().status(market, market.session.phase());
            market.book.publish();
        }
    }

    private @Nullable OpenOrder openOrRefuse(long id) {
        OpenOrder order = ledger.find(id);
        if (order == null) {
            ledger.emit(ImmutableChangeRefused.of(id, OrderEntry.UNKNOWN_ORDER));
        }
        return order;
    }

    private OpenOrder away(long id) {
        OpenOrder order = ledger.find(id);
        if (order == null || order.place != OpenOrder.Place.AWAY) {
            throw new IllegalArgumentException("the order has no shares away");
        }
        return order;
    }

    private static void cancelAll(List<OpenOrder> orders, CancelRequest request) {
        orders.forEach(order -> Market.of(order).cancel(order, request));
        orders.stream().map(Market::of).distinct().forEach(market -> market.session.settle());
    }
}
