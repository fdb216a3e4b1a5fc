/** The FIX server beside a bare QuickFIX/J acceptor. */
@NullMarked
package org.nacre.bench.fix;

import org.jspecify.annotations.NullMarked;
