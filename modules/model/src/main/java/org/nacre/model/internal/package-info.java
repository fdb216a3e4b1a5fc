/** What the other five modules share and users do not see. Nothing here is promised. */
@NullMarked
package org.nacre.model.internal;

import org.jspecify.annotations.NullMarked;
