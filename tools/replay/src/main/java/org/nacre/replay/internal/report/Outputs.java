package org.nacre.replay.internal.report;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.internal.book.BookListener.Party;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.book.RecordedBook;
import org.nacre.replay.internal.run.Account;
import org.nacre.replay.internal.run.Observer;
import org.nacre.replay.internal.run.OwnFill;
import org.nacre.replay.internal.run.Valuation;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.OutputFile;
import org.nacre.scenario.io.TextInput;

/** The files that a replay was asked for, and their columns. None appears before {@link #commit}. */
public final class Outputs implements Observer, AutoCloseable {
    private static final List<String> LEVEL = List.of("bid", "bid_size", "offer", "offer_size");

    /** The kinds of file. */
    public enum Kind {
        /** The book after each row. */
        BOOK("row"),
        /** The engine's trades. */
        TRADES("row,time,symbol,price,size,taker,buy_id,sell_id,own"),
        /** Each place that an own order has had. */
        QUEUE("row,time,id,price,ahead,open"),
        /** The user's fills. */
        FILLS(
                "row,time,id,side,size,price,role,fee,position,cash,midpoint,pnl,markout_1s,markout_10s,markout_60s,rule"),
        /** The account, whenever it or the midpoint changes. */
        PNL("row,time,midpoint,position,cash,fees,rebates,pnl"),
        /** The page. */
        HTML("");

        private final String header;

        Kind(String header) {
            this.header = header;
        }
    }

    private final Map<Kind, CsvFile> files = new EnumMap<>(Kind.class);
    private final int depth;
    private final LongFunction<String> names;
    private @Nullable OutputFile page;
    private String symbol = "";
    private Clock clock = new Clock(LocalDate.EPOCH, 0);

    /**
     * Starts the files, so that one that cannot be written is found before the replay runs.
     *
     * @param depth the levels a side in the book's file
     * @param names what to call the user's orders
     * @param inputs the files that no output may replace
     */
    public Outputs(Map<Kind, Path> targets, int depth, LongFunction<String> names, Path... inputs) {
        this.depth = depth;
        this.names = names;
        requireDistinct(targets);
        try {
            targets.forEach((kind, path) -> {
                if (kind == Kind.HTML) {
                    page = OutputFile.create(path, inputs);
                } else {
                    files.put(kind, new CsvFile(path, header(kind, depth), inputs));
                }
            });
        } catch (BadInputException e) {
            close();
            throw e;
        }
    }

    /** Writes what had to wait for the run's end, and puts every file in its place. */
    public void commit(Report report, List<Page.Run> runs) {
        CsvFile fills = files.get(Kind.FILLS);
        if (fills != null) {
            FillLine.forEach(report, line -> write(line, fills));
        }
        if (page != null) {
            Page.write(runs, page::write);
            page.commit();
        }
        files.values().forEach(CsvFile::commit);
    }

    @Override
    public void start(String runSymbol, Clock runClock, Recording recording) {
        symbol = runSymbol;
        clock = runClock;
    }

    @Override
    public void rows(long first, long last, RecordedBook book) {
        CsvFile file = files.get(Kind.BOOK);
        if (file != null) {
            List<PriceLevel> bids = book.depthAfterRow(Side.BUY, depth);
            List<PriceLevel> offers = book.depthAfterRow(Side.SELL, depth);
            for (long row = first; row <= last; row++) {
                file.value(row);
                for (int i = 0; i < depth; i++) {
                    level(file, bids, i);
                    level(file, offers, i);
                }
                file.endRow();
            }
        }
    }

    @Override
    public void trade(Price price, long shares, @Nullable Side taker, Party buyer, Party seller) {
        CsvFile file = files.get(Kind.TRADES);
        if (file != null) {
            now(file)
                    .text(symbol)
                    .value(price)
                    .value(shares)
                    .value(taker == null ? "" : OwnFill.word(taker))
                    .text(name(buyer))
                    .text(name(seller))
                    .value(
                            buyer.isOwn() && seller.isOwn()
                                    ? "both"
                                    : buyer.isOwn() ? "buy" : seller.isOwn() ? "sell" : "")
                    .endRow();
        }
    }

    @Override
    public void place(long id, Price price, long ahead, long open) {
        CsvFile file = files.get(Kind.QUEUE);
        if (file != null) {
            now(file)
                    .text(names.apply(id))
                    .value(price)
                    .value(ahead)
                    .value(open)
                    .endRow();
        }
    }

    @Override
    public void value(Valuation valuation) {
        CsvFile file = files.get(Kind.PNL);
        if (file != null) {
            Account account = valuation.account();
            now(file)
                    .amount(valuation.midpoint())
                    .value(account.position())
                    .amount(account.cash())
                    .amount(account.fees())
                    .amount(account.rebates())
                    .amount(account.profitAndLoss(valuation.midpoint()))
                    .endRow();
        }
    }

    @Override
    public void close() {
        files.values().forEach(CsvFile::close);
        if (page != null) {
            page.close();
        }
    }

    private void write(FillLine line, CsvFile file) {
        OwnFill fill = line.fill();
        file.value(fill.row())
                .value(Words.clock(fill.nanos()))
                .text(names.apply(fill.orderId()))
                .value(OwnFill.word(fill.side()))
                .value(fill.quantity())
                .value(fill.price())
                .value(OwnFill.word(fill.role()))
                .amount(fill.fee())
                .value(line.position())
                .amount(line.cash())
                .amount(line.midpoint())
                .amount(line.profitAndLoss());
        line.markOuts().forEach(file::amount);
        file.text(fill.explanation().rule().citation()).endRow();
    }

    private CsvFile now(CsvFile file) {
        return file.value(clock.row()).value(Words.clock(clock.stamp()));
    }

    private String name(Party party) {
        return party.isOwn() ? names.apply(party.engineId()) : party.recordedName();
    }

    private static void level(CsvFile file, List<PriceLevel> levels, int index) {
        if (index < levels.size()) {
            PriceLevel level = levels.get(index);
            file.value(level.price()).value(level.size());
        } else {
            file.value("").value("");
        }
    }

    private static List<String> header(Kind kind, int depth) {
        List<String> header = new ArrayList<>(Splitter.on(',').splitToList(kind.header));
        for (int level = 1; kind == Kind.BOOK && level <= depth; level++) {
            for (String name : LEVEL) {
                header.add(level == 1 ? name : name + "_" + level);
            }
        }
        return header;
    }

    private static void requireDistinct(Map<Kind, Path> targets) {
        Set<Path> seen = new HashSet<>();
        for (Path path : targets.values()) {
            if (TextInput.isStandardInput(path)) {
                throw new BadInputException("-", "stands for standard input; give the output a file name");
            }
            if (!seen.add(path.toAbsolutePath().normalize())) {
                throw new BadInputException(path.toString(), "is named for two outputs");
            }
        }
    }
}
