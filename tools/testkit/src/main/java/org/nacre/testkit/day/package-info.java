/** Makes whole trading days from a seed, plays them, and makes a failing one smaller. None of this needs jqwik. */
@NullMarked
package org.nacre.testkit.day;

import org.jspecify.annotations.NullMarked;
