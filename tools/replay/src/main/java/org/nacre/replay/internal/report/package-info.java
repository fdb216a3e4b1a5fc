/** Writes what a replay found: the summary, the CSV files and the page. */
@NullMarked
package org.nacre.replay.internal.report;

import org.jspecify.annotations.NullMarked;
