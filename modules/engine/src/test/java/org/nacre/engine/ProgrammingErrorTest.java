package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.route;

import java.io.ByteArrayInputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Command;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;

class ProgrammingErrorTest extends EngineFixture {
    private static final Price TEN = Price.parse("10.00");

    ProgrammingErrorTest() {
        given(
                SetPort.of(Port.of("A")),
                away("9.99", "10.01"),
                buy(1, 100, "10.05", hidden()).withPort("A"),
                buy(2, 100, "10.01", route()));
    }

    static Stream<Arguments> misfits() {
        return Stream.of(
                arguments(AwayQuote.none("ABC"), "ABC is not declared"),
                arguments(LastSale.of("ABC", TEN), "ABC is not declared"),
                arguments(Halt.regulatory("ABC"), "ABC is not declared"),
                arguments(away("9.985", "10.02"), "9.985 is not on a tick"),
                arguments(away("9.98", "10.015"), "10.015 is not on a tick"),
                arguments(bands("10.001", "10.009"), "hold no valid price"),
                arguments(bands("10.01", "10.00"), "hold no valid price"),
                arguments(bands("0", "0"), "hold no valid price"),
                arguments(at("09:59:59.999999999"), "cannot run back"),
                arguments(AwayFill.of(2, 101, TEN), "more than the 100 shares"),
                arguments(AwayFill.of(1, 100, TEN), "no shares away"),
                arguments(AwayReturn.of(1), "no shares away"),
                arguments(AwayReturn.of(3), "no shares away"),
                arguments(AddInstrument.of(Instrument.option("XYZ")), "already declared"),
                arguments(SetPort.of(Port.of("A").withMpid("B")), "has open orders"),
                arguments(SetPort.of(Port.of("A").withParent("B")), "has open orders"),
                arguments(SetMemberLimits.of(MemberLimits.of("B")), "no port has the MPID B"),
                arguments(MassCancel.of("B", MassCancel.Action.BLOCK), "no port has the MPID B"));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void isThrownBeforeAnyChange(Command command, String cause) {
        String hash = engine.stateHash();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.submit(command))
                .withMessageContaining(cause);
        assertThat(engine.stateHash()).isEqualTo(hash);
        expect(at("10:00"), "");
    }

    @Test
    void nullIsRefused() {
        assertThatNullPointerException().isThrownBy(() -> engine.submit(null));
        assertThatNullPointerException().isThrownBy(() -> engine.market("XYZ").depth(null));
        assertThatNullPointerException().isThrownBy(() -> Engine.builder().onEvent(null));
        assertThatNullPointerException().isThrownBy(() -> NewOrder.market(1, "XYZ", null, 100));
    }

    @Test
    void whatWasNotDeclaredHasNoView() {
        assertThatIllegalArgumentException().isThrownBy(() -> engine.market("ABC"));
        assertThatIllegalArgumentException().isThrownBy(() -> engine.member("B"));
    }

    @Test
    void aBuilderRefusesASymbolTwiceAndSettingsForARestore() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> listening().addInstrument(XYZ).addInstrument(XYZ).build());
        assertThatIllegalStateException()
                .isThrownBy(() -> listening().addInstrument(XYZ).restore(new ByteArrayInputStream(snapshot(engine))));
    }
}
