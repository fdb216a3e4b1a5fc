package org.nacre.replay.internal.run;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.Fill;

/**
 * A fill, with what the reports need besides. The other parts are described in {@link Fill}.
 *
 * @param index its place among the run's fills, from 0
 * @param row the data row being played, or the last one played
 * @param nanos its time by the replay's clock
 * @param placement why the order rested at its price, if it was resting
 */
public record OwnFill(
        int index,
        long row,
        long nanos,
        LocalDateTime time,
        long tradeId,
        long orderId,
        String port,
        Side side,
        long quantity,
        Price price,
        long open,
        Role role,
        BigDecimal fee,
        Explanation explanation,
        Optional<Explanation> placement)
        implements Fill {
    /** Returns a side or a role as the reports write it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the shares, the price, the role and the fee, in words. */
    public String terms() {
        String part = switch (role) {
            case MAKER -> " as maker";
            case TAKER -> " as taker";
            case AUCTION -> " in an auction";
            case ROUTED -> " at another market";
        };
        return quantity + " @ " + price + part + (role == Role.MAKER ? ", rebate $" : ", fee $")
                + fee.abs().toPlainString();
    }

    @Override
    public String toString() {
        return time + " #" + orderId + (side == Side.BUY ? " buys " : " sells ") + terms();
    }
}
