package org.nacre.replay.internal.book;

import org.jspecify.annotations.Nullable;

/**
 * An order of the recording, or shares that a book file shows and no message added, and what the replay holds of it. Once
 * it has left the book the object is used for a later order, which keeps the book within the processor's cache.
 */
final class RecordedOrder {
    /** Where its shares are. */
    enum Place {
        /** In the engine's book, unless own orders have taken them all. */
        ENGINE,
        /** Outside the engine, which cannot hold it, and yet counted in the depth. */
        ASIDE,
        /** Nowhere: it is not placed yet, or it is beyond the levels of the book file and may have left. */
        UNSEEN
    }

    /** Whether it has a vendor's id. */
    boolean named;

    long id;
    RecordedLevel level;

    /** When it got its place in the vendor's queue, or the earliest time at which it may have. */
    long since;

    /** The shares that the recording says are left. */
    long size;
    /** How many of those the user's orders have taken, and cannot take again. */
    long taken;
    /** The shares that the replay's book shows of it. */
    long shown;

    Place place = Place.UNSEEN;
    long engineId;
    /** Whether it entered the engine after {@link #since}, and so may stand there behind own orders that are newer. */
    boolean late;

    @Nullable
    RecordedOrder older;

    @Nullable
    RecordedOrder newer;

    RecordedOrder(RecordedLevel level) {
        this.level = level;
    }

    boolean isInEngine() {
        return place == Place.ENGINE && shown > 0;
    }

    String name() {
        return named ? Long.toUnsignedString(id) : "seed";
    }
}
