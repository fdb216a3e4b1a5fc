package org.nacre.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.command.Halt;

class ReferencePricesTest {
    private static final Price CLOSE = Price.parse("25.00");
    private static final Price SALE = Price.parse("25.01");
    private final ReferencePrices references =
            ReferencePrices.of(Instrument.equity("XYZ").withPriorClose(CLOSE));

    @Test
    void theQuoteComesBeforeTheLastSaleAndThatBeforeTheClose() {
        assertThat(references.forCollar()).contains(CLOSE);
        assertThat(references.forProtection(Optional.empty())).contains(CLOSE);

        references.sale(SALE);

        assertThat(references.forCollar()).contains(SALE);
        assertThat(references.forProtection(Optional.empty())).contains(SALE);
        assertThat(references.forProtection(Optional.of(Price.parse("30")))).contains(Price.parse("30"));
    }

    @Test
    void aNewListingHasNoReference() {
        ReferencePrices none = ReferencePrices.of(Instrument.equity("NEW"));

        assertThat(none.forCollar()).isEmpty();
        assertThat(none.forProtection(Optional.empty())).isEmpty();
    }

    @Test
    void anOddLotIsNoLastSale() {
        references.trade(99, SALE);
        assertThat(references.forCollar()).contains(CLOSE);

        references.trade(100, SALE);
        assertThat(references.forCollar()).contains(SALE);
    }

    @Test
    void aRegulatoryHaltLeavesNoCollarUntilASaleAfterIt() {
        references.halt(Halt.operational("XYZ"));
        assertThat(references.forCollar()).contains(CLOSE);

        references.halt(Halt.regulatory("XYZ"));
        references.halt(Halt.operational("XYZ"));
        references.sale(SALE);
        references.resume();
        assertThat(references.forCollar()).isEmpty();
        assertThat(references.forProtection(Optional.empty())).contains(SALE);

        references.sale(CLOSE);
        assertThat(references.forCollar()).contains(CLOSE);
    }

    @Test
    void aPriceOrAQuantityOutOfRangeIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> references.sale(Price.ZERO));
        assertThatIllegalArgumentException().isThrownBy(() -> references.trade(0, SALE));
        assertThatIllegalArgumentException().isThrownBy(() -> references.trade(100, Price.ZERO));
        assertThatIllegalArgumentException().isThrownBy(() -> references.forProtection(Optional.of(Price.ZERO)));
        assertThat(references.forCollar()).contains(CLOSE);
    }
}
