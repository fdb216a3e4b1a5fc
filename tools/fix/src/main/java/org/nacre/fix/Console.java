package org.nacre.fix;

/** Where the server speaks to its operator. The server's thread calls it, so it must not block. */
public interface Console {
    /** Shows an answer or a notice, which may have several lines. */
    void say(String text);

    /** Shows why a line was refused. */
    void complain(String text);
}
