package org.nacre.codec;

import org.agrona.concurrent.UnsafeBuffer;
import org.nacre.codec.internal.Frames;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.feed.FeedRefresh;

/**
 * Turns commands, events and feed messages into bytes and back. It keeps no state, so any thread may use it.
 *
 * <pre>{@code
 * byte[] bytes = Codec.encode(Cancel.of(7));
 * Command command = Codec.decode(bytes, Command.class);
 * }</pre>
 *
 * <p>The JVM needs {@code --add-opens java.base/jdk.internal.misc=ALL-UNNAMED}, or {@code =org.agrona} on the module path.
 */
public final class Codec {
    private Codec() {}

    /**
     * Returns the bytes of a command.
     *
     * @throws CodecException if it has a name of more than 65,534 bytes
     */
    public static byte[] encode(Command command) {
        return Frames.write(command);
    }

    /** Returns the bytes of an event, its explanation included. */
    public static byte[] encode(Event event) {
        return Frames.write(event);
    }

    /** Returns the bytes of a feed message. */
    public static byte[] encode(FeedMessage message) {
        return Frames.write(message);
    }

    /** Returns the bytes of a feed refresh. */
    public static byte[] encode(FeedRefresh refresh) {
        return Frames.write(refresh);
    }

    /**
     * Returns the value that these bytes hold. An event has the fields, reason, rule, figures and text of the original,
     * but {@code equals} may tell the two apart if its explanation has figures.
     *
     * @param type what to accept, such as {@code Command.class} or {@code Trade.class}
     * @throws CodecException if the bytes are damaged, or hold something else
     */
    public static <T> T decode(byte[] bytes, Class<T> type) {
        return Frames.read(new UnsafeBuffer(bytes), type);
    }
}
