/** Keeps the engine's book as a recording says it is, and decides which recorded trades reach the user's orders. */
@NullMarked
package org.nacre.replay.internal.book;

import org.jspecify.annotations.NullMarked;
