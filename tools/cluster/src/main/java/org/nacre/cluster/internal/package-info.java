/** The replicated state machine, the two ends of its protocol, and the settings of Aeron. */
@NullMarked
package org.nacre.cluster.internal;

import org.jspecify.annotations.NullMarked;
