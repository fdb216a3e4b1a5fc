package org.nacre.scenario.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A file that cannot be used. The message, {@code file:line: cause}, is all that the user needs to see. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int KEPT_AT_EACH_END = 600;

    private final String file;
    private final long line;
    private final String problem;

    /** A problem with the file as a whole. */
    public BadInputException(String file, String problem) {
        this(file, 0, problem);
    }

    /** A problem on a line, counted from 1. */
    public BadInputException(String file, long line, String problem) {
        super(Text.printable(file) + (line > 0 ? ":" + line : "") + ": " + shortened(Text.printable(problem)));
        this.file = file;
        this.line = line;
        this.problem = problem;
    }

    /** A problem may repeat a name of any length. Its two ends say what is wrong. */
    private static String shortened(String problem) {
        return problem.length() <= 2 * KEPT_AT_EACH_END
                ? problem
                : problem.substring(0, KEPT_AT_EACH_END) + "..."
                        + problem.substring(problem.length() - KEPT_AT_EACH_END);
    }

    /** Returns a failure to read the file, in plain words. */
    public static BadInputException reading(String file, IOException cause) {
        return failed(file, "cannot be read: ", "no such file", cause);
    }

    /** Returns a failure to write the file, in plain words. */
    public static BadInputException writing(String file, IOException cause) {
        return failed(file, "cannot be written: ", "no such folder", cause);
    }

    private static BadInputException failed(String file, String what, String missing, IOException cause) {
        String why = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            why = missing;
        } else if (cause instanceof AccessDeniedException) {
            why = "permission denied";
        }
        BadInputException failure =
                new BadInputException(file, what + Objects.requireNonNullElse(why, "input or output failed"));
        failure.initCause(cause);
        return failure;
    }

    /** Returns the file's name as the user gave it. */
    public String file() {
        return file;
    }

    /** Returns the line, or 0 if the problem is on none. */
    public long line() {
        return line;
    }

    /** Returns the cause alone, without file and line. */
    public String problem() {
        return problem;
    }
}
