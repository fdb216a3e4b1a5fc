/** Reads text as people save it, writes files whole or not at all, and says what is wrong with either. */
@NullMarked
package org.nacre.scenario.io;

import org.jspecify.annotations.NullMarked;
