/** What {@code nacre run} and a user's scenario tests share. */
@NullMarked
package org.nacre.testkit.play;

import org.jspecify.annotations.NullMarked;
