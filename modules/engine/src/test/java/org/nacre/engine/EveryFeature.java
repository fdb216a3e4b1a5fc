package org.nacre.engine;

import static org.nacre.model.Instructions.aggregate;
import static org.nacre.model.Instructions.collar;
import static org.nacre.model.Instructions.identifyRetail;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.notWhenLocked;
import static org.nacre.model.Instructions.offset;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.preventSelfTrade;
import static org.nacre.model.Instructions.primaryPeg;
import static org.nacre.model.Instructions.protection;
import static org.nacre.model.Instructions.protectionTicks;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.retail;
import static org.nacre.model.Instructions.rho;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Instructions.sellShortExempt;
import static org.nacre.model.Instructions.slide;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Percent;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Sliding;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.ShortSaleRestriction;

/** The day that {@code version-1.snapshot} holds. It leaves something in every part of the format. */
final class EveryFeature extends EngineFixture {
    static final Rulebook RULEBOOK = Rulebook.standard()
            .withFees(FeeSchedule.standard().withFee(Fee.parse("0.0025")).withSubDollarRebate(Fee.parse("0.1%")))
            .withHours(TradingHours.standard().closingAt(LocalTime.of(13, 0)))
            .withCollar(Price.parse("0.25"))
            .withProtection(PriceProtection.of(Price.parse("0.75"), Percent.parse("12.5%")))
            .without(Amendment.SR_PEARL_2025_50);
    static final Port BROKER = Port.of("broker")
            .withMpid("BRKR")
            .withFirm("Bröker & Co")
            .withParent("Holding")
            .withRetailMember(true)
            .withRetailIdentified(true)
            .withLimits(OrderLimits.none()
                    .withMaxShares(5_000)
                    .withMaxNotional(new BigDecimal("60000.5"))
                    .withProtection(PriceProtection.of(Price.parse("1"), Percent.parse("20%"))));
    static final MemberLimits WHALE = MemberLimits.of("whale")
            .withPerOrder(OrderLimits.none().withMaxShares(1_000_000_000))
            .withGrossNotional(new BigDecimal("1E20"))
            .withNetNotional(new BigDecimal("1000"));

    private EveryFeature() {}

    static Engine play(Engine.Builder builder) {
        Engine engine = builder.rulebook(RULEBOOK)
                .addPort(BROKER)
                .addPort(Port.of("whale"))
                .addPort(Port.of("blocked"))
                .addInstrument(XYZ)
                .addInstrument(Instrument.option("OPT").withTicks(Ticks.PENNY))
                .addInstrument(Instrument.equity("HLT").withRoundLot(10).withPriorClose(Price.parse("0.50")))
                .addInstrument(Instrument.equity("BIG"))
                .build();
        Stream.of(members(), equity(), option(), halted()).flatMap(List::stream).forEach(engine::submit);
        return engine;
    }

    private static List<Command> members() {
        return List.of(
                at("11:22:33.000000044"),
                MassCancel.of("blocked", MassCancel.Action.BLOCK),
                SetMemberLimits.of(WHALE),
                AwayQuote.none("BIG").withBid(Price.MAX),
                order(40, "BIG", SELL, 1_000_000_000, "10000000", route(), ioc(), sellShortExempt())
                        .withPort("whale"),
                AwayFill.of(40, 999_999_999, Price.MAX));
    }

    private static List<Command> equity() {
        return List.of(
                away("9.95", "10.05").withBidSize(300),
                bands("9.50", "10.50"),
                LastSale.of("XYZ", Price.parse("10.01")),
                ShortSaleRestriction.of("XYZ", true),
                buy(1, 700, "9.97", reserve(200), retail(), pac()).withPort("broker"),
                buy(2, 100, "9.97", iso(), slide(Sliding.NONE), collar(Price.parse("0.30"))),
                sell(3, 150, "9.97"),
                buy(4, 100, "10.20", primaryPeg(), offset(Price.parse("-0.01")), notWhenLocked()),
                sell(5, 400, "9.90", midpointPeg(), minimum(300), aggregate(), sellShort()),
                sell(
                                6,
                                100,
                                "10.40",
                                preventSelfTrade(SelfTradePrevention.of(SelfTradePrevention.Mode.OLDEST)
                                        .withLevel(SelfTradePrevention.Scope.FIRM)
                                        .withGroup("G")),
                                protection(RULEBOOK.protection()))
                        .withPort("broker"),
                buy(7, 40, "10.10"),
                buy(8, 200, "10.05", route(), rho()),
                AwayFill.of(8, 50, Price.parse("10.05")),
                buy(9, 100, "10.05", route()),
                Cancel.of(9),
                order(10, "BIG", BUY, 100, "5.00", midpointPeg(), postOnly()));
    }

    private static List<Command> option() {
        return List.of(
                AwayQuote.of("OPT", Price.parse("2.90"), Price.parse("3.10")),
                order(20, "OPT", SELL, 5, "3.15"),
                order(21, "OPT", BUY, 3, "3.30", protectionTicks(0)),
                order(22, "OPT", SELL, 7, "3.00", postOnly()));
    }

    private static List<Command> halted() {
        return List.of(
                order(30, "HLT", BUY, 10, "0.5000"),
                Halt.regulatory("HLT").withoutClose(),
                order(31, "HLT", SELL, 30, "0.4900"),
                order(32, "HLT", BUY, 10, "2.00"),
                order(33, "HLT", BUY, 10, "market", pac(), retail(), identifyRetail(false))
                        .withPort("broker"));
    }
}
