/** Plays a recording through the engine, with the user's own orders if there are any. */
@NullMarked
package org.nacre.replay;

import org.jspecify.annotations.NullMarked;
