package org.nacre.study;

import org.nacre.scenario.Statement;
import org.nacre.scenario.Step;

/** Follows one story as it is played. */
public interface Audience {
    /** This statement is about to be played. */
    default void before(Statement statement) {}

    /** A statement has been played. */
    void after(Step step);

    /** The last statement has been played. */
    default void end() {}
}
