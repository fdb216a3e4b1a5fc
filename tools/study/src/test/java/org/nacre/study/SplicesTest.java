package org.nacre.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nacre.scenario.Json;

class SplicesTest {
    /** Applies the splices as the page does, and returns how many items they brought. */
    private static int check(List<Integer> before, List<Integer> now) {
        List<Object> list = new ArrayList<>(before);
        int added = 0;
        for (Json splice : Splices.between(before, now, item -> Json.object().with("item", item))) {
            int at = (int) splice.fields().get("at");
            List<?> add = (List<?>) splice.fields().get("add");
            list.subList(at, at + (int) splice.fields().get("remove")).clear();
            list.addAll(
                    at,
                    add.stream().map(item -> ((Json) item).fields().get("item")).toList());
            added += add.size();
        }
        assertThat(list).isEqualTo(now);
        return added;
    }

    @Test
    void anyListBecomesAnyOther() {
        Random random = new Random(12);
        for (int i = 0; i < 2_000; i++) {
            List<Integer> items = new ArrayList<>(IntStream.range(0, 8).boxed().toList());
            List<Integer> before =
                    items.stream().filter(item -> random.nextInt(4) > 0).toList();
            Collections.swap(items, random.nextInt(8), random.nextInt(8));
            check(before, items.stream().filter(item -> random.nextInt(4) > 0).toList());
        }
    }

    @Test
    void aWindowThatMovesByOneCostsOne() {
        assertThat(check(List.of(1, 2, 3, 4), List.of(2, 3, 4, 5))).isEqualTo(1);
        assertThat(check(List.of(2, 3, 4, 5), List.of(1, 2, 3, 4))).isEqualTo(1);
    }
}
