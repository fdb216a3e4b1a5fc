/** One symbol's order book, for use without an engine. */
@NullMarked
package org.nacre.book;

import org.jspecify.annotations.NullMarked;
