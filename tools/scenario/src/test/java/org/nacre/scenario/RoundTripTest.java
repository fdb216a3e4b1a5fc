package org.nacre.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Percent;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Side;
import org.nacre.model.Sliding;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.ForceOpen;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.scenario.io.TextInput;
import org.nacre.scenario.journal.CommandLines;
import org.nacre.scenario.journal.Script;

class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "none",
            "NONE",
            "market",
            "x",
            "-",
            "1,000",
            "a b",
            "#1",
            "A/B",
            "a=b",
            "\"",
            "\\",
            "\\u0041",
            "\u201cq\u201d",
            "XYZ   260821C00050000",
            "</script><b>",
            "\u00a0!",
            "\ufeff!",
            "\ud83d\ude00",
            "\ud800",
            "100",
            "B1");

    @Property(tries = 400)
    void whatIsWrittenReadsBackEqual(@ForAll("days") Day day) {
        ScenarioWriter writer = new ScenarioWriter(id -> day.names().get((int) id));
        List<String> lines = new ArrayList<>(writer.setUp(day.setUp()));
        day.commands().forEach(command -> lines.addAll(writer.lines(command)));

        ScenarioParser parser = new ScenarioParser("day", day.names()::indexOf);
        List<Command> read = new ArrayList<>();
        byte[] file = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
        TextInput input = TextInput.of("day", new ByteArrayInputStream(file));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            parser.parse(input.lineNumber(), line).flatMap(Statement::command).ifPresent(read::add);
        }

        assertThat(parser.setUp()).isEqualTo(day.setUp());
        assertThat(read).isEqualTo(day.commands());
    }

    @Property(tries = 200)
    void eachCommandIsOneLineThatStandsAlone(@ForAll("days") Day day) {
        for (Command command : day.commands()) {
            String line = CommandLines.format(command);
            String stored = new String(line.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);

            assertThat(line).doesNotContain("\n", "\r");
            assertThat(CommandLines.parse(stored)).isEqualTo(command);
        }
    }

    @Property(tries = 100)
    void aSetUpAndItsLinesAreAScriptWithTheSameIds(@ForAll("days") Day day) {
        SetUp setUp = day.setUp();
        List<String> lines = new ArrayList<>(
                CommandLines.setUp(setUp.rulebook(), setUp.start(), setUp.instruments(), setUp.ports()));
        day.commands().forEach(command -> lines.add(CommandLines.format(command)));

        Script script = Script.parse(String.join("\n", lines));

        assertThat(new SetUp(
                        script.rulebook(), script.startTime(), script.instruments(), script.ports(), setUp.limits()))
                .isEqualTo(setUp);
        assertThat(script.commands()).isEqualTo(day.commands());
    }

    @Test
    void aWriterGoesOnWhereAParserStands() {
        ScenarioParser parser = new ScenarioParser("journal", name -> 1);
        List.of("symbol A", "symbol B", "at 9:30").forEach(line -> parser.parse(1, line));
        ScenarioWriter writer = ScenarioWriter.after(parser, id -> "O" + id);

        assertThat(writer.lines(Resume.of("B"))).containsExactly("resume");
        assertThat(writer.lines(Resume.of("A"))).containsExactly("symbol A", "resume");
        assertThatThrownBy(() -> writer.lines(Resume.of("C"))).hasMessage("the symbol C is not declared");
    }

    record Day(List<String> names, SetUp setUp, List<Command> commands) {}

    @Provide
    Arbitrary<Day> days() {
        Arbitrary<String> anyText = Arbitraries.oneOf(
                Arbitraries.of(AWKWARD),
                Arbitraries.strings().ofMaxLength(8),
                Arbitraries.strings().ascii().ofMaxLength(8));
        return Combinators.combine(anyText.list().ofSize(5).uniqueElements(), Arbitraries.longs())
                .as((names, seed) -> new Dice(new Random(seed)).day(names));
    }

    /** Draws any value that the model allows, sensible or not. */
    private record Dice(Random random) {
        Day day(List<String> names) {
            List<String> symbols = new ArrayList<>(AWKWARD);
            Collections.shuffle(symbols, random);
            Port port = port();
            SetUp setUp = new SetUp(
                    rulebook(),
                    time(),
                    List.of(instrument(symbols.get(0))),
                    List.of(port),
                    List.of(limits(port.mpid())));
            List<Command> commands = new ArrayList<>(List.of(AddInstrument.of(instrument(symbols.get(1)))));
            for (int i = 0; i < 30; i++) {
                commands.add(command(random.nextInt(names.size()), symbols));
            }
            return new Day(names, setUp, commands);
        }

        Command command(long id, List<String> symbols) {
            String symbol = symbols.get(random.nextInt(2));
            return switch (random.nextInt(20)) {
                case 0 -> Cancel.of(id);
                case 1 ->
                    some(
                            Replace.of(id),
                            it -> it.withQuantity(anyLong()),
                            it -> it.withPrice(Price.ofMicros(anyLong())));
                case 2 ->
                    some(
                            AwayQuote.none(symbol),
                            it -> it.withBid(price()),
                            it -> it.withOffer(price()),
                            it -> it.withBidSize(size()),
                            it -> it.withOfferSize(size()));
                case 3 -> AwayFill.of(id, size(), price());
                case 4 -> AwayReturn.of(id);
                case 5 -> Bands.of(symbol, price(), price());
                case 6 -> pick(ForceOpen.of(symbol), Resume.of(symbol), Level3Halt.of());
                case 7 -> some(pick(Halt.regulatory(symbol), Halt.operational(symbol)), Halt::withoutClose);
                case 8 -> LastSale.of(symbol, price());
                case 9 -> MassCancel.of(name(), pick(MassCancel.Action.values()));
                case 10 -> MoveClock.to(time());
                case 11 -> SetMemberLimits.of(limits(name()));
                case 12 -> SetPort.of(port());
                case 13 -> ShortSaleRestriction.of(symbol, random.nextBoolean());
                default -> order(id, pick(symbol, symbols.get(2), ""));
            };
        }

        NewOrder order(long id, String symbol) {
            Side side = pick(Side.values());
            NewOrder order = pick(
                    NewOrder.market(id, symbol, side, anyLong()),
                    NewOrder.limit(id, symbol, side, anyLong(), Price.ofMicros(anyLong())));
            for (Instructions each : List.of(
                    pick(Instructions.ioc(), Instructions.fok(), Instructions.rho()),
                    pick(Instructions.midpointPeg(), Instructions.primaryPeg()),
                    pick(Instructions.sellShort(), Instructions.sellShortExempt()),
                    Instructions.hidden(),
                    Instructions.postOnly(),
                    Instructions.iso(),
                    Instructions.notWhenLocked(),
                    Instructions.aggregate(),
                    Instructions.route(),
                    Instructions.pac(),
                    Instructions.retail(),
                    Instructions.offset(pick(price(), Price.ZERO.minus(price()))),
                    Instructions.minimum(anyLong()),
                    Instructions.reserve(anyLong()),
                    Instructions.slide(pick(Sliding.values())),
                    Instructions.collar(price()),
                    Instructions.protection(protection()),
                    Instructions.protectionTicks(anyLong()),
                    Instructions.identifyRetail(random.nextBoolean()),
                    Instructions.preventSelfTrade(some(
                            SelfTradePrevention.of(pick(SelfTradePrevention.Mode.values())),
                            it -> it.withLevel(pick(SelfTradePrevention.Scope.values())),
                            it -> it.withGroup(name()))))) {
                order = some(order, it -> it.with(each));
            }
            return some(order, it -> it.withPort(pick(name(), "", "\n")));
        }

        Rulebook rulebook() {
            List<LocalTime> times =
                    Stream.generate(this::time).distinct().limit(5).sorted().toList();
            TradingHours hours = pick(
                    TradingHours.of(times.get(0), times.get(1), times.get(2), times.get(3), times.get(4)),
                    TradingHours.standard().closingAt(LocalTime.of(13, 0)));
            FeeSchedule fees = some(
                    FeeSchedule.standard(),
                    it -> it.withFee(fee()),
                    it -> it.withRebate(fee()),
                    it -> it.withSubDollarFee(fee()),
                    it -> it.withSubDollarRebate(fee()));
            return some(
                    Rulebook.standard().withFees(fees),
                    it -> it.withHours(hours),
                    it -> it.withCollar(price()),
                    it -> it.withProtection(protection()),
                    it -> it.without(pick(Amendment.values())),
                    it -> it.without(pick(Amendment.values())));
        }

        Instrument instrument(String symbol) {
            return some(
                    pick(
                            some(Instrument.equity(symbol), it -> it.withRoundLot(size())),
                            Instrument.option(symbol).withTicks(pick(Ticks.NICKEL, Ticks.PENNY, Ticks.PENNY_ALL))),
                    it -> it.withPriorClose(price()));
        }

        Port port() {
            return some(
                    Port.of(name()),
                    it -> it.withMpid(name()),
                    it -> it.withFirm(name()),
                    it -> it.withParent(name()),
                    it -> it.withRetailMember(true),
                    it -> it.withRetailIdentified(true),
                    it -> it.withLimits(orderLimits()));
        }

        MemberLimits limits(String mpid) {
            return some(
                    MemberLimits.of(mpid),
                    it -> it.withPerOrder(orderLimits()),
                    it -> it.withGrossNotional(price().toBigDecimal()),
                    it -> it.withNetNotional(BigDecimal.TEN.pow(24)));
        }

        OrderLimits orderLimits() {
            return some(
                    OrderLimits.none(),
                    it -> it.withProtection(protection()),
                    it -> it.withMaxShares(size()),
                    it -> it.withMaxNotional(BigDecimal.valueOf(size())));
        }

        Fee fee() {
            return pick(Fee.perShare(price()), Fee.ofPrice(protection().percent()));
        }

        PriceProtection protection() {
            return PriceProtection.of(price(), Percent.ofMillionths(size()));
        }

        LocalTime time() {
            return LocalTime.ofSecondOfDay(random.nextInt(86_400)).plusNanos(pick(0, 100_000_000, 1));
        }

        String name() {
            return AWKWARD.get(random.nextInt(AWKWARD.size()));
        }

        Price price() {
            return pick(Price.MAX, Price.ofMicros(size()), Price.parse("10"));
        }

        long size() {
            return 1 + random.nextInt(1_000_000_000);
        }

        long anyLong() {
            return pick(Long.MIN_VALUE, Long.MAX_VALUE, 0L, size(), random.nextLong());
        }

        @SafeVarargs
        final <T> T pick(T... choices) {
            return choices[random.nextInt(choices.length)];
        }

        @SafeVarargs
        final <T> T some(T plain, UnaryOperator<T>... changes) {
            T value = plain;
            for (UnaryOperator<T> change : changes) {
                value = random.nextBoolean() ? change.apply(value) : value;
            }
            return value;
        }
    }
}
