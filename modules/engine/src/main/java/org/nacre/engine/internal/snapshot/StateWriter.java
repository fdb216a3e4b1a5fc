package org.nacre.engine.internal.snapshot;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nacre.model.Instructions;
import org.nacre.model.Price;

/** Writes a snapshot's values. Equal values give equal bytes. */
final class StateWriter {
    private final SnapshotFrames frames = new SnapshotFrames();
    private final Map<String, Integer> texts = new HashMap<>();
    private final Map<Instructions, Integer> instructionSets = new HashMap<>();
    private final byte[] buffer = new byte[SnapshotFrames.FRAME_BYTES];
    private final OutputStream out;
    private int length;

    private StateWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes one whole snapshot, and flushes the stream. */
    static void write(OutputStream out, Consumer<StateWriter> body) throws IOException {
        SnapshotFrames.writeHeader(out);
        StateWriter writer = new StateWriter(out);
        try {
            body.accept(writer);
            writer.endFrame();
            writer.endFrame();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.flush();
    }

    /** Zigzag, then seven bits a byte, lowest first. */
    void number(long value) {
        long bits = (value << 1) ^ (value >> 63);
        for (; (bits & ~0x7FL) != 0; bits >>>= 7) {
            put((int) bits | 0x80);
        }
        put((int) bits);
    }

    void flag(boolean value) {
        number(value ? 1 : 0);
    }

    void flags(boolean... values) {
        for (boolean value : values) {
            flag(value);
        }
    }

    void text(String value) {
        if (isNew(texts, value)) {
            number(value.length());
            value.chars().forEach(this::number);
        }
    }

    /** By name, so that the order of the constants does not matter. */
    void constant(Enum<?> value) {
        text(value.name());
    }

    void price(Price value) {
        number(value.micros());
    }

    void instructions(Instructions value) {
        if (isNew(instructionSets, value)) {
            InstructionsFormat.write(this, value);
        }
    }

    <T> void optional(Optional<T> value, Consumer<T> writer) {
        flag(value.isPresent());
        value.ifPresent(writer);
    }

    /** Each item after a 1, and then a 0: no count stands in the stream for a reader to trust. */
    <T> void list(Stream<T> items, Consumer<T> writer) {
        items.forEachOrdered(item -> {
            flag(true);
            writer.accept(item);
        });
        flag(false);
    }

    <T> void list(Collection<T> items, Consumer<T> writer) {
        list(items.stream(), writer);
    }

    /** Writes a value's number in its table. The first time, the value itself must follow. */
    private <T> boolean isNew(Map<T, Integer> table, T value) {
        Integer known = table.get(value);
        number(known == null ? table.size() : known);
        if (known == null) {
            table.put(value, table.size());
        }
        return known == null;
    }

    private void put(int bits) {
        if (length == buffer.length) {
            endFrame();
        }
        buffer[length++] = (byte) bits;
    }

    private void endFrame() {
        try {
            frames.write(out, buffer, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        length = 0;
    }
}
