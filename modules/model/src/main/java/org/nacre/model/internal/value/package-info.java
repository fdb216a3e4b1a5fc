/** The generated implementations of events, feed messages and views. Nothing here is promised. */
@NullMarked
package org.nacre.model.internal.value;

import org.jspecify.annotations.NullMarked;
