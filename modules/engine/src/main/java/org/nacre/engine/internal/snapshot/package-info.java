/** The snapshot's format. The other modules give and take their state as values, and know nothing of it. */
@NullMarked
package org.nacre.engine.internal.snapshot;

import org.jspecify.annotations.NullMarked;
