package org.nacre.replay.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;

/** Databento's books of one level or ten, from DBN. */
final class DbnBooks extends Books {
    private static final int ONE_LEVEL = 0x01;
    private static final int FIRST_LEVEL = 48;
    private static final int LEVEL_BYTES = 32;

    private final DbnFile file;

    DbnBooks(DbnFile file, SymbolFilter symbols) {
        super(symbols);
        this.file = file;
    }

    static boolean isBook(int type) {
        return type == ONE_LEVEL || type == DbnFile.TEN_LEVELS || isSampled(type) || isConsolidated(type);
    }

    static int bytes(int type) {
        return FIRST_LEVEL + depth(type) * LEVEL_BYTES;
    }

    @Override
    public @Nullable Book next() {
        try {
            while (file.next()) {
                int type = file.type();
                if (isBook(type) && file.isWanted(symbols)) {
                    return new Book(
                            clock.read(isSampled(type) ? file.receiveTime() : file.eventTime()),
                            isConsolidated(type) ? 0 : file.publisher(),
                            depth(type),
                            side(Side.BUY),
                            side(Side.SELL));
                }
            }
            return null;
        } catch (IllegalArgumentException e) {
            throw file.error(String.valueOf(e.getMessage()));
        }
    }

    /** A level is the bid's price, the offer's, the bid's size and the offer's. */
    private List<PriceLevel> side(Side side) {
        List<PriceLevel> levels = new ArrayList<>();
        for (int at = FIRST_LEVEL; at < bytes(file.type()); at += LEVEL_BYTES) {
            int price = side == Side.BUY ? at : at + 8;
            int size = side == Side.BUY ? at + 16 : at + 20;
            if (file.in.i64(price) != DbnFile.NO_PRICE && file.in.u32(size) > 0) {
                levels.add(new Shares(file.price(price), file.in.shares(size)));
            }
        }
        return levels;
    }

    private static int depth(int type) {
        return type == DbnFile.TEN_LEVELS ? 10 : 1;
    }
}
