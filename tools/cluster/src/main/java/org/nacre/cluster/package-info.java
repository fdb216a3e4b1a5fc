/** Nodes that replicate an engine, and their client. See {@code docs/cluster.md}. */
@NullMarked
package org.nacre.cluster;

import org.jspecify.annotations.NullMarked;
