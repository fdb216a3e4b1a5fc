package org.nacre.scenario;

import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;

/** Reads the statements that describe the rulebook, a symbol, a port or an MPID's limits. */
final class SetUpSyntax {
    private static final List<String> AMENDMENTS = Stream.of(Amendment.values())
            .map(each -> Ascii.toLowerCase(each.toString()))
            .toList();

    private SetUpSyntax() {}

    static Rulebook rules(Cursor line, Rulebook before) {
        Rulebook rulebook = before;
        do {
            line.valueOf(line.keyword("a setting of the rules", List.of("without")));
            do {
                rulebook = rulebook.without(Amendment.parse(line.keyword("an amendment", AMENDMENTS)));
            } while (line.skip(","));
        } while (line.hasMore());
        return rulebook;
    }

    static Rulebook fees(Cursor line, Rulebook before) {
        List<String> keys = List.of("fee", "rebate", "sub-dollar-fee", "sub-dollar-rebate");
        return before.withFees(line.settings("a fee or rebate", keys, before.fees(), (fees, key) -> {
            Fee fee = Values.fee(line.valueOf(key).word("dollars a share or a percentage"));
            return switch (key) {
                case "fee" -> fees.withFee(fee);
                case "rebate" -> fees.withRebate(fee);
                case "sub-dollar-fee" -> fees.withSubDollarFee(fee);
                default -> fees.withSubDollarRebate(fee);
            };
        }));
    }

    static Rulebook defaults(Cursor line, Rulebook before) {
        return line.settings(
                "a default",
                List.of("collar", "protection"),
                before,
                (rulebook, key) -> key.equals("collar")
                        ? rulebook.withCollar(Values.price(line.valueOf(key).word("a collar")))
                        : rulebook.withProtection(Values.protection(line.valueOf(key))));
    }

    static Rulebook hours(Cursor line, Rulebook before) {
        Map<String, LocalTime> given = line.values(
                "a time of the day", List.of("entry", "opening-route", "open", "closing-route", "close"), Values::time);
        TradingHours hours = before.hours();
        LocalTime close = given.getOrDefault("close", hours.close());

        return before.withHours(TradingHours.of(
                given.getOrDefault("entry", hours.entry()),
                given.getOrDefault("opening-route", hours.openingRoute()),
                given.getOrDefault("open", hours.open()),
                given.getOrDefault("closing-route", closingRoute(hours, close)),
                close));
    }

    /** Where the closing route moves to with this close. Unlike a whole day, it need not fit the other times yet. */
    static LocalTime closingRoute(TradingHours hours, LocalTime close) {
        return close.minus(Duration.between(hours.closingRoute(), hours.close()));
    }

    static Instrument instrument(Cursor line, String symbol) {
        List<String> keys = List.of("option", "close", "lot", "ticks");
        // Whether it is an option decides which of the other settings are valid, wherever in the line it stands.
        List<UnaryOperator<Instrument>> changes = new ArrayList<>();
        boolean option = line.settings("a setting of a symbol", keys, false, (before, key) -> {
            if (key.equals("option")) {
                return true;
            }
            changes.add(change(line.valueOf(key), key));
            return before;
        });
        Instrument instrument = option ? Instrument.option(symbol) : Instrument.equity(symbol);
        for (UnaryOperator<Instrument> change : changes) {
            instrument = change.apply(instrument);
        }
        return instrument;
    }

    private static UnaryOperator<Instrument> change(Cursor line, String key) {
        if (key.equals("ticks")) {
            Ticks ticks = line.constant("a tick table", List.of(Ticks.values()));
            return instrument -> instrument.withTicks(ticks);
        }
        String typed = line.word("a number");
        return instrument -> key.equals("lot")
                ? instrument.withRoundLot(Values.count(typed))
                : instrument.withPriorClose(Values.price(typed));
    }

    static Login port(Cursor line) {
        List<String> keys = List.of(
                "mpid",
                "firm",
                "parent",
                "rmo",
                "identify-retail",
                "protection",
                "max-shares",
                "max-notional",
                "password",
                "cancel-on-disconnect");
        Login plain = new Login(Port.of(line.word("a port's name")), Optional.empty(), false);
        return line.settings("a setting of a port", keys, plain, (login, key) -> switch (key) {
            case "password" -> new Login(login.port(), Optional.of(line.secret(key)), login.cancelOnDisconnect());
            case "cancel-on-disconnect" -> new Login(login.port(), login.password(), true);
            default -> new Login(portSetting(line, login.port(), key), login.password(), login.cancelOnDisconnect());
        });
    }

    private static Port portSetting(Cursor line, Port port, String key) {
        return switch (key) {
            case "mpid" -> port.withMpid(line.valueOf(key).word("an MPID"));
            case "firm" -> port.withFirm(line.valueOf(key).word("a firm"));
            case "parent" -> port.withParent(line.valueOf(key).word("a parent"));
            case "rmo" -> port.withRetailMember(true);
            case "identify-retail" -> port.withRetailIdentified(true);
            default -> port.withLimits(orderLimit(line, port.limits(), key));
        };
    }

    static MemberLimits limits(Cursor line) {
        List<String> keys = List.of("protection", "max-shares", "max-notional", "gross", "net");
        MemberLimits none = MemberLimits.of(line.word("an MPID"));
        return line.settings("a limit", keys, none, (limits, key) -> switch (key) {
            case "gross" -> limits.withGrossNotional(dollars(line.valueOf(key)));
            case "net" -> limits.withNetNotional(dollars(line.valueOf(key)));
            default -> limits.withPerOrder(orderLimit(line, limits.perOrder(), key));
        });
    }

    private static OrderLimits orderLimit(Cursor line, OrderLimits limits, String key) {
        line.valueOf(key);
        return switch (key) {
            case "protection" -> limits.withProtection(Values.protection(line));
            case "max-shares" -> limits.withMaxShares(Values.count(line.word("a quantity")));
            default -> limits.withMaxNotional(dollars(line));
        };
    }

    private static BigDecimal dollars(Cursor line) {
        return Values.decimal(line.word("a dollar amount"), "a dollar amount");
    }
}
