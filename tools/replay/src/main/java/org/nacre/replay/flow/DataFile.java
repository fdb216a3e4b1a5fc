package org.nacre.replay.flow;

import java.util.Optional;
import org.nacre.scenario.io.BadInputException;

/**
 * An open file of market data in any format, told apart by content. It holds either order flow or books, of which
 * quotes are the shallowest kind. Every failure, here and on any later row, is a {@link BadInputException}.
 */
public abstract class DataFile implements AutoCloseable {
    static final String NOT_FLOW =
            "this is a book file, not order flow; a book can be the --seed, and quotes can be the --away";
    static final String NOT_BOOKS = "this is order flow, not a book file";

    final Bytes bytes;

    DataFile(Bytes bytes) {
        this.bytes = bytes;
    }

    /** Opens a file, which may be packed with gzip or zstd, and reads as far as its first data. */
    public static DataFile open(Input input) {
        Bytes bytes = Bytes.open(input);
        try {
            if (DbnFile.starts(bytes.head())) {
                return new DbnFile(bytes);
            } else if (ItchFile.starts(bytes.head())) {
                return new ItchFile(bytes);
            }
            Optional<String> advice = OtherFormats.advice(bytes.head());
            if (advice.isPresent()) {
                throw new BadInputException(bytes.name(), advice.get());
            }
            return new TextFile(bytes);
        } catch (BadInputException e) {
            bytes.close();
            throw e;
        }
    }

    /** Returns whether the file holds books or quotes, and not order flow. */
    public abstract boolean holdsBooks();

    /** Reads one symbol's order flow. */
    public final Recording recording(WantedSymbol wanted) {
        SymbolFilter symbols = new SymbolFilter(wanted);
        return new Recording(this, symbols, rows(symbols));
    }

    /** Reads one symbol's books, to start or correct a replay's. Their times are not read. */
    public final Books books(WantedSymbol wanted) {
        return books(new SymbolFilter(wanted), false);
    }

    /** Reads one symbol's books with their times, as another market's quotes. */
    public final Books quotes(WantedSymbol wanted) {
        return books(new SymbolFilter(wanted), true);
    }

    /** Returns what messages call the file. */
    public final String name() {
        return bytes.name();
    }

    /** Returns how much of the file has been read. */
    public final long bytesRead() {
        return bytes.count();
    }

    /** Returns, for the caller to throw, this problem with the row or record last read. */
    public abstract BadInputException error(String problem);

    @Override
    public final void close() {
        bytes.close();
    }

    abstract RowReader rows(SymbolFilter symbols);

    abstract Books books(SymbolFilter symbols, boolean timed);
}
