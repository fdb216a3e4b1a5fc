package org.nacre.fix.orders;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nacre.engine.Engine;
import org.nacre.model.MemberLimits;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.Command;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.view.MemberView;
import org.nacre.model.view.OrderView;

/**
 * A journal of format 1 may hold an away fill at a price beyond its order's limit, which the engine now refuses. The
 * engine is given the same shares at the limit, and the client's reports keep the price that was booked.
 *
 * <p>The engine uses that price only to count a member's dollars toward its notional limits. So those limits move by the
 * dollars that it does not count, and the member passes them at the trade where it did.
 */
public final class FillBeyondLimit {
    private static final int MICROS = 6;
    private static final BigDecimal LEAST = BigDecimal.valueOf(1, MICROS);

    private FillBeyondLimit() {}

    /** Returns the commands that stand for one from a journal: as a rule, that command alone. */
    public static List<Command> standIns(Command command, Engine engine) {
        if (!(command instanceof AwayFill fill)) {
            return List.of(command);
        }
        return engine.order(fill.orderId())
                .filter(order -> isBeyond(fill.price(), order))
                .map(order -> atLimit(fill, order, engine))
                .orElse(List.of(command));
    }

    private static boolean isBeyond(Price price, OrderView order) {
        int worse = order.side() == Side.BUY ? 1 : -1;
        return order.limit().filter(limit -> worse * price.compareTo(limit) > 0).isPresent();
    }

    private static List<Command> atLimit(AwayFill fill, OrderView order, Engine engine) {
        Price limit = order.limit().orElseThrow();
        Command within = AwayFill.of(order.id(), fill.quantity(), limit);
        MemberView member = engine.ports().stream()
                .filter(port -> port.name().equals(order.port()))
                .map(port -> engine.member(port.mpid()))
                .findFirst()
                .orElseThrow();
        BigDecimal booked = dollars(fill.price(), fill.quantity());
        BigDecimal uncounted = booked.subtract(dollars(limit, fill.quantity()));
        BigDecimal net = member.netNotional().add(order.side() == Side.BUY ? booked : booked.negate());
        BigDecimal uncountedNet = net.signum() < 0 ? uncounted.abs().negate() : uncounted.abs();
        MemberLimits before = member.limits();
        MemberLimits raised = moved(before, uncounted.min(BigDecimal.ZERO), uncountedNet.min(BigDecimal.ZERO));
        MemberLimits after = moved(before, uncounted, uncountedNet);
        // A limit goes up before the fill and down after it, so that it is never passed too early.
        List<Command> commands = new ArrayList<>();
        if (!raised.equals(before)) {
            commands.add(SetMemberLimits.of(raised));
        }
        commands.add(within);
        if (!after.equals(raised)) {
            commands.add(SetMemberLimits.of(after));
        }
        return commands;
    }

    private static MemberLimits moved(MemberLimits limits, BigDecimal lessGross, BigDecimal lessNet) {
        MemberLimits gross = less(limits.grossNotional(), lessGross)
                .map(limits::withGrossNotional)
                .orElse(limits);
        return less(limits.netNotional(), lessNet).map(gross::withNetNotional).orElse(gross);
    }

    private static Optional<BigDecimal> less(Optional<BigDecimal> limit, BigDecimal dollars) {
        return limit.map(before -> before.subtract(dollars).max(LEAST));
    }

    private static BigDecimal dollars(Price price, long shares) {
        return BigDecimal.valueOf(price.micros(), MICROS).multiply(BigDecimal.valueOf(shares));
    }
}
