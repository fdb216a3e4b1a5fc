/**
 * Tests an order book of your own against Nacre's. Wrap it in a {@link org.nacre.testkit.book.BookAdapter}, and give that
 * to a {@link org.nacre.testkit.book.BookComparison}. It needs no test framework.
 */
@NullMarked
package org.nacre.testkit.book;

import org.jspecify.annotations.NullMarked;
