package org.nacre.bench;

import java.util.List;

/** Commands in a form that favours no engine. Prices are in cents. */
final class Flow {
    enum Kind {
        ADD,
        CANCEL,
        MOVE,
        REDUCE,
        IOC
    }

    /**
     * One command.
     *
     * @param size the shares of a new order; for any other command, those that the order has left after it
     * @param reduction the shares that a {@code REDUCE} takes off
     * @param filled the shares of the order that have traded so far
     */
    record Step(Kind kind, long id, boolean buy, int cents, int size, int reduction, int filled) {}

    final String name;
    final List<Step> steps;

    /** The first steps only build the book, and are not timed. */
    final int warmUp;

    Flow(String name, List<Step> steps, int warmUp) {
        this.name = name;
        this.steps = steps;
        this.warmUp = warmUp;
    }

    /** Fresh copies that lie together in memory, as a contestant's own commands do. */
    Step[] compactSteps() {
        return steps.stream()
                .map(step -> new Step(step.kind, step.id, step.buy, step.cents, step.size, step.reduction, step.filled))
                .toArray(Step[]::new);
    }

    int timed() {
        return steps.size() - warmUp;
    }
}
