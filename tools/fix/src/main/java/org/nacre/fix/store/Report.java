package org.nacre.fix.store;

import com.google.common.primitives.Longs;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import quickfix.Message;
import quickfix.field.MsgType;
import quickfix.field.OrderID;

/** An application message for a client, with no session header: {@code 35=8|37=7|...|}, where the bar is SOH. */
public record Report(String fields) {
    private static final char SOH = '\u0001';

    public static Builder of(String messageType) {
        return new Builder().set(MsgType.FIELD, messageType);
    }

    public Optional<String> get(int tag) {
        String start = SOH + Integer.toString(tag) + '=';
        int at = fields.indexOf(start);
        return at < 0
                ? Optional.empty()
                : Optional.of(fields.substring(at + start.length(), fields.indexOf(SOH, at + 1)));
    }

    /** Returns the OrderID, unless the report is of a request that never became an order. */
    public Optional<Long> orderId() {
        return get(OrderID.FIELD).map(Longs::tryParse);
    }

    public boolean is(int tag, Object value) {
        return get(tag).filter(value.toString()::equals).isPresent();
    }

    /** Returns the report that {@link #addTo} put in a note. */
    public static Report in(Note note) {
        Builder report = new Builder();
        note.keys().stream()
                .filter(key -> Character.isDigit(key.charAt(0)))
                .forEach(tag -> report.set(Integer.parseInt(tag), note.text(tag)));
        return report.build();
    }

    public Note addTo(Note note) {
        forEach((value, tag) -> note.with(Integer.toString(tag), value));
        return note;
    }

    public Message toMessage() {
        Message message = new Message();
        forEach((value, tag) -> (tag == MsgType.FIELD ? message.getHeader() : message).setString(tag, value));
        return message;
    }

    private void forEach(ObjIntConsumer<String> field) {
        for (int start = 0; start < fields.length(); ) {
            int equals = fields.indexOf('=', start);
            int end = fields.indexOf(SOH, equals);
            field.accept(fields.substring(equals + 1, end), Integer.parseInt(fields, start, equals, 10));
            start = end + 1;
        }
    }

    /** Collects fields. Each tag is set at most once, and no value is empty or holds SOH. */
    public static final class Builder {
        private final StringBuilder fields = new StringBuilder(256);

        private Builder() {}

        public Builder set(int tag, Object value) {
            fields.append(tag).append('=').append(value).append(SOH);
            return this;
        }

        public Builder setIfPresent(int tag, Optional<?> value) {
            return value.isPresent() ? set(tag, value.get()) : this;
        }

        /** Sets each of these tags that another report has, to its value there. */
        public Builder copy(Report other, int... tags) {
            for (int tag : tags) {
                setIfPresent(tag, other.get(tag));
            }
            return this;
        }

        public Report build() {
            return new Report(fields.toString());
        }
    }
}
