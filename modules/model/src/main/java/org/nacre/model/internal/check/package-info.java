/** Checks and spellings that the values share. They know no value, so any package may use them. */
@NullMarked
package org.nacre.model.internal.check;

import org.jspecify.annotations.NullMarked;
