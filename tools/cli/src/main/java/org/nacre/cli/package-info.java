/** The {@code nacre} command and its subcommands. */
@NullMarked
package org.nacre.cli;

import org.jspecify.annotations.NullMarked;
