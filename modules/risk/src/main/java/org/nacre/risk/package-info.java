/** The price checks of Rules 2614(a)(1)(ix) and 2618(b), for use without an engine. */
@NullMarked
package org.nacre.risk;

import org.jspecify.annotations.NullMarked;
