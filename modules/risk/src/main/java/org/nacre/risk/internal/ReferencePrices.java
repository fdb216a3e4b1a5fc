package org.nacre.risk.internal;

import java.util.Optional;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.command.Halt;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;

/** One equity's last sale and prior close, and whether a regulatory halt has made them stale (Rule 2618(b)(1)(A), (B)). */
public final class ReferencePrices {
    /** No reference. */
    static final long MISSING = 0;

    private final long priorClose;
    private final long roundLot;
    private long lastSale = MISSING;
    private boolean inRegulatoryHalt;
    private boolean awaitsSale;

    ReferencePrices(Instrument instrument) {
        priorClose = instrument.priorClose().map(Price::micros).orElse(MISSING);
        roundLot = instrument.roundLot();
    }

    /** A consolidated sale, which counts from the start of regular hours. */
    public void sale(Price price, boolean regularHoursBegun) {
        if (regularHoursBegun) {
            record(price.micros());
        }
    }

    /** A trade on this exchange, which is a last sale unless it is an odd lot. */
    public void trade(int quantity, long priceMicros) {
        if (quantity >= roundLot) {
            record(priceMicros);
        }
    }

    public void halt(Halt halt) {
        inRegulatoryHalt |= halt.isRegulatory();
        awaitsSale |= halt.isRegulatory();
    }

    public void resume() {
        inRegulatoryHalt = false;
    }

    public Optional<Price> lastSale() {
        return lastSale == MISSING ? Optional.empty() : Optional.of(Price.ofMicros(lastSale));
    }

    long saleOrClose() {
        return lastSale == MISSING ? priorClose : lastSale;
    }

    long forCollar() {
        return awaitsSale ? MISSING : saleOrClose();
    }

    private void record(long priceMicros) {
        lastSale = priceMicros;
        awaitsSale = inRegulatoryHalt;
    }

    public void write(StateWriter out) {
        out.number(lastSale);
        out.flag(inRegulatoryHalt);
        out.flag(awaitsSale);
    }

    public void read(StateReader in) {
        lastSale = in.number();
        inRegulatoryHalt = in.flag();
        awaitsSale = in.flag();
    }
}
