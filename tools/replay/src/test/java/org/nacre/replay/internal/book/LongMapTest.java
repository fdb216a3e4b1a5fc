package org.nacre.replay.internal.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LongMapTest {
    @Test
    void agreesWithTheJdksMapAsItGrowsAndShrinks() {
        Random random = new Random(1);
        long[] keys = random.longs(900).toArray();
        LongMap<Integer> map = new LongMap<>();
        Map<Long, Integer> plain = new HashMap<>();
        keys[0] = 0;
        for (int step = 0; step < 100_000; step++) {
            long key = keys[random.nextInt(1 + step % keys.length)];
            assertThat(map.get(key)).isEqualTo(plain.get(key));
            if (plain.remove(key) == null) {
                plain.put(key, step);
                map.put(key, step);
            } else {
                map.remove(key);
            }
        }
        assertThat(map.size()).isEqualTo(plain.size()).isPositive();
    }
}
