package org.nacre.codec.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import org.nacre.codec.Codec;
import org.nacre.codec.CodecException;
import org.nacre.codec.internal.sbe.ActionCode;
import org.nacre.codec.internal.sbe.DestinationCode;
import org.nacre.codec.internal.sbe.MessageHeaderDecoder;
import org.nacre.codec.internal.sbe.OriginCode;
import org.nacre.codec.internal.sbe.PegCode;
import org.nacre.codec.internal.sbe.PhaseCode;
import org.nacre.codec.internal.sbe.SelfTradeModeCode;
import org.nacre.codec.internal.sbe.SelfTradeScopeCode;
import org.nacre.codec.internal.sbe.ShortSaleCode;
import org.nacre.codec.internal.sbe.SideCode;
import org.nacre.codec.internal.sbe.SlidingCode;
import org.nacre.codec.internal.sbe.TicksCode;
import org.nacre.codec.internal.sbe.TimeInForceCode;
import org.nacre.model.Destination;
import org.nacre.model.Instructions;
import org.nacre.model.MemberLimits;
import org.nacre.model.Peg;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.ShortSale;
import org.nacre.model.Side;
import org.nacre.model.Sliding;
import org.nacre.model.Ticks;
import org.nacre.model.TimeInForce;
import org.nacre.model.command.Command;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.feed.FeedRefresh;
import org.nacre.testkit.TradingDay;
import org.nacre.testkit.TradingDays;

class RoundTripTest {
    private static final Set<Class<?>> SEEN = new HashSet<>();

    @Provide
    Arbitrary<TradingDay> days() {
        return TradingDays.any();
    }

    @Property(tries = 80)
    void everythingInADaySurvives(@ForAll("days") TradingDay day) {
        Samples.of(day).forEach(RoundTripTest::assertSurvives);
    }

    @Example
    void theProtocolSurvives() {
        Samples.protocol().forEach(RoundTripTest::assertSurvives);
    }

    /** So a kind of message cannot pass by never being tried. */
    @AfterContainer
    static void everyKindOfMessageWasTried() throws IOException {
        assertThat(kinds())
                .hasSizeGreaterThan(40)
                .allSatisfy(kind -> assertThat(SEEN).as("tried: %s", kind).anyMatch(kind::isAssignableFrom));
    }

    @Example
    void everyCommandEventAndFeedMessageHasAFormat() throws IOException {
        assertThat(Frames.FORMATS.stream().<Class<?>>map(Format::type)).containsAll(kinds());
    }

    @Example
    void everyConstantOfTheModelHasACode() {
        Map.of(
                        Side.class, SideCode.class,
                        TimeInForce.class, TimeInForceCode.class,
                        Peg.class, PegCode.class,
                        Sliding.class, SlidingCode.class,
                        ShortSale.class, ShortSaleCode.class)
                .forEach(RoundTripTest::assertSameNames);
        Map.of(
                        SelfTradePrevention.Mode.class, SelfTradeModeCode.class,
                        SelfTradePrevention.Scope.class, SelfTradeScopeCode.class,
                        Ticks.class, TicksCode.class,
                        MassCancel.Action.class, ActionCode.class,
                        Phase.class, PhaseCode.class,
                        Destination.class, DestinationCode.class,
                        Trade.Origin.class, OriginCode.class)
                .forEach(RoundTripTest::assertSameNames);
    }

    @Example
    void ordersThatTheEngineWouldRejectSurviveToBeRejected() {
        assertSurvives(NewOrder.limit(Long.MIN_VALUE, "", Side.SELL, -1, Price.ofMicros(Long.MAX_VALUE))
                .withPort("\n株📈"));
        assertSurvives(NewOrder.limit(1, "XYZ", Side.BUY, 0, Price.ZERO)
                .with(Instructions.minimum(-5).and(Instructions.postOnly()).and(Instructions.fok())));
        for (long number : List.of(Long.MIN_VALUE, -1L, 0L, Long.MAX_VALUE)) {
            assertSurvives(Replace.of(number).withQuantity(number).withPrice(Price.ofMicros(number)));
            assertSurvives(NewOrder.limit(1, "XYZ", Side.BUY, number, Price.ofMicros(number))
                    .with(Instructions.minimum(number))
                    .with(Instructions.reserve(number))
                    .with(Instructions.protectionTicks(number)));
        }
        assertSurvives(SetMemberLimits.of(MemberLimits.of("M")
                .withGrossNotional(BigDecimal.TEN.pow(24))
                .withNetNotional(new BigDecimal("0.000001"))));
    }

    @Example
    void aValueThatTheWireCannotCarryIsRefused() {

        assertThatThrownBy(() -> Codec.encode(Resume.of("X".repeat(70_000))))
                .isInstanceOf(CodecException.class)
                .hasMessageContaining("Resume does not fit");
    }

    /** Logs hold these bytes. One message of each kind, as schema version 1 wrote it: never regenerate the file. */
    @Example
    void messagesOfVersion1StillOpen() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/version-1.txt"));
        assertThat(lines).hasSizeGreaterThan(40);
        for (String line : lines) {
            String[] parts = line.split(" ", 2);
            byte[] bytes = HexFormat.of().parseHex(parts[1]);
            Object value = Codec.decode(bytes, Object.class);
            assertThat(Samples.kind(value.getClass()).getSimpleName()).isEqualTo(parts[0]);
            if (MessageHeaderDecoder.SCHEMA_VERSION == 1) {
                assertThat(Frames.write(value))
                        .as("%s, unless the version is raised", parts[0])
                        .isEqualTo(bytes);
            }
        }
    }

    private static void assertSurvives(Object value) {
        SEEN.add(value.getClass());
        byte[] bytes = Frames.write(value);
        Object read = Codec.decode(bytes, Object.class);
        assertThat(Samples.facts(read)).isEqualTo(Samples.facts(value));
        assertThat(Frames.write(read)).isEqualTo(bytes);
    }

    private static void assertSameNames(Class<? extends Enum<?>> model, Class<? extends Enum<?>> schema) {
        assertThat(Stream.of(schema.getEnumConstants()).map(Enum::name))
                .containsAll(Stream.of(model.getEnumConstants()).map(Enum::name).toList());
    }

    /** Each class of the model and of the protocol that has instances and should go over the wire. */
    private static List<Class<?>> kinds() throws IOException {
        return Stream.concat(
                        ClassPath.from(Command.class.getClassLoader())
                                .getTopLevelClassesRecursive("org.nacre.model")
                                .stream()
                                .<Class<?>>map(ClassPath.ClassInfo::load)
                                .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                                .filter(type -> Stream.of(
                                                Command.class, Event.class, FeedMessage.class, FeedRefresh.class)
                                        .anyMatch(root -> root.isAssignableFrom(type)))
                                .<Class<?>>map(Samples::kind),
                        Stream.of(Protocol.class.getPermittedSubclasses()))
                .toList();
    }
}
