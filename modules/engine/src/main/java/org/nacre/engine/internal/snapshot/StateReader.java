package org.nacre.engine.internal.snapshot;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.SnapshotException;
import org.nacre.model.internal.check.Require;

/** Reads what {@link StateWriter} wrote. It uses no byte before its checksum has passed, and reads none past the end. */
final class StateReader {
    private final SnapshotFrames frames = new SnapshotFrames();
    private final List<String> texts = new ArrayList<>();
    private final List<Instructions> instructionSets = new ArrayList<>();
    private final InputStream in;
    private final int version;
    private byte[] frame = new byte[0];
    private int position;

    private StateReader(InputStream in, int version) {
        this.in = in;
        this.version = version;
    }

    /** Reads one whole snapshot, and returns what the body made of it only if all of it is sound. */
    static <T> T read(InputStream in, Function<StateReader, T> body) throws IOException {
        StateReader reader = new StateReader(in, SnapshotFrames.readHeader(in));
        T result;
        try {
            result = body.apply(reader);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (RuntimeException e) {
            SnapshotException damaged =
                    SnapshotFrames.damaged("it holds what no engine writes (" + e.getMessage() + ")");
            damaged.initCause(e);
            throw damaged;
        }
        if (reader.position < reader.frame.length || reader.frames.read(in).length > 0) {
            throw SnapshotFrames.damaged("it goes on past the end of the state");
        }
        return result;
    }

    /** The version of the format that the snapshot was written in. */
    int version() {
        return version;
    }

    long number() {
        long bits = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = get();
            bits |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (bits >>> 1) ^ -(bits & 1);
            }
        }
        throw new IllegalArgumentException("a number is too long");
    }

    /** A number from 0 to the largest quantity. */
    int count() {
        long number = number();
        checkArgument(number >= 0 && number <= Require.MAX_QUANTITY, "%s is no count", number);
        return (int) number;
    }

    boolean flag() {
        return number() != 0;
    }

    String text() {
        return shared(texts, () -> {
            StringBuilder text = new StringBuilder();
            for (int left = count(); left > 0; left--) {
                text.append((char) number());
            }
            return text.toString();
        });
    }

    <E> E constant(Class<E> type) {
        String name = text();
        return Stream.of(type.getEnumConstants())
                .filter(each -> ((Enum<?>) each).name().equals(name))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(name + " is no " + type.getSimpleName()));
    }

    Price price() {
        return Price.ofMicros(number());
    }

    Instructions instructions() {
        return shared(instructionSets, () -> InstructionsFormat.read(this));
    }

    <T> Optional<T> optional(Supplier<T> reader) {
        return flag() ? Optional.of(reader.get()) : Optional.empty();
    }

    void list(Runnable itemReader) {
        while (flag()) {
            itemReader.run();
        }
    }

    private <T> T shared(List<T> table, Supplier<T> reader) {
        int index = count();
        if (index == table.size()) {
            table.add(reader.get());
        }
        return table.get(index);
    }

    private byte get() {
        if (position == frame.length) {
            try {
                frame = frames.read(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            position = 0;
            checkArgument(frame.length > 0, "the last frame comes before the end of the state");
        }
        return frame[position++];
    }
}
