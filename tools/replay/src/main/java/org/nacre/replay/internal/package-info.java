/** Opens a replay's files and runs it, for the command line and for the exported API. */
@NullMarked
package org.nacre.replay.internal;

import org.jspecify.annotations.NullMarked;
