/** The generated implementations. */
@NullMarked
package org.nacre.model.feed.internal;

import org.jspecify.annotations.NullMarked;
