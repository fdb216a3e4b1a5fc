/** The exchange's vocabulary: prices, instructions, instruments, ports, the rulebook's settings, reasons and rules. */
@Style
@NullMarked
package org.nacre.model;

import org.jspecify.annotations.NullMarked;
