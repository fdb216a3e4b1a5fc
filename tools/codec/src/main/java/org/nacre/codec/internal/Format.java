package org.nacre.codec.internal;

import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.agrona.MutableDirectBuffer;
import org.agrona.sbe.MessageDecoderFlyweight;
import org.agrona.sbe.MessageEncoderFlyweight;
import org.nacre.codec.internal.sbe.MessageHeaderDecoder;
import org.nacre.codec.internal.sbe.MessageHeaderEncoder;

/** How one class of value is written with its generated encoder, and read with its generated decoder. */
record Format<T, E extends MessageEncoderFlyweight, D extends MessageDecoderFlyweight>(
        Class<T> type, Supplier<E> encoder, BiConsumer<T, E> writer, Supplier<D> decoder, Function<D, T> reader) {

    /** Writes the header and the message, and returns the offset of its end. */
    int write(Object value, MutableDirectBuffer buffer, int offset) {
        E out = encoder.get();
        new MessageHeaderEncoder()
                .wrap(buffer, offset)
                .blockLength(out.sbeBlockLength())
                .templateId(out.sbeTemplateId())
                .schemaId(out.sbeSchemaId())
                .version(out.sbeSchemaVersion());
        out.wrap(buffer, offset + MessageHeaderEncoder.ENCODED_LENGTH);
        writer.accept(type.cast(value), out);
        return out.limit();
    }

    T read(MessageHeaderDecoder header) {
        D in = decoder.get();
        if (header.version() == in.sbeSchemaVersion() && header.blockLength() != in.sbeBlockLength()) {
            throw new IllegalArgumentException(
                    "its fixed fields take " + header.blockLength() + " bytes, not " + in.sbeBlockLength());
        }
        in.wrap(header.buffer(), header.offset() + header.encodedLength(), header.blockLength(), header.version());
        T value = reader.apply(in);
        boolean hasMore = in.limit() < header.buffer().capacity();
        if (hasMore && header.version() <= in.sbeSchemaVersion()) {
            throw new IllegalArgumentException("bytes follow its last field");
        }
        return value;
    }

    int templateId() {
        return encoder.get().sbeTemplateId();
    }

    String name() {
        return type.getSimpleName();
    }
}
