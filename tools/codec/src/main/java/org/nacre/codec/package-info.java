/** The wire format. Its schema, {@code nacre.xml}, is in this package of the jar. */
@NullMarked
package org.nacre.codec;

import org.jspecify.annotations.NullMarked;
