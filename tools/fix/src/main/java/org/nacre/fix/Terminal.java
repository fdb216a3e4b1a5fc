package org.nacre.fix;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.InputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** A console on streams. It has threads of its own, so that a stream that blocks never holds up the market. */
public final class Terminal implements Console, AutoCloseable {
    private static final int MAX_UNPRINTED = 10_000;

    private final PrintWriter out;
    private final PrintWriter err;
    private final ExecutorService printer = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_UNPRINTED),
            work -> daemon("nacre-output", work),
            new ThreadPoolExecutor.DiscardOldestPolicy());

    /** Prints on these. If no one reads them, the oldest lines are dropped. */
    public Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** Types this input's lines into a server. Its end does not stop the server. */
    public void connect(InputStream input, Server server) {
        daemon("nacre-input", () -> read(TextInput.of(Operator.SOURCE, input), server))
                .start();
    }

    @Override
    public void say(String text) {
        print(out, text);
    }

    @Override
    public void complain(String text) {
        print(err, text);
    }

    /** Waits a moment for what is not yet printed. */
    @Override
    public void close() {
        printer.shutdown();
        if (!Uninterruptibles.awaitTerminationUninterruptibly(printer, Duration.ofSeconds(2))) {
            printer.shutdownNow();
        }
    }

    private void read(TextInput input, Server server) {
        try {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                server.type(line);
            }
        } catch (BadInputException e) {
            complain(e.getMessage() + "; the server goes on, but reads no more of it");
        }
    }

    private void print(PrintWriter stream, String text) {
        printer.execute(() -> {
            text.lines().forEach(stream::println);
            stream.flush();
        });
    }

    private static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
