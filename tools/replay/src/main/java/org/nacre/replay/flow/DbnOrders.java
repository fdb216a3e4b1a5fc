package org.nacre.replay.flow;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;

/** Databento's market-by-order rows, from DBN. Records of other types are no rows, as they are none in its CSV. */
final class DbnOrders extends MboRows {
    private static final int ID = 16;
    private static final int PRICE = 24;
    private static final int SIZE = 32;
    private static final int FLAGS = 36;
    private static final int ACTION = 38;
    private static final int SIDE = 39;
    private static final int SEQUENCE = 52;

    private final DbnFile file;
    private final BinaryInput in;
    private final SymbolFilter symbols;
    private int publisher = -1;

    DbnOrders(DbnFile file, SymbolFilter symbols) {
        this.file = file;
        this.symbols = symbols;
        in = file.in;
    }

    @Override
    @Nullable
    Row next() {
        try {
            while (file.next()) {
                if (file.type() == DbnFile.MBO) {
                    count++;
                    if (file.isWanted(symbols)) {
                        requireOneVenue();
                        return row();
                    }
                }
            }
        } catch (IllegalArgumentException e) {
            throw in.error(String.valueOf(e.getMessage()));
        }
        if (count == 0) {
            throw in.error(DataFile.NOT_FLOW);
        }
        return null;
    }

    @Override
    long flags() {
        return in.u8(FLAGS);
    }

    @Override
    long eventTime() {
        return file.eventTime();
    }

    @Override
    long receiveTime() {
        return file.receiveTime();
    }

    @Override
    long sequence() {
        return in.u32(SEQUENCE);
    }

    @Override
    int action() {
        return in.u8(ACTION);
    }

    @Override
    int side() {
        return in.u8(SIDE);
    }

    @Override
    long id() {
        return in.i64(ID);
    }

    @Override
    boolean hasPrice() {
        return in.i64(PRICE) != DbnFile.NO_PRICE;
    }

    @Override
    Price price() {
        return file.price(PRICE);
    }

    @Override
    long size() {
        return in.shares(SIZE);
    }

    @Override
    RuntimeException badAction() {
        return in.error("the action " + in.letter(ACTION) + " " + BAD_ACTION);
    }

    @Override
    RuntimeException badSide() {
        return in.error("the side " + in.letter(SIDE) + " " + BAD_SIDE);
    }

    private void requireOneVenue() {
        if (publisher >= 0 && publisher != file.publisher()) {
            throw in.error("the publisher " + file.publisher() + " follows " + publisher + OTHER_VENUE);
        }
        publisher = file.publisher();
    }
}
