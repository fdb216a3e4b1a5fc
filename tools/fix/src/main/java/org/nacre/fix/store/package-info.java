/** The data folder. The journal is the truth: every other file can be made again from it. */
@NullMarked
package org.nacre.fix.store;

import org.jspecify.annotations.NullMarked;
