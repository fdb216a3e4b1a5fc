package org.nacre.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.aggregate;
import static org.nacre.model.Instructions.collar;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.identifyRetail;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.notWhenLocked;
import static org.nacre.model.Instructions.offset;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.protection;
import static org.nacre.model.Instructions.protectionTicks;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.retail;
import static org.nacre.model.Instructions.rho;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Instructions.slide;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Sliding;
import org.nacre.model.command.Cancel;
import org.nacre.model.event.Event;

class OptionsTest extends BookFixture {
    OptionsTest() {
        open(Instrument.option("XYZ"), Rulebook.standard());
    }

    @Test
    void aManagedOrderKeepsItsTimestampThroughEveryMove() {
        given(away("2.50", "2.70"));
        expect(buy(1, 10, "2.80"), """
                Accepted #1: accepted, Rule 2614
                Rested #1 10 @ 2.70 shows 10 @ 2.65: managed-interest, Rule 515(d)(2) {away=2.70}
                """);
        expect(away("2.50", "2.65"), """
                Moved #1 10 @ 2.65 shows 10 @ 2.65 retreat keeping its time: managed-interest, Rule 515(d)(2) {away=2.65}
                """);
        expect(
                away("2.50", "2.90"),
                "Moved #1 10 @ 2.80 shows 10 @ 2.80 advance keeping its time: managed-interest, Rule 515(d)(2)");
    }

    @Test
    void aPostOnlyOrderHeldByThisBookAdvancesWithANewTimestamp() {
        given(buy(1, 10, "2.75"), buy(2, 10, "2.65"));
        expect(sell(3, 10, "2.60", postOnly()), """
                Accepted #3: accepted, Rule 2614
                WalkStopped #3: post-only, Rule 515(g) {price=2.75}
                Rested #3 10 @ 2.80 shows 10 @ 2.80: post-only-price, Rule 515(g) {contra=2.75}
                """);
        expect(sell(4, 10, "market"), """
                Accepted #4: accepted, Rule 2614
                Trade #1/#4 10 @ 2.75 ENTRY by SELL: price-time, Rule 514
                WalkStopped #3: post-only, Rule 515(g) {price=2.65}
                Moved #3 10 @ 2.70 shows 10 @ 2.70 advance: post-only-price, Rule 515(g) {contra=2.65}
                """);
        expect(Cancel.of(2), """
                Cancelled #2 10: user, Rule 2614(e)
                Moved #3 10 @ 2.60 shows 10 @ 2.60 advance: post-only-price, Rule 515(g)
                """);
    }

    @Test
    void priceProtectionLastsWhileTheOrderRests() {
        given(
                away("2.50", "2.70"),
                buy(1, 10, "2.95", protectionTicks(0)),
                buy(2, 10, "2.95", protectionTicks(1)),
                sell(3, 5, "2.80"));
        expect(away("2.50", "2.85"), """
                Cancelled #1 10: price-protection, Rule 515(d)(2)(ii) {price=2.80, protection=2.70, reference=2.70}
                Cancelled #2 10: price-protection, Rule 515(d)(2)(ii) {price=2.80, protection=2.75, reference=2.70}
                """);
    }

    @Test
    void hasItsOwnEntryChecks() {
        expect(buy(1, 10, "3.05"), "Rejected #1: invalid-price, Rule 509 {price=3.05, tick=0.10}");
        expect(buy(1, 10, "3.00", protectionTicks(-1)), "Rejected #1: incompatible, Rule 516 {ticks=-1, most=20}");
        expect(buy(1, 10, "3.00", postOnly(), ioc()), "Rejected #1: incompatible, Rule 516");
        expect(buy(1, 10, "market", postOnly(), rho()), "Rejected #1: incompatible, Rule 516");
        expect(buy(1, 10, "market", rho()), "Rejected #1: incompatible, Rule 516");
    }

    static Stream<Instructions> forEquitiesOnly() {
        return Stream.of(
                hidden(),
                iso(),
                notWhenLocked(),
                aggregate(),
                route(),
                pac(),
                retail(),
                midpointPeg(),
                offset(Price.ZERO),
                minimum(2),
                reserve(1),
                slide(Sliding.ONCE),
                collar(Price.ZERO),
                protection(Rulebook.standard().protection()),
                identifyRetail(false),
                sellShort(),
                fok());
    }

    @ParameterizedTest
    @MethodSource("forEquitiesOnly")
    void rejectsAnEquityInstructionByName(Instructions instruction) {
        given(buy(1, 10, "3.00", instruction, postOnly()));

        assertThat(events).extracting(Event::reason).containsExactly(Reason.INCOMPATIBLE);
        assertThat(events.get(0).explanation().text())
                .endsWith(" " + instruction)
                .doesNotContain("post-only");
    }
}
