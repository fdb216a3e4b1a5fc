/** Measures the replay against the engine alone and against reading alone. */
@NullMarked
package org.nacre.bench.replay;

import org.jspecify.annotations.NullMarked;
