/** The front door. Start at {@link org.nacre.engine.Engine}. */
@NullMarked
package org.nacre.engine;

import org.jspecify.annotations.NullMarked;
