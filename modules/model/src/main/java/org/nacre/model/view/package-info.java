/** Read-only views of orders, books and members. Only the exchange implements them, and more methods will come. */
@Generated
@NullMarked
package org.nacre.model.view;

import org.jspecify.annotations.NullMarked;
import org.nacre.model.internal.check.Generated;
