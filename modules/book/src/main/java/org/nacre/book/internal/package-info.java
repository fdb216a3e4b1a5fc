/**
 * The book's structures and rules. Prices are signed keys, and every rule is written for a buy. Nothing here is promised.
 */
@NullMarked
package org.nacre.book.internal;

import org.jspecify.annotations.NullMarked;
