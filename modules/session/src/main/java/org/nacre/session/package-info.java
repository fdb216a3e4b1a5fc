/** One symbol's trading day: its phases, what becomes of an order in each, and the opening match. */
@NullMarked
package org.nacre.session;

import org.jspecify.annotations.NullMarked;
