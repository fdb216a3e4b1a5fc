/**
 * The public order-by-order feed: what the market may know, and no more. Only the exchange makes its messages. More
 * kinds and fields will come: test with {@code instanceof}, ignore the rest, and extend none of them.
 */
@Generated
@NullMarked
package org.nacre.model.feed;

import org.jspecify.annotations.NullMarked;
import org.nacre.model.internal.check.Generated;
