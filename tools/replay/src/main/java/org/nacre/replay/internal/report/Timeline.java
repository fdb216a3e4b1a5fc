package org.nacre.replay.internal.report;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happened to one own order. Of its many steps in the queue an even sample is kept, so that it stays small. */
final class Timeline {
    static final int MAX_STEPS = 24;

    private final List<Line> facts = new ArrayList<>();
    private final List<Line> sample = new ArrayList<>();
    private @Nullable Line lastStep;
    private long lines;
    private long steps;
    private long stride = 1;

    /** Adds a line that is always reported. */
    void fact(long when, String text) {
        facts.add(new Line(lines++, when, text));
    }

    /** Adds a line that may be left out, unless it is the first or the last of its kind. */
    void step(long when, String text) {
        lastStep = new Line(lines++, when, text);
        if (steps++ % stride == 0) {
            sample.add(lastStep);
        }
        if (sample.size() > MAX_STEPS) {
            for (int i = 1; i < sample.size(); i++) {
                sample.remove(i);
            }
            stride *= 2;
        }
    }

    List<String> lines() {
        List<String> shown = Streams.concat(facts.stream(), sample.stream(), Stream.ofNullable(lastStep))
                .distinct()
                .sorted(Comparator.comparingLong(Line::order))
                .map(line -> Words.clock(line.when()) + "  " + line.text())
                .collect(Collectors.toCollection(ArrayList::new));
        if (shown.size() < lines) {
            shown.add("(" + Words.count(lines - shown.size(), "more step")
                    + " in the queue; --queue writes every place)");
        }
        return shown;
    }

    private record Line(long order, long when, String text) {}
}
