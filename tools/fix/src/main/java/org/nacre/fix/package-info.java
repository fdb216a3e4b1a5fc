/** A FIX 4.2 exchange simulator that survives a crash. One thread owns the engine, the sockets and the journal. */
@NullMarked
package org.nacre.fix;

import org.jspecify.annotations.NullMarked;
