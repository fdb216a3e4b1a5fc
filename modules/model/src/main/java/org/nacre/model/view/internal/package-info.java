/** The generated implementations. */
@NullMarked
package org.nacre.model.view.internal;

import org.jspecify.annotations.NullMarked;
