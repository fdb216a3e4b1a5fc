package org.nacre.replay.flow;

import static org.nacre.replay.flow.EasternClock.DAY;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbols of one DBN file. Its records have only an instrument id, which means a symbol only on certain dates. */
final class DbnSymbols {
    static final int OLD_MAPPING_BYTES = 60;
    static final int MAX_SYMBOL_BYTES = 71;

    private static final int MAX_MAPPINGS = 2_000_000;
    private static final int MAX_REMEMBERED = 100_000;
    private static final int NEW_MAPPING_BYTES = 160;
    private static final int OLD_SYMBOL_BYTES = 22;

    private final BinaryInput in;
    private final Map<Long, Interval> intervals = new HashMap<>();
    private final Map<Long, Boolean> wanted = new HashMap<>();
    private int mappings;
    private long day = -1;
    private long lastId = -1;
    private boolean lastWanted;

    /** Dates are written as 20250131, and {@code until} is the date after the last. */
    private record Interval(
            String symbol, long from, long until, @Nullable Interval earlier) {}

    DbnSymbols(BinaryInput in) {
        this.in = in;
    }

    /** Takes a mapping of the metadata. A file that was ordered by instrument id has it the other way round. */
    void map(String asked, long from, long until, String answer) {
        if (isId(answer)) {
            add(Long.parseLong(answer), asked, from, until);
        } else if (isId(asked) && !answer.isEmpty()) {
            add(Long.parseLong(asked), answer, from, until);
        }
    }

    /** Reads the current record as the live feed's symbol mapping, whose length tells its layout. */
    void readMapping(int length) {
        boolean old = length < NEW_MAPPING_BYTES;
        String asked = old ? in.text(16, OLD_SYMBOL_BYTES) : in.text(17, MAX_SYMBOL_BYTES);
        String answer = old ? in.text(38, OLD_SYMBOL_BYTES) : in.text(89, MAX_SYMBOL_BYTES);
        long id = in.u32(4);
        mappings -= intervals.remove(id) == null ? 0 : 1;
        add(id, answer.isEmpty() || answer.equals(Long.toString(id)) ? asked : answer, 0, Long.MAX_VALUE);
        wanted.remove(id);
        lastId = -1;
    }

    /** Returns whether an instrument id is the wanted symbol's at a time, in nanoseconds since 1970. */
    boolean isWanted(long id, long time, SymbolFilter filter) {
        if (id != lastId || time / DAY != day) {
            lookUp(id, time / DAY, filter);
        }
        return lastWanted;
    }

    private void lookUp(long id, long today, SymbolFilter filter) {
        if (today != day || wanted.size() > MAX_REMEMBERED) {
            day = today;
            wanted.clear();
        }
        if (!intervals.isEmpty()) {
            filter.expectNames();
        }
        lastWanted = wanted.computeIfAbsent(id, unused -> filter.accepts(symbolToday(id), Long.toString(id)));
        lastId = id;
    }

    private String symbolToday(long id) {
        LocalDate today = LocalDate.ofEpochDay(day);
        long date = today.getYear() * 10_000L + today.getMonthValue() * 100L + today.getDayOfMonth();
        for (Interval each = intervals.get(id); each != null; each = each.earlier()) {
            if (date >= each.from() && date < each.until()) {
                return each.symbol();
            }
        }
        return "";
    }

    private void add(long id, String symbol, long from, long until) {
        if (++mappings > MAX_MAPPINGS) {
            throw in.error("the file maps more than 2,000,000 instrument ids; export fewer symbols or days");
        }
        intervals.put(id, new Interval(symbol, from, until, intervals.get(id)));
    }

    private static boolean isId(String text) {
        return !text.isEmpty() && text.length() <= 10 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
