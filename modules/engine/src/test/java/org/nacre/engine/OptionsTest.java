package org.nacre.engine;

import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.protectionTicks;

import org.junit.jupiter.api.Test;
import org.nacre.model.Amendment;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;

class OptionsTest extends EngineFixture {
    OptionsTest() {
        engine = listening().addInstrument(Instrument.option("XYZ")).build();
    }

    @Test
    void theEquityChecksDoNotApply() {
        given(LastSale.of("XYZ", Price.parse("1.00")), bands("0.90", "1.10"), sell(1, 10, "2.00"));
        expect(buy(2, 10, "9.00", protectionTicks(20)), """
                Accepted #2: accepted, Rule 2614
                Trade #2/#1 10 @ 2.00 ENTRY by BUY: price-time, Rule 514
                """);
    }

    @Test
    void noAmendmentKeepsAPostOnlyOptionOutOfTheQueue() {
        engine = listening()
                .addInstrument(Instrument.option("XYZ"))
                .rulebook(Rulebook.standard().without(Amendment.SR_PEARL_2022_14))
                .build();
        given(buy(1, 10, "2.00", postOnly()));
        expect(Halt.regulatory("XYZ"), """
                PhaseChanged XYZ HALTED: halted, Rule 2615(e)
                Queued #1 10: halted, Rule 2615(e)
                """);
    }
}
