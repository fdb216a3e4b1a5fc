package org.nacre.risk.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.nacre.model.internal.check.Decimals;

/** A signed sum of shares times prices, in millionths. One order can reach 10^22, so it has 128 bits. */
final class Notional {
    private long high;
    private long low;

    static Notional of(BigDecimal dollars) {
        BigInteger micros = dollars.movePointRight(6).toBigIntegerExact();
        Notional notional = new Notional();
        notional.high = micros.shiftRight(Long.SIZE).longValueExact();
        notional.low = micros.longValue();
        return notional;
    }

    /** Adds shares at a price, which is negative to take them away. */
    void add(long quantity, long priceMicros) {
        long sum = low + quantity * priceMicros;
        high += Math.multiplyHigh(quantity, priceMicros) + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0);
        low = sum;
    }

    /** Whether this is further from zero than a limit, which is not negative. */
    boolean exceeds(Notional limit) {
        boolean negative = high < 0;
        long sizeLow = negative ? -low : low;
        long sizeHigh = negative ? ~high + (low == 0 ? 1 : 0) : high;
        return sizeHigh == limit.high ? Long.compareUnsigned(sizeLow, limit.low) > 0 : sizeHigh > limit.high;
    }

    BigDecimal dollars() {
        BigInteger micros = new BigInteger(
                ByteBuffer.allocate(16).putLong(high).putLong(low).array());
        return Decimals.dollars(new BigDecimal(micros, 6));
    }
}
