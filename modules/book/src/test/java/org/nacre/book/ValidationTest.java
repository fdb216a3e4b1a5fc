package org.nacre.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.primaryPeg;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.rho;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Side.BUY;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.internal.Rules;
import org.nacre.model.view.BookEntry;

class ValidationTest extends BookFixture {
    static Stream<NewOrder> incompatible() {
        return Stream.of(
                buy(1, 200, "10.00", postOnly(), fok()),
                buy(1, 200, "10.00", postOnly(), pac()),
                buy(1, 200, "market", rho()),
                buy(1, 200, "market", midpointPeg()),
                buy(1, 200, "10.00", primaryPeg(), pac()),
                buy(1, 200, "10.00", pac(), ioc()),
                buy(1, 200, "market", pac(), ioc()),
                buy(1, 200, "10.00", pac(), route()),
                buy(1, 200, "10.00", pac(), iso()),
                buy(1, 200, "market", iso()),
                buy(1, 200, "10.00", iso(), midpointPeg()),
                buy(1, 200, "10.00", ioc(), route(), minimum(100)),
                buy(1, 200, "market", pac(), minimum(100)),
                buy(1, 200, "10.00", minimum(100)),
                buy(1, 200, "10.00", hidden(), minimum(1)),
                buy(1, 200, "10.00", hidden(), minimum(201)),
                buy(1, 200, "10.00", reserve(100), hidden()),
                buy(1, 200, "10.00", reserve(100), ioc()),
                buy(1, 200, "market", reserve(100), pac()),
                buy(1, 200, "10.00", reserve(0)),
                buy(1, 200, "10.00", reserve(150)),
                buy(1, 200, "10.00", reserve(200)));
    }

    @ParameterizedTest
    @MethodSource("incompatible")
    void rejectsInstructionsThatDoNotGoTogether(NewOrder order) {
        given(order);

        assertThat(events)
                .singleElement()
                .isInstanceOf(OrderRejected.class)
                .extracting(Event::reason, Event::rule)
                .containsExactly(Reason.INCOMPATIBLE, Rules.ORDERS);
    }

    @Test
    void acceptsEachSizeAtItsBound() {
        given(
                buy(1, 2, "10.00", hidden(), minimum(2)),
                buy(2, 101, "10.00", reserve(100)),
                buy(3, 1_000_000_000, "0.0001"));

        assertThat(book.view().ranked(BUY)).extracting(BookEntry::orderId).containsExactly(2L, 1L, 2L, 3L);
    }

    @Test
    void aReplaceKeepsItsPlaceOnlyIfItDoesNotGrowOrMove() {
        given(buy(1, 500, "10.00"), sell(2, 200, "10.00"));

        expect(Replace.of(1), "Replaced #1 300 of 500 @ 10.00 keeping its time: user, Rule 2614(e)");
        expect(
                Replace.of(1).withQuantity(201).withPrice(Price.parse("10.00")),
                "Replaced #1 1 of 201 @ 10.00 keeping its time: user, Rule 2614(e)");
        expect(Replace.of(1).withQuantity(202), """
                Replaced #1 2 of 202 @ 10.00: user, Rule 2616(a)(5)
                Rested #1 2 @ 10.00 shows 2 @ 10.00: at-limit, Rule 2616
                """);
        expect(Replace.of(1).withPrice(Price.parse("9.99")), """
                Replaced #1 2 of 202 @ 9.99: user, Rule 2616(a)(5)
                Rested #1 2 @ 9.99 shows 2 @ 9.99: at-limit, Rule 2616
                """);
        expect(
                Replace.of(1).withPrice(Price.parse("9.995")),
                "ChangeRefused #1: invalid-price, Rule 2612 {price=9.995, tick=0.01}");
        expect(Replace.of(1).withQuantity(200).withPrice(Price.ZERO), "Cancelled #1 2: user, Rule 2614(e)");
        expect(Cancel.of(1), "ChangeRefused #1: unknown-order, Rule 2614(e)");
        expect(Replace.of(1), "ChangeRefused #1: unknown-order, Rule 2614(e)");
    }
}
