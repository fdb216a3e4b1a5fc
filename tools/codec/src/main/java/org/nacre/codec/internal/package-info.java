/** How each value maps to the classes that are generated from the schema, and the cluster's protocol. */
@NullMarked
package org.nacre.codec.internal;

import org.jspecify.annotations.NullMarked;
