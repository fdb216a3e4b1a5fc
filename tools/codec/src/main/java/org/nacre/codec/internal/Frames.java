package org.nacre.codec.internal;

import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.nacre.codec.CodecException;
import org.nacre.codec.internal.sbe.MessageHeaderDecoder;
import org.nacre.codec.internal.sbe.StartDayDecoder;
import org.nacre.model.command.Command;

/** Writes and reads any message of the schema, in its frame: a length, a checksum, the SBE header and the message. */
public final class Frames {
    static final int USUAL_LENGTH = 256;

    private static final int CHECKSUM = 4;
    private static final int MESSAGE = 8;
    private static final int SHORTEST = MESSAGE + MessageHeaderDecoder.ENCODED_LENGTH;

    static final List<Format<?, ?, ?>> FORMATS = Stream.of(
                    CommandFormats.ALL,
                    SettingFormats.ALL,
                    InstructionFormats.ALL,
                    EventFormats.ALL,
                    List.of(ExplanationFormat.FORMAT),
                    FeedFormats.ALL,
                    ProtocolFormats.ALL)
            .<Format<?, ?, ?>>flatMap(List::stream)
            .toList();
    private static final Map<Integer, Format<?, ?, ?>> BY_ID =
            FORMATS.stream().collect(Collectors.toMap(Format::templateId, format -> format));
    private static final ClassValue<Format<?, ?, ?>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Format<?, ?, ?> computeValue(Class<?> type) {
            return FORMATS.stream()
                    .filter(format -> format.type().isAssignableFrom(type))
                    .findAny()
                    .orElseThrow(() -> new CodecException("the schema has no message for " + type.getName()));
        }
    };

    private Frames() {}

    public static byte[] write(Object value) {
        ExpandableArrayBuffer buffer = new ExpandableArrayBuffer(USUAL_LENGTH);
        int end = write(value, buffer, 0);
        return Arrays.copyOf(buffer.byteArray(), end);
    }

    /** Writes a frame at this offset, and returns the offset of its end. */
    public static int write(Object value, ExpandableArrayBuffer buffer, int offset) {
        Format<?, ?, ?> format = BY_CLASS.get(value.getClass());
        int end;
        try {
            end = format.write(value, buffer, offset + MESSAGE);
        } catch (IllegalStateException | IllegalArgumentException e) {
            throw new CodecException("the " + format.name() + " does not fit the schema: " + e.getMessage(), e);
        }
        buffer.putInt(offset, end - offset - MESSAGE, ByteOrder.LITTLE_ENDIAN);
        buffer.putInt(offset + CHECKSUM, checksum(buffer, offset, end), ByteOrder.LITTLE_ENDIAN);
        return end;
    }

    static <T> List<T> readAll(DirectBuffer bytes, Class<T> type) {
        List<T> values = new ArrayList<>();
        for (int offset = 0; offset < bytes.capacity(); ) {
            DirectBuffer frame =
                    new UnsafeBuffer(bytes, offset, MESSAGE + bytes.getInt(offset, ByteOrder.LITTLE_ENDIAN));
            values.add(read(frame, type));
            offset += frame.capacity();
        }
        return Collections.unmodifiableList(values);
    }

    /** Reads the one frame that fills a buffer over a byte array. Whatever is wrong, it throws {@link CodecException}. */
    public static <T> T read(DirectBuffer bytes, Class<T> type) {
        MessageHeaderDecoder header = open(bytes);
        Format<?, ?, ?> format = BY_ID.get(header.templateId());
        if (format == null) {
            throw new CodecException("this Nacre knows no message with the id " + header.templateId());
        } else if (!type.isAssignableFrom(format.type())) {
            throw new CodecException("expected " + type.getSimpleName() + ", but the message is " + format.name());
        }
        try {
            return type.cast(format.read(header));
        } catch (IndexOutOfBoundsException e) {
            throw new CodecException("bad " + format.name() + ": a field runs past its end", e);
        } catch (IllegalArgumentException | IllegalStateException | DateTimeException e) {
            throw new CodecException("bad " + format.name() + ": " + e.getMessage(), e);
        }
    }

    /**
     * Reads a command that is to be applied. Other readers skip the fields of a later version, but to apply an order
     * without one of its instructions would be worse than to refuse it.
     */
    public static Object readToApply(byte[] bytes) {
        DirectBuffer buffer = new UnsafeBuffer(bytes);
        MessageHeaderDecoder header = open(buffer);
        if (header.version() > MessageHeaderDecoder.SCHEMA_VERSION) {
            throw new CodecException("the command has schema version " + header.version() + ", and this Nacre has "
                    + MessageHeaderDecoder.SCHEMA_VERSION);
        }
        return header.templateId() == StartDayDecoder.TEMPLATE_ID
                ? read(buffer, StartDay.class)
                : read(buffer, Command.class);
    }

    private static MessageHeaderDecoder open(DirectBuffer bytes) {
        if (bytes.capacity() < SHORTEST) {
            throw new CodecException("a message has at least " + SHORTEST + " bytes, not " + bytes.capacity());
        }
        long length = Integer.toUnsignedLong(bytes.getInt(0, ByteOrder.LITTLE_ENDIAN));
        if (length != bytes.capacity() - MESSAGE) {
            throw new CodecException("the message is damaged: its frame announces " + length + " bytes, and holds "
                    + (bytes.capacity() - MESSAGE));
        } else if (bytes.getInt(CHECKSUM, ByteOrder.LITTLE_ENDIAN) != checksum(bytes, 0, bytes.capacity())) {
            throw new CodecException("the message is damaged: its checksum is wrong");
        }
        MessageHeaderDecoder header = new MessageHeaderDecoder().wrap(bytes, MESSAGE);
        if (header.schemaId() != MessageHeaderDecoder.SCHEMA_ID) {
            throw new CodecException("the message is of schema " + header.schemaId() + ", which is not Nacre's");
        } else if (header.version() == 0) {
            throw new CodecException("the message has schema version 0, and the first was 1");
        }
        return header;
    }

    private static int checksum(DirectBuffer bytes, int offset, int end) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.byteArray(), bytes.wrapAdjustment() + offset + MESSAGE, end - offset - MESSAGE);
        return (int) crc.getValue();
    }
}
