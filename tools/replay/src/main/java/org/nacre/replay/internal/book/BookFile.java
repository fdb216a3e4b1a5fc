package org.nacre.replay.internal.book;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Book;
import org.nacre.replay.flow.Books;
import org.nacre.replay.flow.DataFile;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.Row;
import org.nacre.replay.flow.WantedSymbol;

/**
 * A vendor's book file. Its first row gives the orders that rest before the recording starts. LOBSTER's also has the
 * book after every later message, and the replay's book is then corrected to each of those rows.
 */
public final class BookFile {
    /** The warning for a recording of only the best levels that nothing corrects. */
    public static final String MAY_DRIFT = "LOBSTER records only the best levels, and orders beyond them come and go"
            + " with no message. So this book may drift from the vendor's, and fills may be false. To correct it, pass"
            + " the whole order book file that came with the messages as --seed.";

    private final String name;
    private final Books books;
    private final BothSides<Window> windows = new BothSides<>(Window::new);
    private @Nullable Book current;
    private boolean followed;
    private long rows;
    private long firstMismatch;
    private long mismatches;
    private boolean endedEarly;

    /** Reads the symbol's first row. */
    public BookFile(DataFile file, WantedSymbol symbol) {
        name = file.name();
        books = file.books(symbol);
        current = books.first(file);
    }

    /** Returns what the user should know of the file, once the recording has ended. */
    public List<String> warnings(boolean windowed) {
        List<String> warnings = new ArrayList<>();
        if (windowed && !followed) {
            warnings.add(MAY_DRIFT);
        } else if (endedEarly) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s has only %,d rows, fewer than the messages. After that the book may drift from the vendor's.",
                    name,
                    rows));
        } else if (followed && books.hasRowForNextMessage()) {
            warnings.add(String.format(Locale.ROOT, "%s has more rows than the %,d messages.", name, rows));
        }
        if (mismatches > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s does not fit the messages on %,d rows, first on row %d: a level in view changed in a way that"
                            + " the message does not explain. The book file was followed. Are the two files a pair?",
                    name,
                    mismatches,
                    firstMismatch));
        }
        return warnings;
    }

    /** Enters each level's total as it stood before the first row, which the vendor's first book already includes. */
    void seed(RecordedOrders orders, Row first, boolean windowed) {
        Book book = requireNonNull(current);
        for (Side side : Side.values()) {
            Depth before = new Depth(side);
            book.side(side).forEach(level -> before.add(level.price(), level.size()));
            for (Message message : first.messages()) {
                before.add(message.price(), message.side() == side ? -Window.change(message) : 0);
            }
            for (PriceLevel level : before.best(Integer.MAX_VALUE)) {
                orders.addUnnamed(side, level.price(), level.size(), Long.MIN_VALUE);
            }
            windows.of(side).start(book);
        }
        followed = windowed && books.hasRowForNextMessage();
        current = followed ? current : null;
    }

    boolean isInView(RecordedLevel level) {
        return current != null && windows.of(level.side).isInView(level.rank);
    }

    void before(Row row, RecordedOrders orders, long now) {
        if (current != null && rows > 0) {
            current = books.next();
            endedEarly = current == null;
        }
        if (current != null) {
            for (Side side : Side.values()) {
                windows.of(side).before(current, messageOf(row, side), orders, now);
            }
        }
    }

    /** Returns how many levels had to be corrected for this row. */
    long after(Row row, RecordedOrders orders) {
        if (current == null) {
            return 0;
        }
        Window bids = windows.of(Side.BUY);
        Window offers = windows.of(Side.SELL);
        // Both sides lose what has left before either gains, so that nothing new crosses something stale.
        bids.removeWhatLeft(current, messageOf(row, Side.BUY), orders);
        offers.removeWhatLeft(current, messageOf(row, Side.SELL), orders);
        long corrections = bids.finish(current, orders) + offers.finish(current, orders);
        if ((bids.mismatched() || offers.mismatched()) && mismatches++ == 0) {
            firstMismatch = row.number();
        }
        rows++;
        return corrections;
    }

    private static @Nullable Message messageOf(Row row, Side side) {
        Message message = row.message();
        return message != null && message.side() == side && Window.change(message) != 0 ? message : null;
    }
}
