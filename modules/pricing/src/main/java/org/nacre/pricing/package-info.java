/** Price arithmetic that is useful without an engine: tick tables and the Post Only test. */
@NullMarked
package org.nacre.pricing;

import org.jspecify.annotations.NullMarked;
