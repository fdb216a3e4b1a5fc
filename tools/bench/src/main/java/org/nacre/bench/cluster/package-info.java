/** A cluster of three processes, beside a bare echo service on the same three. */
@NullMarked
package org.nacre.bench.cluster;

import org.jspecify.annotations.NullMarked;
