/** Shows what a scenario's steps did, and why. */
@NullMarked
package org.nacre.study;

import org.jspecify.annotations.NullMarked;
