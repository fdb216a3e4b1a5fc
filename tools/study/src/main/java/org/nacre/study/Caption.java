package org.nacre.study;

import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.engine.Engine;
import org.nacre.model.Amendment;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.view.MarketView;
import org.nacre.scenario.QuoteSide;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Words;

/** Says in a plain sentence what a statement does. What comes of it is for the events to say. */
final class Caption {
    private Caption() {}

    static String of(Statement statement, Engine engine, LongFunction<String> names) {
        return statement.command().map(command -> of(command, engine, names)).orElseGet(() -> setUp(statement, engine))
                + statement.symbol().map(symbol -> waiting(symbol, engine)).orElse("");
    }

    /** No event says that an opening did not run. */
    private static String waiting(String symbol, Engine engine) {
        boolean due = !engine.time().isBefore(engine.rulebook().hours().open());
        return due && engine.market(symbol).phase() == Phase.PRE_OPEN
                ? " The opening waits for a two-sided away quote (Rule 2615)."
                : "";
    }

    private static String setUp(Statement statement, Engine engine) {
        Rulebook rulebook = engine.rulebook();
        FeeSchedule fees = rulebook.fees();
        return switch (statement.keyword()) {
            case "symbol" ->
                instrument(engine.market(statement.symbol().orElseThrow()).instrument());
            case "at" -> "The day starts at " + engine.time() + ".";
            case "rules" ->
                "The rulebook is as it was without "
                        + Stream.of(Amendment.values())
                                .filter(each -> !rulebook.has(each))
                                .map(Amendment::toString)
                                .collect(Collectors.joining(" and "))
                        + ".";
            case "fees" ->
                "The Post Only test weighs a fee of " + fees.fee() + " against a rebate of " + fees.rebate()
                        + ", and below $1.00 " + fees.subDollarFee() + " against " + fees.subDollarRebate()
                        + " (Rule 2614(c)(2)(i)).";
            case "defaults" ->
                "A Trading Collar is at least " + rulebook.collar()
                        + " wide (Rule 2618(b)(1)), and price protection allows the greater of "
                        + rulebook.protection().amount() + " and "
                        + rulebook.protection().percent() + " (Rule 2614(a)(1)(ix)).";
            case "hours" ->
                "Orders are accepted from " + rulebook.hours().entry() + ", and regular hours run from "
                        + rulebook.hours().open() + " to " + rulebook.hours().close() + " (Rule 2600(a)).";
            case "port" -> port(statement.login().orElseThrow().port());
            default -> "A member sets its risk limits for the day (Rule 2618(a)).";
        };
    }

    private static String of(Command command, Engine engine, LongFunction<String> names) {
        if (command instanceof NewOrder order) {
            String how = order.instructions().toString();
            return names.apply(order.id()) + " comes in to " + Words.of(order.side()) + " " + order.quantity() + " "
                    + order.symbol() + " at "
                    + order.price().map(Price::toString).orElse("the market") + (how.isEmpty() ? "" : " (" + how + ")")
                    + ".";
        } else if (command instanceof MarketCommand market) {
            return market(market, engine.market(market.symbol()));
        } else if (command instanceof Cancel cancel) {
            return "The member asks to cancel " + names.apply(cancel.orderId()) + ".";
        } else if (command instanceof Replace replace) {
            return "The member asks to replace " + names.apply(replace.orderId()) + ".";
        } else if (command instanceof AwayFill fill) {
            return "Another market reports a fill of " + names.apply(fill.orderId()) + ".";
        } else if (command instanceof AwayReturn back) {
            return "Another market returns the rest of " + names.apply(back.orderId()) + ".";
        } else if (command instanceof MoveClock move) {
            return "The clock moves to " + move.time() + ".";
        } else if (command instanceof AddInstrument add) {
            return instrument(add.instrument());
        } else if (command instanceof SetPort set) {
            return port(set.port());
        } else if (command instanceof SetMemberLimits set) {
            return set.limits().mpid() + " sets new risk limits (Rule 2618(a)).";
        } else if (command instanceof MassCancel mass) {
            return mass.mpid() + " asks to " + Words.of(mass.action()).replace('-', ' ')
                    + " all its orders (Rule 2618(a)).";
        }
        return "A Level 3 decline closes every symbol for the day (Rule 2622(b)(2)).";
    }

    private static String market(MarketCommand command, MarketView market) {
        if (command instanceof AwayQuote) {
            return "Other markets now quote " + QuoteSide.both(market.awayQuote())
                    + ", which no trade here may go through ("
                    + (market.instrument().isOption() ? "Rule 515" : "Regulation NMS Rule 611") + ").";
        } else if (command instanceof LastSale sale) {
            return market.lastSale().equals(Optional.of(sale.price()))
                    ? "The last sale is now " + sale.price()
                            + ", the reference of the Trading Collar (Rule 2618(b)(1))."
                    : "A sale at " + sale.price() + " is reported, and sets no reference price (Rule 2618(b)(1)).";
        } else if (command instanceof Bands bands) {
            return market.instrument().isOption()
                    ? "An option has no price bands, so these are ignored."
                    : "Nothing may trade below " + bands.lower() + " or above " + bands.upper() + " (Rule 2622(e)).";
        } else if (command instanceof Halt halt) {
            return (halt.isRegulatory() ? "The primary market halts " : "This exchange halts ") + halt.symbol()
                    + " (Rule 2615(e)).";
        } else if (command instanceof ShortSaleRestriction test) {
            return "The short sale price test is " + (test.isOn() ? "on" : "off") + " (Regulation SHO Rule 201).";
        } else if (command instanceof Resume) {
            return "Any halt in " + command.symbol() + " ends. The symbol is now " + Words.of(market.phase())
                    + " (Rule 2615(e)).";
        }
        return "The operator forces any waiting opening of " + command.symbol() + " (Rule 2615).";
    }

    private static String instrument(Instrument instrument) {
        return instrument.symbol()
                + (instrument.isOption()
                        ? " is an option series with " + Words.of(instrument.ticks()) + " ticks (Rule 509)."
                        : " is an equity with a round lot of " + instrument.roundLot() + " (Rule 2610).")
                + instrument
                        .priorClose()
                        .map(close -> " Its prior close is " + close + ".")
                        .orElse("");
    }

    private static String port(Port port) {
        return "Orders through the port " + port.name() + " belong to the MPID " + port.mpid()
                + (port.isRetailMember() ? ", a Retail Member Organization (Rule 2626)." : ".");
    }
}
