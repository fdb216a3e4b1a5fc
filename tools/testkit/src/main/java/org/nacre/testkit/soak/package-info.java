/** The long run behind {@code ./nacre soak}. It needs no jqwik. */
@NullMarked
package org.nacre.testkit.soak;

import org.jspecify.annotations.NullMarked;
