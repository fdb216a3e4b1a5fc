/**
 * What the exchange tells its members. Events are immutable values that only the exchange makes. More kinds and more
 * fields will come: test with {@code instanceof}, ignore the rest, and extend none of them.
 */
@Generated
@NullMarked
package org.nacre.model.event;

import org.jspecify.annotations.NullMarked;
import org.nacre.model.internal.check.Generated;
