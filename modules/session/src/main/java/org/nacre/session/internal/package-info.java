/** The trading day, for the engine. Prices are signed keys, and every rule is written for a buy. Nothing here is promised. */
@NullMarked
package org.nacre.session.internal;

import org.jspecify.annotations.NullMarked;
