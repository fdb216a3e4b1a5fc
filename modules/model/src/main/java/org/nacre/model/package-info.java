/** The exchange's vocabulary: prices, instructions, instruments, ports, the rulebook's settings, reasons and rules. */
@Value.Style(
        get = "is*",
        visibility = Value.Style.ImplementationVisibility.PACKAGE,
        allowedClasspathAnnotations = Override.class)
@NullMarked
package org.nacre.model;

import org.jspecify.annotations.NullMarked;
import org.immutables.value.Value;
