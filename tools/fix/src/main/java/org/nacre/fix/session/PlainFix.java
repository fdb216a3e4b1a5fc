package org.nacre.fix.session;

import java.time.Duration;
import quickfix.Message;
import quickfix.field.DisplayQty;
import quickfix.field.ExecRestatementReason;
import quickfix.field.Text;
import quickfix.field.TimeInForce;
import quickfix.field.TradeID;

/**
 * Turns the exchange's dialect into FIX 4.2 and nothing more. That happens as a message leaves, so a data folder is the
 * same with and without {@code --plain-fix}.
 */
final class PlainFix {
    /** How far a SendingTime may be from the server's clock. */
    static final Duration MAX_LATENCY = Duration.ofMinutes(2);

    /** Some clients keep a field in 64 bytes, its delimiter included. */
    private static final int MAX_TEXT = 63;

    private static final int WORKING_PRICE = 9690;
    private static final String CUT = "...";

    private PlainFix() {}

    static Message translate(Message message) {
        for (int tag : new int[] {TradeID.FIELD, DisplayQty.FIELD, WORKING_PRICE}) {
            message.removeField(tag);
        }
        // With no extended hours, an order for regular hours is a day order.
        replace(message, TimeInForce.FIELD, "R", TimeInForce.DAY);
        replace(message, ExecRestatementReason.FIELD, "6", ExecRestatementReason.BROKER_OPTION);
        message.getOptionalString(Text.FIELD).ifPresent(text -> message.setString(Text.FIELD, shorten(text)));
        return message;
    }

    /** Drops the rule at the end, and then whole words, so that no price is cut to look like another. */
    private static String shorten(String text) {
        if (text.length() <= MAX_TEXT) {
            return text;
        }
        String bare = text.replaceFirst(" \\[[^\\[]*]$", "");
        if (bare.length() <= MAX_TEXT) {
            return bare;
        }
        int space = bare.lastIndexOf(' ', MAX_TEXT - CUT.length());
        return bare.substring(0, space > 0 ? space : MAX_TEXT - CUT.length()).replaceFirst("[,:;]$", "") + CUT;
    }

    private static void replace(Message message, int tag, String dialect, Object standard) {
        if (message.getOptionalString(tag).filter(dialect::equals).isPresent()) {
            message.setString(tag, standard.toString());
        }
    }
}
