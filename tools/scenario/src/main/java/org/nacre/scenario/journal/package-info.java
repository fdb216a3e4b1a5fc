/**
 * The engine's input and output as text. {@link org.nacre.scenario.journal.Journal} keeps a day on disk and recovers it.
 * {@link org.nacre.scenario.journal.CommandLines} writes one command as one line and reads it back, {@link
 * org.nacre.scenario.journal.Script} reads a whole scenario, and {@link org.nacre.scenario.journal.EventJson} writes
 * events and feed messages.
 */
@NullMarked
package org.nacre.scenario.journal;

import org.jspecify.annotations.NullMarked;
