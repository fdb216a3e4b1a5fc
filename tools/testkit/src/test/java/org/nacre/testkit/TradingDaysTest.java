package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.testkit.day.Day;

class TradingDaysTest {
    @Property(tries = 100)
    void aDayPrintsAsAScenarioThatReadsBackTheSame(@ForAll("days") TradingDay day) {
        assertThat(Day.parse(day.toString().lines().toList())).isEqualTo(day.day());
    }

    @Provide
    Arbitrary<TradingDay> days() {
        return TradingDays.any();
    }

    @Test
    void aDayShrinksToWhatMattersAndKeepsTheUsersConfiguration() {
        Rulebook rulebook =
                Rulebook.standard().without(Amendment.SR_PEARL_2023_15).withCollar(Price.parse("0.25"));
        Instrument osi = Instrument.option("XYZ   270115C00050000")
                .withTicks(Ticks.PENNY)
                .withPriorClose(Price.parse("7"));
        Predicate<Shrinkable<TradingDay>> trades =
                day -> Played.of(day.value()).events().stream().anyMatch(Trade.class::isInstance);

        Shrinkable<TradingDay> day = TradingDays.of(rulebook, osi).generator(1).stream(new Random(1))
                .filter(trades)
                .findFirst()
                .orElseThrow();
        for (var next = Optional.of(day);
                next.isPresent();
                next = day.shrink().filter(trades).findFirst()) {
            day = next.get();
        }

        assertThat(day.value().commands()).hasSize(2).hasOnlyElementsOfType(NewOrder.class);
        assertThat(day.value().rulebook()).isEqualTo(rulebook);
        assertThat(day.value().engine().build().market(osi.symbol()).instrument())
                .isEqualTo(osi);
    }

    @Property(tries = 60)
    void daysAreMadeAtTheEdgesOfWhatCanBeConfigured(@ForAll("extremeDays") TradingDay day) {
        List<Event> events = day.check();

        assertThat(events).isEqualTo(Played.of(day).events());
    }

    @Provide
    Arbitrary<TradingDay> extremeDays() {
        TradingHours allDay =
                TradingHours.of(LocalTime.MIN, LocalTime.MIN, LocalTime.MIN, LocalTime.MAX, LocalTime.MAX);
        Rulebook rulebook = Rulebook.standard()
                .withHours(allDay)
                .withCollar(Price.MAX)
                .withFees(
                        FeeSchedule.standard().withFee(Fee.perShare(Price.MAX)).withSubDollarFee(Fee.parse("10000%")));
        return TradingDays.of(
                rulebook,
                Instrument.equity("UNLISTED").withPriorClose(Price.ofMicros(1)).withRoundLot(1),
                Instrument.equity("HIGH").withPriorClose(Price.MAX).withRoundLot(1_000_000_000),
                Instrument.option("DEAR").withPriorClose(Price.MAX));
    }

    @Test
    void aSymbolMayBeGivenOnlyOnce() {
        assertThatThrownBy(() -> TradingDays.of(Rulebook.standard(), Instrument.equity("A"), Instrument.option("A")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("the symbol A is given twice");
    }
}
