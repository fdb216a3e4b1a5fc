/** The displayed book by price, as snapshots and updates. */
@NullMarked
package org.nacre.fix.marketdata;

import org.jspecify.annotations.NullMarked;
