/**
 * A plain copy of the exchange, kept from commands and events alone, and the rules worked out on it a second time. It
 * shares no logic with the engine: a fault would have to be made twice to go unseen.
 */
@NullMarked
package org.nacre.testkit.shadow;

import org.jspecify.annotations.NullMarked;
