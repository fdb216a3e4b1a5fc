/** The checks as an exchange applies them to each order, with the state that they need. */
@NullMarked
package org.nacre.risk.internal.entry;

import org.jspecify.annotations.NullMarked;
