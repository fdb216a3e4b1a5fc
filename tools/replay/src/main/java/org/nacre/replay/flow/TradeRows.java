package org.nacre.replay.flow;

import static java.lang.Math.min;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.flow.Message.Kind;

/**
 * Works out what the rows of one event say together. A reader gives each row the meaning that it has alone, and that
 * meaning stands unless another row of the event changes it.
 *
 * <p>Databento reports one execution in three rows: the trade ({@code T}), the resting order's fill ({@code F}), and the
 * cancel or modify that takes the shares off the book. The execution is put on the last of them, where the book changes.
 */
final class TradeRows {
    /** The fills of the event that no change of the book has claimed, by their order's id. */
    private Map<Long, Row> fills = new HashMap<>();

    private boolean hiddenSidesVary;

    void explain(List<Row> event) {
        Row tradeRow = firstTrade(event);
        Message trade = tradeRow == null ? null : tradeRow.message();
        Price auction = null;
        for (Row row : event) {
            Message message = row.message();
            if (message == null || row == tradeRow) {
                continue;
            }
            switch (message.kind()) {
                case TRADE_WITHOUT_FILL, TRADE_WITHOUT_SIDE -> {
                    tradeRow = row;
                    trade = message;
                }
                case EXECUTE_REFILLED -> noteFill(row, message, tradeRow, trade);
                case REDUCE, MODIFY -> claimFill(row, message);
                case EXECUTE_HIDDEN -> doubtSide(row, message);
                case AUCTION -> auction = message.size() > 0 ? message.price() : auction;
                default -> {}
            }
        }
        if (!fills.isEmpty()) {
            fills = new HashMap<>();
        }
        if (auction != null) {
            markAuction(event, auction);
        }
    }

    private static @Nullable Row firstTrade(List<Row> event) {
        for (Row row : event) {
            if (row.first(Kind.TRADE_WITHOUT_FILL) != null || row.first(Kind.TRADE_WITHOUT_SIDE) != null) {
                return row;
            }
        }
        return null;
    }

    private void noteFill(Row row, Message fill, @Nullable Row tradeRow, @Nullable Message trade) {
        if (tradeRow != null && trade != null && trade.kind() == Kind.TRADE_WITHOUT_SIDE) {
            // A trade that has fills and no taker was an auction.
            tradeRow.set(trade.as(Kind.AUCTION, trade.size()));
            row.auction = trade.size() == 0 ? fill.price() : trade.price();
        } else if (trade != null && fill.side() != trade.side()) {
            // Some venues report a fill of the taker's own order too, which is no execution of a resting order.
            row.set(null);
            return;
        } else if (tradeRow != null) {
            tradeRow.set(null);
        }
        Row earlierRow = fills.put(fill.id(), row);
        Message earlier = earlierRow == null ? null : earlierRow.message();
        if (earlierRow != null && earlier != null) {
            row.set(fill.as(fill.kind(), min(fill.size() + earlier.size(), Message.MAX_SHARES)));
            earlierRow.set(null);
        }
    }

    /** Shares of the fill that the change does not take off the book stay on the fill's row, as refilled. */
    private void claimFill(Row row, Message change) {
        Row fillRow = fills.remove(change.id());
        Message fill = fillRow == null ? null : fillRow.message();
        if (fillRow == null || fill == null) {
            return;
        }
        long shares = change.kind() == Kind.MODIFY ? fill.size() : min(fill.size(), change.size());
        boolean atOrdersPrice = fillRow.auction != null && change.kind() == Kind.REDUCE;
        Message execution = (atOrdersPrice ? change : fill).as(Kind.EXECUTE, shares);
        if (change.kind() == Kind.MODIFY) {
            row.set(execution, change);
        } else {
            row.set(execution, change.size() > shares ? change.as(Kind.REDUCE, change.size() - shares) : null);
        }
        row.auction = fillRow.auction;
        fillRow.set(null);
        if (fill.size() > shares) {
            fillRow.set(fill.as(fill.kind(), fill.size() - shares));
            fills.put(fill.id(), fillRow);
        }
    }

    /** LOBSTER and ITCH give an auction one row, and the executions at its instant are its parts. */
    private static void markAuction(List<Row> event, Price price) {
        for (Row row : event) {
            Message execution = row.first(Kind.EXECUTE);
            if (execution != null && row.auction == null && reaches(execution, price)) {
                row.auction = price;
            }
        }
    }

    private static boolean reaches(Message order, Price price) {
        int comparison = order.price().compareTo(price);
        return order.side() == Side.BUY ? comparison >= 0 : comparison <= 0;
    }

    /** Since July 2014 Nasdaq calls every hidden order a buy. The side means something only once a sell has shown. */
    private void doubtSide(Row row, Message hidden) {
        hiddenSidesVary |= hidden.side() == Side.SELL;
        if (!hiddenSidesVary) {
            row.set(hidden.as(Kind.EXECUTE_HIDDEN_EITHER_SIDE, hidden.size()));
        }
    }
}
