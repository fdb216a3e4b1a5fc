package org.nacre.engine.internal.snapshot;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.TreeMap;
import org.nacre.book.internal.PublicFeed;
import org.nacre.engine.internal.Delivery;
import org.nacre.engine.internal.Exchange;
import org.nacre.risk.internal.Member;

/** The parts of a snapshot, in their order. */
public final class Snapshots {
    private static final int MICRO_DECIMALS = 6;

    private Snapshots() {}

    public static void write(Exchange exchange, OutputStream stream) throws IOException {
        StateWriter.write(stream, out -> {
            writeState(exchange, out);
            writeFeed(exchange.shared.feed(), out);
        });
    }

    /** The feed is left out: it is kept only while someone listens, and no event depends on it. */
    public static String hash(Exchange exchange) {
        try (HashingOutputStream stream = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream())) {
            StateWriter.write(stream, out -> writeState(exchange, out));
            return stream.hash().toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Exchange read(InputStream stream, Delivery delivery) throws IOException {
        return StateReader.read(stream, in -> {
            Exchange exchange = new Exchange(SettingsFormat.readRulebook(in), SettingsFormat.readTime(in), delivery);
            if (in.flag()) {
                exchange.clock.level3Halt();
            }
            exchange.shared.timestamps().continueFrom(in.number());
            exchange.shared.tape().continueFrom(in.version() == 1 ? 0 : in.number());
            in.list(() -> exchange.members.restore(new Member.Saved(
                    SettingsFormat.readMemberLimits(in),
                    in.flag(),
                    readTotal(in),
                    in.flag(),
                    readTotal(in),
                    in.flag())));
            in.list(() -> exchange.set(SettingsFormat.readPort(in)));
            in.list(() -> new MarketFormat(exchange.add(SettingsFormat.readInstrument(in))).read(in, exchange));
            readFeed(in, exchange);
            return exchange;
        });
    }

    private static void writeState(Exchange exchange, StateWriter out) {
        SettingsFormat.write(out, exchange.rulebook);
        out.number(exchange.clock.time().toNanoOfDay());
        out.flag(exchange.clock.isInLevel3Halt());
        out.number(exchange.shared.timestamps().last());
        out.number(exchange.shared.tape().lastId());
        out.list(exchange.members.save(), member -> {
            SettingsFormat.write(out, member.limits());
            out.flag(member.blocked());
            writeTotal(out, member.gross(), member.grossPassed());
            writeTotal(out, member.net(), member.netPassed());
        });
        out.list(exchange.ports.all(), each -> SettingsFormat.write(out, each.port()));
        out.list(exchange.markets.all(), market -> {
            SettingsFormat.write(out, market.book.instrument());
            new MarketFormat(market).write(out);
        });
    }

    /** A total is 128 bits of millionths, the high half first. */
    private static void writeTotal(StateWriter out, BigDecimal dollars, boolean passed) {
        BigInteger micros = dollars.movePointRight(MICRO_DECIMALS).toBigIntegerExact();
        out.number(micros.shiftRight(Long.SIZE).longValueExact());
        out.number(micros.longValue());
        out.flag(passed);
    }

    private static BigDecimal readTotal(StateReader in) {
        return new BigDecimal(
                new BigInteger(ByteBuffer.allocate(16)
                        .putLong(in.number())
                        .putLong(in.number())
                        .array()),
                MICRO_DECIMALS);
    }

    private static void writeFeed(PublicFeed feed, StateWriter out) {
        PublicFeed.Position position = feed.position();
        out.flag(feed.isOn());
        out.number(position.sequence());
        out.number(position.lastFeedId());
        out.list(position.orderIds().entrySet(), ids -> {
            out.number(ids.getValue());
            out.number(ids.getKey());
        });
    }

    /** The feed goes on where the saved one stopped. If that was off, it is told the books afresh. */
    private static void readFeed(StateReader in, Exchange exchange) {
        boolean wasOn = in.flag();
        PublicFeed.Position position = new PublicFeed.Position(in.number(), in.number(), new TreeMap<>());
        in.list(() -> {
            long orderId = in.number();
            position.orderIds().put(in.number(), orderId);
        });
        if (wasOn && exchange.shared.feed().isOn()) {
            exchange.shared.feed().continueFrom(position, exchange.shared.orders());
        } else {
            exchange.startFeed();
        }
    }
}
