package org.nacre.fix.marketdata;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.nacre.model.Side;
import org.nacre.model.view.BookView;
import org.nacre.model.view.PriceLevel;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.MDEntryPx;
import quickfix.field.MDEntrySize;
import quickfix.field.MDEntryType;
import quickfix.field.MDReqID;
import quickfix.field.MDUpdateAction;
import quickfix.field.MsgType;
import quickfix.field.NoMDEntries;
import quickfix.field.Symbol;

/**
 * One symbol's book as one request was last shown it. An update is the difference between that and the book now, so
 * however long a client takes to be ready for it, nothing piles up.
 */
final class DepthView {
    /** The order of an entry's fields in FIX 4.2's dictionary. */
    private static final int[] SNAPSHOT_ENTRY = {MDEntryType.FIELD, MDEntryPx.FIELD, MDEntrySize.FIELD};

    private static final int[] UPDATE_ENTRY = {
        MDUpdateAction.FIELD, MDEntryType.FIELD, Symbol.FIELD, MDEntryPx.FIELD, MDEntrySize.FIELD
    };

    private final DepthRequest request;
    private final String symbol;
    private final BookView book;
    private final Consumer<DepthView> outOfDate;

    /** Empty until the first snapshot. */
    private Map<Side, List<PriceLevel>> shown = Map.of();

    DepthView(DepthRequest request, String symbol, BookView book, Consumer<DepthView> outOfDate) {
        this.request = request;
        this.symbol = symbol;
        this.book = book;
        this.outOfDate = outOfDate;
    }

    String symbol() {
        return symbol;
    }

    /** Returns how many prices it holds. */
    int size() {
        return shown.values().stream().mapToInt(List::size).sum();
    }

    void markOutOfDate() {
        outOfDate.accept(this);
    }

    /** Makes the next message a whole snapshot. */
    void startAgain() {
        shown = Map.of();
        markOutOfDate();
    }

    /** Returns the message that brings the client up to date, unless it is. */
    Optional<Message> update() {
        Map<Side, List<PriceLevel>> before = shown;
        shown = new EnumMap<>(Side.class);
        request.sides().forEach(side -> shown.put(side, book.depth(side, request.levels())));
        if (shown.equals(before)) {
            return Optional.empty();
        }
        return Optional.of(before.isEmpty() || !request.incremental() ? snapshot() : changesSince(before));
    }

    private Message snapshot() {
        Message message = start(MsgType.MARKET_DATA_SNAPSHOT_FULL_REFRESH);
        message.setString(Symbol.FIELD, symbol);
        message.setInt(NoMDEntries.FIELD, 0);
        shown.forEach(
                (side, levels) -> levels.forEach(level -> message.addGroupRef(entry(SNAPSHOT_ENTRY, side, level))));
        return message;
    }

    /** Deletions come first, so that the client's book is never deeper than it asked for, and never crossed. */
    private Message changesSince(Map<Side, List<PriceLevel>> before) {
        Message message = start(MsgType.MARKET_DATA_INCREMENTAL_REFRESH);
        before.forEach((side, levels) -> compare(side, levels, shown, (level, now) -> {
            if (now.isEmpty()) {
                add(message, MDUpdateAction.DELETE, side, level).removeField(MDEntrySize.FIELD);
            }
        }));
        shown.forEach((side, levels) -> compare(side, levels, before, (level, then) -> {
            if (then.isEmpty() || then.get().size() != level.size()) {
                add(message, then.isEmpty() ? MDUpdateAction.NEW : MDUpdateAction.CHANGE, side, level);
            }
        }));
        return message;
    }

    /** Pairs each level with the one at its price in another book. Both have the best price first. */
    private static void compare(
            Side side,
            List<PriceLevel> levels,
            Map<Side, List<PriceLevel>> otherBook,
            BiConsumer<PriceLevel, Optional<PriceLevel>> pair) {
        List<PriceLevel> others = otherBook.getOrDefault(side, List.of());
        int better = side == Side.BUY ? 1 : -1;
        int at = 0;
        for (PriceLevel level : levels) {
            while (at < others.size() && better * others.get(at).price().compareTo(level.price()) > 0) {
                at++;
            }
            boolean found = at < others.size() && others.get(at).price().equals(level.price());
            pair.accept(level, found ? Optional.of(others.get(at)) : Optional.empty());
        }
    }

    private Group add(Message update, char action, Side side, PriceLevel level) {
        Group entry = entry(UPDATE_ENTRY, side, level);
        entry.setChar(MDUpdateAction.FIELD, action);
        entry.setString(Symbol.FIELD, symbol);
        update.addGroupRef(entry);
        return entry;
    }

    private static Group entry(int[] fieldOrder, Side side, PriceLevel level) {
        Group entry = new Group(NoMDEntries.FIELD, fieldOrder[0], fieldOrder);
        entry.setString(MDEntryType.FIELD, DepthRequest.entryType(side));
        entry.setString(MDEntryPx.FIELD, level.price().toString());
        entry.setString(MDEntrySize.FIELD, Long.toString(level.size()));
        return entry;
    }

    private Message start(String type) {
        Message message = new Message();
        message.getHeader().setString(MsgType.FIELD, type);
        message.setString(MDReqID.FIELD, request.id());
        return message;
    }
}
