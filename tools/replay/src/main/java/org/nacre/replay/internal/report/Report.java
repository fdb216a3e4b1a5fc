package org.nacre.replay.internal.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.nacre.replay.Fill;
import org.nacre.replay.Result;
import org.nacre.replay.internal.run.Account;
import org.nacre.replay.internal.run.Outcome;
import org.nacre.scenario.io.BadInputException;

/** A run's outcome, as a user gets it. */
public final class Report implements Result {
    final String file;
    final String symbol;
    final Outcome outcome;
    final LongFunction<String> names;

    private final Path[] inputs;

    /**
     * Wraps an outcome.
     *
     * @param file the recording's name
     * @param symbol its symbol, which may be empty
     * @param names what to call the user's orders
     * @param inputs the files that no output may replace
     */
    public Report(String file, String symbol, Outcome outcome, LongFunction<String> names, List<Path> inputs) {
        this.file = file;
        this.symbol = symbol;
        this.outcome = outcome;
        this.names = names;
        this.inputs = inputs.toArray(Path[]::new);
    }

    /** Runs something, and turns a bad file into the exception that the exported API promises. */
    public static <T> T exported(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    @Override
    public List<Fill> fills() {
        return Collections.unmodifiableList(outcome.valuation().fills());
    }

    @Override
    public long position() {
        return account().position();
    }

    @Override
    public BigDecimal cash() {
        return account().cash();
    }

    @Override
    public BigDecimal fees() {
        return account().fees();
    }

    @Override
    public BigDecimal rebates() {
        return account().rebates();
    }

    @Override
    public Optional<BigDecimal> midpoint() {
        return outcome.valuation().midpoint();
    }

    @Override
    public Optional<BigDecimal> profitAndLoss() {
        return account().profitAndLoss(midpoint());
    }

    @Override
    public Optional<BigDecimal> markOut(Fill fill, Duration after) {
        return outcome.valuation().markOut(fill, after);
    }

    @Override
    public BigDecimal markOut(Duration after) {
        return Account.dollars(outcome.valuation().markOuts(after).stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    @Override
    public List<String> warnings() {
        return outcome.warnings();
    }

    @Override
    public void writeFills(Path target) {
        write(Outputs.Kind.FILLS, target, List.of());
    }

    @Override
    public void writeHtml(Path target) {
        write(Outputs.Kind.HTML, target, List.of(new Page.Run("", this)));
    }

    @Override
    public String toString() {
        return Summary.text(Summary.of(this), Figure.lines(this));
    }

    void write(Outputs.Kind kind, Path target, List<Page.Run> runs) {
        exported(() -> {
            try (Outputs outputs = new Outputs(Map.of(kind, target), 1, names, inputs)) {
                outputs.commit(this, runs);
            }
            return target;
        });
    }

    private Account account() {
        return outcome.valuation().account();
    }
}
