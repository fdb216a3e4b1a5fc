/** Sockets, logons and the guards around QuickFIX/J's session layer. */
@NullMarked
package org.nacre.fix.session;

import org.jspecify.annotations.NullMarked;
