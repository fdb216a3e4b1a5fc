/** Runs a strategy against the recorded book in time order, with latency and an away market, and keeps its account. */
@NullMarked
package org.nacre.replay.internal.run;

import org.jspecify.annotations.NullMarked;
