/** The state behind the risk checks: reference prices, ports and members. Nothing here is promised. */
@NullMarked
package org.nacre.risk.internal;

import org.jspecify.annotations.NullMarked;
