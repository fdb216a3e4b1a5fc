/** The wiring: it asks the session and the risk checks, and carries out what they decide. It holds no rule. */
@NullMarked
package org.nacre.engine.internal;

import org.jspecify.annotations.NullMarked;
