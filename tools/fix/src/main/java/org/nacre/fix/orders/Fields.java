package org.nacre.fix.orders;

import static quickfix.field.SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE;
import static quickfix.field.SessionRejectReason.REQUIRED_TAG_MISSING;
import static quickfix.field.SessionRejectReason.VALUE_IS_INCORRECT;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nacre.fix.store.Timestamps;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import quickfix.FieldException;
import quickfix.FieldMap;

/**
 * Reads fields exactly, with no floating point. What FIX itself forbids throws a {@link FieldException}, which the
 * session answers with a Reject; a value that only the exchange cannot take throws a {@link Refusal}.
 */
public final class Fields {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})");

    private final FieldMap fields;

    public Fields(FieldMap fields) {
        this.fields = fields;
    }

    public String required(int tag) {
        return find(tag).orElseThrow(() -> new FieldException(REQUIRED_TAG_MISSING, tag));
    }

    public void requireTimestamp(int tag) {
        checked(tag, required(tag), Timestamps.SHAPE);
    }

    public Optional<String> find(int tag) {
        return fields.getOptionalString(tag);
    }

    public boolean is(int tag, String value) {
        return find(tag).equals(Optional.of(value));
    }

    /** Returns a field that must be one of these characters. */
    Optional<Character> oneOf(int tag, String allowed) {
        return find(tag).map(value -> {
            if (value.length() != 1 || !allowed.contains(value)) {
                throw incorrect(tag);
            }
            return value.charAt(0);
        });
    }

    /** Returns the meaning of a field that must have one. */
    <T> Optional<T> meaning(int tag, Map<String, T> meanings) {
        return find(tag).map(value -> Optional.ofNullable(meanings.get(value)).orElseThrow(() -> incorrect(tag)));
    }

    Optional<BigDecimal> number(int tag) {
        return find(tag).map(value -> new BigDecimal(checked(tag, value, NUMBER)));
    }

    Optional<Long> quantity(int tag) {
        try {
            return number(tag).map(BigDecimal::longValueExact);
        } catch (ArithmeticException e) {
            String why = "tag " + tag + " must be a whole number from 1 to 1,000,000,000";
            throw new Refusal(Reason.INVALID_QUANTITY, why, Refusal.ORDERS_RULE);
        }
    }

    Optional<Price> price(int tag) {
        Optional<BigDecimal> dollars = number(tag);
        try {
            return dollars.map(Price::of);
        } catch (IllegalArgumentException e) {
            throw new Refusal(Reason.INVALID_PRICE, "in tag " + tag + ", " + e.getMessage(), Refusal.TICKS_RULE);
        }
    }

    static FieldException incorrect(int tag) {
        return new FieldException(VALUE_IS_INCORRECT, tag);
    }

    private static String checked(int tag, String value, Pattern format) {
        if (!format.matcher(value).matches()) {
            throw new FieldException(INCORRECT_DATA_FORMAT_FOR_VALUE, tag);
        }
        return value;
    }
}
