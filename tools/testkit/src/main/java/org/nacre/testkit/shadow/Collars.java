package org.nacre.testkit.shadow;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Amendment;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Halt;

/** The Trading Collar of one symbol (Rule 2618(b)(1)). */
final class Collars {
    private static final BigDecimal LOW_TIER = new BigDecimal("25");
    private static final BigDecimal MIDDLE_TIER = new BigDecimal("50");

    private final Instrument instrument;
    private final Rulebook rulebook;
    private @Nullable Price reference;
    private boolean inRegulatoryHalt;
    private boolean suspended;

    Collars(Instrument instrument, Rulebook rulebook) {
        this.instrument = instrument;
        this.rulebook = rulebook;
        reference = instrument.priorClose().orElse(null);
    }

    void sale(Price price) {
        reference = price;
        suspended = inRegulatoryHalt;
    }

    void halt(Halt halt) {
        inRegulatoryHalt |= halt.isRegulatory();
        suspended |= halt.isRegulatory();
    }

    void resume() {
        inRegulatoryHalt = false;
    }

    /** Gives the order its collar, unless it has had one since it last came in. */
    void assign(Order order, boolean atOpening) {
        if (order.collarDue) {
            order.collarDue = false;
            order.collar = collar(order, atOpening);
        }
    }

    private @Nullable Price collar(Order order, boolean atOpening) {
        if (reference == null || suspended || instrument.isOption()) {
            return null;
        }
        BigDecimal width = standardWidth(Prices.dollars(reference));
        Price own = order.instructions.ownCollar().orElse(null);
        if (own != null && !(atOpening && order.isEligibleForOpening())) {
            if (rulebook.has(Amendment.SR_PEARL_2024_17)) {
                width = Prices.dollars(own);
            } else if (order.sent.isMarket()) {
                width = width.min(Prices.dollars(own));
            }
        }
        Price edge = Prices.forward(order.side, reference, Price.of(width.setScale(6, RoundingMode.DOWN)));
        return order.market.ticks.round(order.side, edge);
    }

    private BigDecimal standardWidth(BigDecimal price) {
        int percent = price.compareTo(LOW_TIER) <= 0 ? 10 : price.compareTo(MIDDLE_TIER) <= 0 ? 5 : 3;
        return price.multiply(BigDecimal.valueOf(percent, 2)).max(Prices.dollars(rulebook.collar()));
    }
}
