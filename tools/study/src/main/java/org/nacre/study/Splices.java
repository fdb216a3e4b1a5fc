package org.nacre.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.nacre.scenario.Json;

/** Says how one list became another, so that a page need not hold the second. */
final class Splices {
    private Splices() {}

    /** Returns each stretch that changed, to be applied in order: where it starts, how many items leave, and which come. */
    static <T> List<Json> between(List<?> before, List<T> now, Function<T, Json> describe) {
        int common = Math.min(before.size(), now.size());
        int head = 0;
        while (head < common && before.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < common && before.get(before.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        List<?> old = before.subList(head, before.size() - tail);
        List<T> fresh = now.subList(head, now.size() - tail);
        Set<?> known = new HashSet<>(old);
        List<Json> splices = new ArrayList<>();
        int from = 0;
        int to = 0;
        while (from < old.size() || to < fresh.size()) {
            int firstOld = from;
            int firstFresh = to;
            while (from < old.size() || to < fresh.size()) {
                if (to < fresh.size() && (from == old.size() || !known.contains(fresh.get(to)))) {
                    to++;
                } else if (to < fresh.size() && old.get(from).equals(fresh.get(to))) {
                    break;
                } else {
                    // It has left, or has moved back and will be added again there.
                    known.remove(old.get(from++));
                }
            }
            splices.add(Json.object()
                    .with("at", head + firstFresh)
                    .with("remove", from - firstOld)
                    .with(
                            "add",
                            fresh.subList(firstFresh, to).stream().map(describe).toList()));
            while (from < old.size() && to < fresh.size() && old.get(from).equals(fresh.get(to))) {
                from++;
                to++;
            }
        }
        return splices;
    }
}
