/**
 * Everything that can happen to the exchange: orders, the national market, the clock and the operator's acts. A factory
 * throws {@link IllegalArgumentException} for a value that no market could send; a bad order is a valid value.
 */
@Style
@NullMarked
package org.nacre.model.command;

import org.jspecify.annotations.NullMarked;
