/** Price arithmetic on signed keys, for the other modules. Nothing here is promised. */
@NullMarked
package org.nacre.pricing.internal;

import org.jspecify.annotations.NullMarked;
