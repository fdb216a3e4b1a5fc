package org.nacre.model;

/** What a displayed order does when its limit would lock or cross the away quote (Rule 2614(g)). */
public enum Sliding {
    /** It slides, and later moves up to the price that it locked, no further. The default. */
    ONCE,
    /** It slides, and follows the away quote up to its limit. */
    MULTIPLE,
    /** As {@link #ONCE}, but it is cancelled if its limit crosses the away quote on entry. */
    ONCE_UNLESS_CROSSED,
    /** It is cancelled whenever it cannot be displayed at its limit. */
    NONE
}
