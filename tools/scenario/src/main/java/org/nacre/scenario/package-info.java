/** The scenario language: lines to statements, and commands to lines. */
@NullMarked
package org.nacre.scenario;

import org.jspecify.annotations.NullMarked;
