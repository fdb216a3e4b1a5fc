package org.nacre.codec.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.collections.ArrayUtil;
import org.agrona.concurrent.UnsafeBuffer;
import org.nacre.codec.internal.sbe.Flag;
import org.nacre.codec.internal.sbe.GivenInt64Decoder;
import org.nacre.codec.internal.sbe.GivenInt64Encoder;
import org.nacre.model.Price;
import org.nacre.model.internal.check.Decimals;

/** The schema's field types, to and from the model's. */
final class Fields {
    /** What an optional number holds when it is absent. The model allows it in no such field. */
    private static final long NONE = Long.MIN_VALUE;

    private static final String NO_CONSTANT = "NULL_VAL";

    /** A generated method that writes a field of type {@code nested}, and returns its encoder. */
    interface Put<E> {
        E put(byte[] bytes, int offset, int length);
    }

    private Fields() {}

    static long number(OptionalLong value) {
        return value.orElse(NONE);
    }

    static void give(GivenInt64Encoder out, Optional<Long> value) {
        out.present(flag(value.isPresent())).value(value.orElse(0L));
    }

    static Optional<Long> given(GivenInt64Decoder in) {
        return flag(in.present()) ? Optional.of(in.value()) : Optional.empty();
    }

    static Optional<Long> number(long value) {
        return value == NONE ? Optional.empty() : Optional.of(value);
    }

    static long micros(Optional<Price> price) {
        return price.isPresent() ? price.get().micros() : NONE;
    }

    static Optional<Price> price(long micros) {
        return micros == NONE ? Optional.empty() : Optional.of(Price.ofMicros(micros));
    }

    static Flag flag(boolean value) {
        return value ? Flag.YES : Flag.NO;
    }

    static boolean flag(Flag value) {
        if (value == Flag.NULL_VAL) {
            throw new IllegalArgumentException("a flag is neither 0 nor 1");
        }
        return value == Flag.YES;
    }

    static Optional<String> name(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    static String decimal(Optional<BigDecimal> value) {
        return value.map(BigDecimal::toPlainString).orElse("");
    }

    static BigDecimal decimal(String text) {
        return Decimals.parse(text, "decimal");
    }

    static Optional<BigDecimal> optionalDecimal(String text) {
        return name(text).map(Fields::decimal);
    }

    /** The constant of the same name: the schema's for the model's, or the model's for the schema's. */
    static <T extends Enum<T>> T as(Class<T> type, Enum<?> constant) {
        if (constant.name().equals(NO_CONSTANT)) {
            throw new IllegalArgumentException("it has no " + type.getSimpleName());
        }
        return Enum.valueOf(type, constant.name());
    }

    static <T extends Enum<T>> T optionalCode(Class<T> type, Optional<? extends Enum<?>> constant) {
        return Enum.valueOf(type, constant.isPresent() ? constant.get().name() : NO_CONSTANT);
    }

    static <T extends Enum<T>> Optional<T> optionalConstant(Class<T> type, Enum<?> code) {
        return code.name().equals(NO_CONSTANT) ? Optional.empty() : Optional.of(as(type, code));
    }

    static <E> E nest(Put<E> field, Object value) {
        return nestAll(field, List.of(value));
    }

    static <E> E nestOptional(Put<E> field, Optional<?> value) {
        return nestAll(field, value.isPresent() ? List.of(value.get()) : List.of());
    }

    static <E> E nestAll(Put<E> field, List<?> values) {
        ExpandableArrayBuffer buffer = new ExpandableArrayBuffer(values.size() * Frames.USUAL_LENGTH);
        int end = 0;
        for (Object value : values) {
            end = Frames.write(value, buffer, end);
        }
        return field.put(buffer.byteArray(), 0, end);
    }

    static <T> T nested(Consumer<DirectBuffer> field, Class<T> type) {
        return Frames.read(bytes(field), type);
    }

    static <T> Optional<T> nestedOptional(Consumer<DirectBuffer> field, Class<T> type) {
        DirectBuffer bytes = bytes(field);
        return bytes.capacity() == 0 ? Optional.empty() : Optional.of(Frames.read(bytes, type));
    }

    static <T> List<T> nestedList(Consumer<DirectBuffer> field, Class<T> type) {
        return Frames.readAll(bytes(field), type);
    }

    /** A view of a nested field. Unlike a copy, it allocates nothing by a length that may be damaged. */
    static DirectBuffer bytes(Consumer<DirectBuffer> field) {
        DirectBuffer view = new UnsafeBuffer(ArrayUtil.EMPTY_BYTE_ARRAY);
        field.accept(view);
        return view;
    }

    /** The value with an optional part added, if that is present. */
    static <T, P> T with(T value, Optional<P> part, BiFunction<T, P, T> wither) {
        return part.isPresent() ? wither.apply(value, part.get()) : value;
    }
}
