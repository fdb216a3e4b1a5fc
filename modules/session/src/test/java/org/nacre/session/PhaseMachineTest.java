package org.nacre.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.ForceOpen;
import org.nacre.model.command.Halt;
import org.nacre.model.command.Level3Halt;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.Resume;
import org.nacre.model.event.PhaseChanged;

class PhaseMachineTest {
    private static final Instrument XYZ = Instrument.equity("XYZ");
    private final TradingSession session = at("07:00");

    @Test
    void oneMoveOfTheClockPassesEveryPhaseOfTheDay() {
        assertThat(changes(MoveClock.to(LocalTime.of(17, 0))))
                .containsExactly("PRE_OPEN Rule 2600(a)", "CONTINUOUS Rule 2615", "CLOSED Rule 2614(b)(2)");
        assertThat(session.time()).isEqualTo(LocalTime.of(17, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "07:29:59, CLOSED",
        "07:30, PRE_OPEN",
        "09:29:59, PRE_OPEN",
        "09:30, CONTINUOUS",
        "15:59:59, CONTINUOUS",
        "16:00, CLOSED"
    })
    void aPhaseBeginsOnTheStrokeOfItsTime(LocalTime time, Phase phase) {
        session.submit(MoveClock.to(time));

        assertThat(session.phase()).isEqualTo(phase);
        assertThat(at(time.toString()).phase()).isEqualTo(phase);
    }

    @Test
    void aHaltCarriesIntoTheDayAndHoldsTheOpeningBack() {
        assertThat(changes(Halt.regulatory("XYZ"))).isEmpty();
        assertThat(changes(MoveClock.to(LocalTime.of(10, 0)))).containsExactly("HALTED Rule 2615(e)");
        assertThat(changes(Halt.operational("XYZ"))).isEmpty();
        assertThat(changes(Resume.of("XYZ"))).containsExactly("CONTINUOUS Rule 2615");
        assertThat(changes(Resume.of("XYZ"))).isEmpty();
    }

    @Test
    void aResumeBeforeTheOpeningGoesBackToWaiting() {
        session.submit(MoveClock.to(LocalTime.of(9, 0)));

        assertThat(changes(Halt.operational("XYZ"))).containsExactly("HALTED Rule 2615(e)");
        assertThat(changes(Resume.of("XYZ"))).containsExactly("PRE_OPEN Rule 2600(a)");
    }

    @Test
    void aLevel3HaltEndsTheDay() {
        session.submit(MoveClock.to(LocalTime.NOON));

        assertThat(changes(Level3Halt.of())).containsExactly("CLOSED Rule 2622(b)(2)");
        assertThat(changes(Resume.of("XYZ"))).isEmpty();
    }

    @Test
    void whatDoesNotFitIsRefusedAndChangesNothing() {
        for (Command command : List.of(Halt.regulatory("ABC"), Resume.of("ABC"), Cancel.of(1), ForceOpen.of("XYZ"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> session.submit(command))
                    .withMessageContaining("XYZ cannot take");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> session.submit(MoveClock.to(LocalTime.of(6, 0))))
                .withMessageContaining("cannot run back");
        assertThat(session.time()).isEqualTo(LocalTime.of(7, 0));
    }

    @Property
    void thePhaseFollowsFromTheTimeAndTheHaltsAloneAndEachChangeIsTold(@ForAll long seed) {
        Random random = new Random(seed);
        TradingSession day = at("07:00");
        List<Phase> told = new ArrayList<>(List.of(day.phase()));
        boolean halted = false;
        boolean level3 = false;

        while (day.time().getHour() < 17) {
            int roll = random.nextInt(60);
            Command command = roll == 0
                    ? Level3Halt.of()
                    : roll < 10
                            ? Halt.regulatory("XYZ")
                            : roll < 20
                                    ? Halt.operational("XYZ")
                                    : roll < 40
                                            ? Resume.of("XYZ")
                                            : MoveClock.to(day.time().plusMinutes(30L * random.nextInt(5)));
            halted = command instanceof Halt || (halted && !(command instanceof Resume));
            level3 |= command instanceof Level3Halt;
            for (PhaseChanged change : day.submit(command)) {
                assertThat(change.phase()).isNotEqualTo(told.get(told.size() - 1));
                told.add(change.phase());
            }

            int minutes = day.time().toSecondOfDay() / 60;
            Phase expected = level3 || minutes < 7 * 60 + 30 || minutes >= 16 * 60
                    ? Phase.CLOSED
                    : halted ? Phase.HALTED : minutes < 9 * 60 + 30 ? Phase.PRE_OPEN : Phase.CONTINUOUS;
            assertThat(day.phase()).isEqualTo(expected).isEqualTo(told.get(told.size() - 1));
        }
    }

    private static TradingSession at(String time) {
        return TradingSession.of(XYZ, Rulebook.standard(), LocalTime.parse(time));
    }

    private List<String> changes(Command command) {
        return session.submit(command).stream()
                .map(change -> change.phase() + " " + change.rule().citation())
                .toList();
    }
}
