package org.nacre.risk.internal;

import java.util.Optional;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.command.Halt;
import org.nacre.pricing.internal.Keys;

/** One equity's last sale and prior close, and whether a regulatory halt has made them stale (Rule 2618(b)(1)(A), (B)). */
public final class References {
    /** The part that changes, as a snapshot holds it. */
    public record Saved(long lastSale, boolean inRegulatoryHalt, boolean awaitsSale) {}

    /** No reference. */
    public static final long MISSING = 0;

    private final long priorClose;
    private final long roundLot;
    private long lastSale = MISSING;
    private boolean inRegulatoryHalt;
    private boolean awaitsSale;

    public References(Instrument instrument) {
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
    public void trade(long quantity, long priceMicros) {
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

    /** The reference of Limit Order Price Protection: the quote that an order would trade with, or else a sale or the close. */
    public long forProtection(long quoteKey) {
        return quoteKey == Keys.NONE ? saleOrClose() : Keys.micros(quoteKey);
    }

    public long forCollar() {
        return awaitsSale ? MISSING : saleOrClose();
    }

    private long saleOrClose() {
        return lastSale == MISSING ? priorClose : lastSale;
    }

    private void record(long priceMicros) {
        lastSale = priceMicros;
        awaitsSale = inRegulatoryHalt;
    }

    public Saved save() {
        return new Saved(lastSale, inRegulatoryHalt, awaitsSale);
    }

    public void restore(Saved saved) {
        lastSale = saved.lastSale();
        inRegulatoryHalt = saved.inRegulatoryHalt();
        awaitsSale = saved.awaitsSale();
    }
}
