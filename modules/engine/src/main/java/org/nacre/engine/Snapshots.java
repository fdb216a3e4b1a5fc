package org.nacre.engine;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.nacre.model.Rulebook;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.SettingsFormat;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;
import org.nacre.session.internal.TradingDay;

/** The order of a snapshot's parts. Each module writes its own. */
final class Snapshots {
    private Snapshots() {}

    static void write(Exchange exchange, OutputStream stream) throws IOException {
        StateWriter.write(stream, out -> {
            writeState(exchange, out);
            exchange.ledger.feed().write(out);
        });
    }

    /** The feed is left out: it is kept only while someone listens, and no event depends on it. */
    static String hash(Exchange exchange) {
        try (HashingOutputStream stream = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream())) {
            StateWriter.write(stream, out -> writeState(exchange, out));
            return stream.hash().toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeState(Exchange exchange, StateWriter out) {
        SettingsFormat.write(out, exchange.rulebook);
        exchange.day.write(out);
        exchange.ledger.write(out);
        exchange.members.write(out);
        out.list(exchange.markets.all(), market -> {
            SettingsFormat.write(out, market.instrument);
            market.write(out);
        });
    }

    static Exchange read(InputStream stream, Ledger ledger) throws IOException {
        return StateReader.read(stream, in -> {
            Rulebook rulebook = SettingsFormat.readRulebook(in);
            Exchange exchange = new Exchange(rulebook, ledger, TradingDay.read(in, rulebook, ledger));
            ledger.read(in);
            exchange.members.read(in);
            in.list(() -> exchange.add(SettingsFormat.readInstrument(in)).read(in));
            if (!ledger.feed().read(in, ledger)) {
                exchange.startFeed();
            }
            return exchange;
        });
    }
}
