/** Read-only views of orders, books and members. Only the exchange implements them, and more methods will come. */
@Style
@NullMarked
package org.nacre.model.view;

import org.jspecify.annotations.NullMarked;
