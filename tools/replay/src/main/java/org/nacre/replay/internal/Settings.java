package org.nacre.replay.internal;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.model.Instrument;
import org.nacre.replay.internal.run.Latency;
import org.nacre.scenario.SetUp;

/**
 * What to play, and under what conditions. One of the files may be {@code -}, standard input.
 *
 * @param recording the order flow
 * @param seed the vendor's book file
 * @param away other markets' quotes
 * @param symbol the symbol or instrument id to play, where a file has several
 * @param setUp the rulebook, ports and limits
 * @param instrument the stock, if the user has described it
 * @param orderLatency from the strategy to the exchange
 * @param dataLatency from the exchange to the strategy
 */
public record Settings(
        Path recording,
        Optional<Path> seed,
        List<Path> away,
        Optional<String> symbol,
        SetUp setUp,
        Optional<Instrument> instrument,
        Latency orderLatency,
        Latency dataLatency) {
    List<Path> files() {
        return Streams.concat(Stream.of(recording), seed.stream(), away.stream())
                .toList();
    }

    Settings with(SetUp otherSetUp, Instrument stock) {
        return new Settings(recording, seed, away, symbol, otherSetUp, Optional.of(stock), orderLatency, dataLatency);
    }
}
