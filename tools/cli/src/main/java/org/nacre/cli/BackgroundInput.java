package org.nacre.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;

/**
 * Standard input for a server that may be a shell's background job. A terminal stops a background job that reads it,
 * unless the job ignores the signal; then the read only fails. So this input tries again until the job is brought to
 * the foreground, and what the user types meanwhile goes to the shell.
 */
final class BackgroundInput extends InputStream {
    private static final Duration PAUSE = Duration.ofMillis(200);

    /** Not {@code System.in}, whose buffer loses what it has read if a second read fails. */
    private final InputStream in = new FileInputStream(FileDescriptor.in);

    private BackgroundInput() {}

    static InputStream open() {
        return ignoreTerminalSignals() && mayBeATerminal() ? new BackgroundInput() : System.in;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int start, int length) {
        while (true) {
            try {
                return in.read(bytes, start, length);
            } catch (IOException inTheBackground) {
                Uninterruptibles.sleepUninterruptibly(PAUSE);
            }
        }
    }

    /** Java's only way to do so is an unsupported class, which the compiler objects to by name. */
    private static boolean ignoreTerminalSignals() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object ignore = handler.getField("SIG_IGN").get(null);
            // The second stops a job that prints, on a terminal with 'stty tostop'.
            for (String name : List.of("TTIN", "TTOU")) {
                Object stop = signal.getConstructor(String.class).newInstance(name);
                signal.getMethod("handle", signal, handler).invoke(null, stop, ignore);
            }
            return true;
        } catch (ReflectiveOperationException noSuchSignals) {
            return false;
        }
    }

    private static boolean mayBeATerminal() {
        try {
            return Files.readAttributes(Path.of("/dev/stdin"), BasicFileAttributes.class)
                    .isOther();
        } catch (IOException unknown) {
            return true;
        }
    }
}
