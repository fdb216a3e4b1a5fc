/** The generated implementations. */
@NullMarked
package org.nacre.model.event.internal;

import org.jspecify.annotations.NullMarked;
