/** The dialect: requests become commands, and events become reports. */
@NullMarked
package org.nacre.fix.orders;

import org.jspecify.annotations.NullMarked;
