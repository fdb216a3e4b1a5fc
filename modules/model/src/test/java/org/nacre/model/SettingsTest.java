package org.nacre.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.nacre.model.Instructions.collar;
import static org.nacre.model.Instructions.offset;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.LastSale;

class SettingsTest {
    private static final Price NEGATIVE = Price.parse("-0.01");

    static Stream<Arguments> badValues() {
        return Stream.of(
                bad("a symbol must not be blank", () -> Instrument.equity(" ")),
                bad("more than 256 characters", () -> Instrument.equity("X".repeat(257))),
                bad("a control character", () -> Port.of("A\nB")),
                bad("an MPID must not be blank", () -> Port.of("A").withMpid("")),
                bad("a round lot must be from 1", () -> Instrument.equity("X").withRoundLot(0)),
                bad("an option's round lot is 1", () -> Instrument.option("X").withRoundLot(100)),
                bad(
                        "an equity cannot have PENNY ticks",
                        () -> Instrument.equity("X").withTicks(Ticks.PENNY)),
                bad(
                        "an option cannot have EQUITY ticks",
                        () -> Instrument.option("X").withTicks(Ticks.EQUITY)),
                bad(
                        "a prior close must be above 0",
                        () -> Instrument.equity("X").withPriorClose(Price.ZERO)),
                bad("a fee or rebate must be from 0", () -> Fee.perShare(NEGATIVE)),
                bad("dollar value must be from 0", () -> Rulebook.standard().withCollar(NEGATIVE)),
                bad("a collar must be from 0", () -> collar(NEGATIVE)),
                bad("an offset must be within", () -> offset(Price.ofMicros(Long.MIN_VALUE))),
                bad("protection amount must be from 0", () -> PriceProtection.of(NEGATIVE, Percent.ZERO)),
                bad(
                        "a share limit must not be negative",
                        () -> OrderLimits.none().withMaxShares(-1)),
                bad("six decimals", () -> OrderLimits.none().withMaxNotional(new BigDecimal("1E-7"))),
                bad("from 0 to 10^24", () -> MemberLimits.of("A").withGrossNotional(new BigDecimal("1E25"))),
                bad("from 0 to 10^24", () -> MemberLimits.of("A").withNetNotional(new BigDecimal("-1"))),
                bad("out of order", () -> TradingHours.standard().closingAt(LocalTime.of(9, 35))),
                bad("out of order", () -> TradingHours.standard().closingAt(LocalTime.MIDNIGHT)),
                bad("not one of the amendments", () -> Amendment.parse("SR-PEARL-2019-19")),
                bad("an away bid must be above 0", () -> AwayQuote.none("X").withBid(Price.ZERO)),
                bad("size must be from 1", () -> AwayQuote.none("X").withOfferSize(0)),
                bad("a last sale must be above 0", () -> LastSale.of("X", Price.ZERO)),
                bad("the lower band must be from 0", () -> Bands.of("X", NEGATIVE, Price.MAX)),
                bad("quantity must be from 1", () -> AwayFill.of(1, 0, Price.MAX)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badValues")
    void aBadValueCannotBeBuilt(String message, ThrowingCallable build) {
        assertThatIllegalArgumentException().isThrownBy(build).withMessageContaining(message);
    }

    @Test
    void eachIdentityOfAPortDefaultsToTheOneBefore() {
        Port port = Port.of("P");
        assertThat(List.of(
                        port,
                        port.withMpid("M"),
                        port.withFirm("F"),
                        port.withParent("G").withMpid("M")))
                .map(each -> each.mpid() + each.firm() + each.parent())
                .containsExactly("PPP", "MMM", "PFF", "MMG");
        assertThat(port.withMpid("P")).isEqualTo(port).hasSameHashCodeAs(port);
    }

    @Test
    void limitsAreEqualWhateverTheScaleOfTheirAmounts() {
        assertThat(OrderLimits.none().withMaxNotional(new BigDecimal("3E+3")))
                .isEqualTo(OrderLimits.none().withMaxNotional(new BigDecimal("3000.000")));
        assertThat(MemberLimits.of("A").withNetNotional(new BigDecimal("3E+3")))
                .isEqualTo(MemberLimits.of("A").withNetNotional(new BigDecimal("3000")));
    }

    @Test
    void anEarlyCloseMovesTheClosingRoute() {
        assertThat(TradingHours.standard().closingAt(LocalTime.of(13, 0)).closingRoute())
                .isEqualTo("12:49:59");
    }

    @ParameterizedTest
    @EnumSource
    void eachAmendmentIsSwitchedOffAlone(Amendment amendment) {
        Rulebook rulebook =
                Rulebook.standard().without(Amendment.parse(amendment.toString().toLowerCase(Locale.ROOT)));
        assertThat(Amendment.values()).filteredOn(each -> !rulebook.has(each)).containsExactly(amendment);
    }

    @Test
    void everyReasonIsListedUnderACodeThatSpellsItsName() throws IllegalAccessException {
        List<Object> constants = new ArrayList<>();
        for (Field field : Reason.class.getFields()) {
            constants.add(field.get(null));
            assertThat(field.get(null))
                    .hasToString(field.getName().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        assertThat(constants).containsExactlyInAnyOrderElementsOf(Reason.values());
    }

    private static Arguments bad(String message, ThrowingCallable build) {
        return arguments(message, build);
    }
}
