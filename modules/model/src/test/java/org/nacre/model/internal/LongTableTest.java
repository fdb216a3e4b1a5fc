package org.nacre.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LongTableTest {
    private static final class Item extends LongTable.Entry {
        Item(long key) {
            super(key);
        }
    }

    /** A stride of a power of two makes keys that differ only in their high bits. */
    @Property(tries = 50)
    void agreesWithAHashMap(@ForAll long seed, @ForAll long first, @ForAll @IntRange(max = 54) int strideBits) {
        Random random = new Random(seed);
        LongTable<Item> table = new LongTable<>();
        Map<Long, Item> map = new HashMap<>();

        for (int step = 0; step < 2_000; step++) {
            long key = first + ((long) random.nextInt(700) << strideBits);
            Item item = map.get(key);
            assertThat(table.get(key)).isSameAs(item);
            if (item == null) {
                table.add(map.computeIfAbsent(key, Item::new));
            } else {
                table.remove(map.remove(key));
            }
        }
        List<Item> visited = new ArrayList<>();
        table.forEach(visited::add);
        assertThat(visited).hasSize(map.size()).hasSize(table.size());
        assertThat(Set.copyOf(visited)).isEqualTo(Set.copyOf(map.values()));
    }
}
