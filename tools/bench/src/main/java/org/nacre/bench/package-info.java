/** The benchmark. Contestants take turns in one run, so that a ratio holds even when the machine's speed does not. */
@NullMarked
package org.nacre.bench;

import org.jspecify.annotations.NullMarked;
