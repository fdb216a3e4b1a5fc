package org.nacre.codec;

/** Bytes that are not a valid message, or a value that the wire cannot carry. The message names the cause. */
public final class CodecException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** A refusal for this cause. */
    public CodecException(String message) {
        super(message);
    }

    /** A refusal that another exception brought about. */
    public CodecException(String message, Throwable cause) {
        super(message, cause);
    }
}
