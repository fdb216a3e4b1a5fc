package org.nacre.model;

/** The provision behind an event. */
public interface Rule {
    /** Returns how to cite it, such as {@code Rule 2614(c)(2)(i)}. */
    String citation();

    /** Returns what the rulebook calls it, such as {@code Post Only}. */
    String title();
}
