/** One checker for each invariant, and two for what the invariants leave out. */
@NullMarked
package org.nacre.testkit.check;

import org.jspecify.annotations.NullMarked;
