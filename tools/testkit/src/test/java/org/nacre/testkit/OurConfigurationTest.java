package org.nacre.testkit;

import java.time.LocalTime;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;

/** The example of docs/testing.md. */
class OurConfigurationTest {
    @Property(tries = 100)
    void keepsEveryInvariant(@ForAll("days") TradingDay day) {
        day.check();
    }

    @Provide
    Arbitrary<TradingDay> days() {
        Rulebook ours = Rulebook.standard()
                .withFees(FeeSchedule.standard().withSubDollarFee(Fee.parse("0.05%")))
                .withHours(TradingHours.standard().closingAt(LocalTime.of(13, 0)))
                .without(Amendment.SR_PEARL_2024_17);
        Instrument stock = Instrument.equity("XYZ").withPriorClose(Price.parse("0.9990"));
        return TradingDays.of(ours, stock, Instrument.option("XYZ-C1").withTicks(Ticks.PENNY));
    }
}
