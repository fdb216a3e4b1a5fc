package org.nacre.fix.marketdata;

import static quickfix.field.SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE;
import static quickfix.field.SessionRejectReason.REQUIRED_TAG_MISSING;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.fix.orders.Fields;
import org.nacre.model.Side;
import quickfix.FieldException;
import quickfix.Message;
import quickfix.field.AggregatedBook;
import quickfix.field.MDEntryType;
import quickfix.field.MDReqID;
import quickfix.field.MDReqRejReason;
import quickfix.field.MDUpdateType;
import quickfix.field.MarketDepth;
import quickfix.field.NoMDEntryTypes;
import quickfix.field.NoRelatedSym;
import quickfix.field.SubscriptionRequestType;
import quickfix.field.Symbol;

/**
 * What a MarketDataRequest asks to see.
 *
 * @param levels the most prices on each side
 * @param subscribes whether changes follow the first snapshot
 * @param incremental whether a change is sent as an update, rather than as another snapshot
 */
record DepthRequest(
        String id, List<String> symbols, List<Side> sides, int levels, boolean subscribes, boolean incremental) {
    /** A request that is well formed, but asks for what the exchange does not offer. */
    static final class UnsupportedException extends Exception {
        private static final long serialVersionUID = 1;

        /** The value of MDReqRejReason (281). */
        final char reason;

        UnsupportedException(char reason, String why) {
            super(why, null, false, false);
            this.reason = reason;
        }
    }

    /** Reads a request, and throws a {@link FieldException} for what FIX forbids. */
    static DepthRequest of(Message message) throws UnsupportedException {
        Fields fields = new Fields(message);
        String kind = fields.required(SubscriptionRequestType.FIELD);
        String depth = fields.required(MarketDepth.FIELD);
        if (!depth.matches("-?\\d{1,40}")) {
            throw new FieldException(INCORRECT_DATA_FORMAT_FOR_VALUE, MarketDepth.FIELD);
        }
        List<String> types = values(message, NoMDEntryTypes.FIELD, MDEntryType.FIELD);
        List<String> symbols = values(message, NoRelatedSym.FIELD, Symbol.FIELD);
        List<Side> sides = Stream.of(Side.BUY, Side.SELL)
                .filter(side -> types.contains(entryType(side)))
                .toList();
        BigInteger levels = new BigInteger(depth);
        boolean subscribes = kind.equals("1");
        String updates = fields.find(MDUpdateType.FIELD).orElse("1");
        require(
                subscribes || kind.equals("0"),
                MDReqRejReason.UNSUPPORTED_SUBSCRIPTIONREQUESTTYPE,
                "SubscriptionRequestType (263) must be 0, 1 or 2");
        require(levels.signum() >= 0, MDReqRejReason.UNSUPPORTED_MARKETDEPTH, "MarketDepth (264) must not be negative");
        require(
                !subscribes || updates.matches("[01]"),
                MDReqRejReason.UNSUPPORTED_MDUPDATETYPE,
                "MDUpdateType (265) must be 0 or 1");
        require(
                fields.find(AggregatedBook.FIELD).orElse("Y").equals("Y"),
                MDReqRejReason.UNSUPPORTED_AGGREGATEDBOOK,
                "the book is given only by price: send 266=Y");
        require(
                !sides.isEmpty(),
                MDReqRejReason.UNSUPPORTED_MDENTRYTYPE,
                "there are only bids (269=0) and offers (269=1)");
        boolean whole = levels.signum() == 0 || levels.bitLength() >= Integer.SIZE;
        return new DepthRequest(
                fields.required(MDReqID.FIELD),
                symbols,
                sides,
                whole ? Integer.MAX_VALUE : levels.intValue(),
                subscribes,
                updates.equals("1"));
    }

    /** Returns a side's MDEntryType (269). */
    static String entryType(Side side) {
        return side == Side.BUY ? "0" : "1";
    }

    static void require(boolean holds, char reason, String otherwise) throws UnsupportedException {
        if (!holds) {
            throw new UnsupportedException(reason, otherwise);
        }
    }

    private static List<String> values(Message message, int group, int tag) {
        new Fields(message).required(group);
        if (!message.hasGroup(group) || message.getGroups(group).isEmpty()) {
            throw new FieldException(REQUIRED_TAG_MISSING, tag);
        }
        return message.getGroups(group).stream()
                .map(entry -> new Fields(entry).required(tag))
                .distinct()
                .toList();
    }
}
