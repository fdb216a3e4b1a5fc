package org.nacre.study;

/** Colours text for a terminal, or leaves it plain. */
public enum Ink {
    PLAIN,
    COLOUR;

    /** Returns the text in bold. */
    public String strong(String text) {
        return paint("1", text);
    }

    /** Returns the text dimmed. */
    public String faint(String text) {
        return paint("2", text);
    }

    /** Returns the text in red. */
    public String bad(String text) {
        return paint("31", text);
    }

    /** Returns the text in green. */
    public String good(String text) {
        return paint("32", text);
    }

    private String paint(String code, String text) {
        return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
