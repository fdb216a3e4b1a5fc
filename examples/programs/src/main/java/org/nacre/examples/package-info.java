/** Each class here is a program to run and to read. */
@NullMarked
package org.nacre.examples;

import org.jspecify.annotations.NullMarked;
