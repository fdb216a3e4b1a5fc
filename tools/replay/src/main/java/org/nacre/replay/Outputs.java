package org.nacre.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Trade;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** The CSV files that a replay was asked for, and their columns. */
final class Outputs implements AutoCloseable {
    private static final List<String> LEVEL = List.of("bid", "bid_size", "offer", "offer_size");
    private static final List<String> TRADE =
            List.of("row", "time", "symbol", "price", "size", "taker", "buy_id", "sell_id", "own");
    private static final List<String> PLACE = List.of("row", "time", "id", "price", "ahead", "open");

    private final List<CsvFile> files = new ArrayList<>();
    private final int depth;
    private final @Nullable CsvFile book;
    private final @Nullable CsvFile trades;
    private final @Nullable CsvFile queue;

    Outputs(Replay.Targets targets, Path... inputs) {
        depth = targets.depth();
        requireDistinct(targets);
        try {
            book = targets.book()
                    .map(path -> open(path, bookHeader(targets.depth()), inputs))
                    .orElse(null);
            trades = targets.trades().map(path -> open(path, TRADE, inputs)).orElse(null);
            queue = targets.queue().map(path -> open(path, PLACE, inputs)).orElse(null);
        } catch (BadInputException e) {
            files.forEach(CsvFile::close);
            throw e;
        }
    }

    void book(long row, RecordedBook recorded) {
        if (book != null) {
            List<Map.Entry<Price, Long>> bids = recorded.depth(Side.BUY, depth);
            List<Map.Entry<Price, Long>> offers = recorded.depth(Side.SELL, depth);
            book.value(row);
            for (int i = 0; i < depth; i++) {
                level(book, bids, i);
                level(book, offers, i);
            }
            book.endRow();
        }
    }

    void trade(Moment when, String symbol, Trade trade, String buyer, String seller) {
        if (trades != null) {
            boolean ownBuy = Venue.isOwn(trade.buyOrderId());
            boolean ownSell = Venue.isOwn(trade.sellOrderId());
            trades.value(when.row())
                    .value(when.clock())
                    .text(symbol)
                    .value(trade.price())
                    .value(trade.quantity())
                    .value(trade.takerSide()
                            .map(side -> side == Side.BUY ? "buy" : "sell")
                            .orElse(""))
                    .text(buyer)
                    .text(seller)
                    .value(ownBuy && ownSell ? "both" : ownBuy ? "buy" : ownSell ? "sell" : "")
                    .endRow();
        }
    }

    void place(Moment when, OwnOrder order, Price price, long ahead) {
        if (queue != null) {
            queue.value(when.row())
                    .value(when.clock())
                    .text(order.name)
                    .value(price)
                    .value(ahead)
                    .value(order.open())
                    .endRow();
        }
    }

    void commit() {
        files.forEach(CsvFile::commit);
    }

    @Override
    public void close() {
        files.forEach(CsvFile::close);
    }

    private CsvFile open(Path path, List<String> header, Path... inputs) {
        CsvFile file = new CsvFile(path, header, inputs);
        files.add(file);
        return file;
    }

    private static void level(CsvFile file, List<Map.Entry<Price, Long>> levels, int index) {
        if (index < levels.size()) {
            Map.Entry<Price, Long> level = levels.get(index);
            file.value(level.getKey()).value(level.getValue());
        } else {
            file.value("").value("");
        }
    }

    private static List<String> bookHeader(int depth) {
        List<String> header = new ArrayList<>(List.of("row"));
        for (int level = 1; level <= depth; level++) {
            for (String name : LEVEL) {
                header.add(level == 1 ? name : name + "_" + level);
            }
        }
        return header;
    }

    private static void requireDistinct(Replay.Targets targets) {
        Set<Path> seen = new HashSet<>();
        Stream.of(targets.book(), targets.trades(), targets.queue())
                .flatMap(Optional::stream)
                .forEach(path -> {
                    if (TextInput.isStandardInput(path)) {
                        throw new BadInputException("-", "stands for standard input; give the output a file name");
                    }
                    if (!seen.add(path.toAbsolutePath().normalize())) {
                        throw new BadInputException(path.toString(), "is named for two outputs");
                    }
                });
    }
}
