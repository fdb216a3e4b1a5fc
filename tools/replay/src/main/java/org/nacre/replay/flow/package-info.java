/** Reads the vendors' files as one neutral kind of message. Nothing here knows the engine. */
@NullMarked
package org.nacre.replay.flow;

import org.jspecify.annotations.NullMarked;
