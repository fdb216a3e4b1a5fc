package org.nacre.book.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HeapTest {
    @Property(tries = 30)
    void givesTheLeastKeyWhateverJoinsOrLeaves(@ForAll long seed) {
        Random random = new Random(seed);
        List<Heap.Node> nodes =
                Stream.generate(() -> new Heap.Node(null)).limit(60).toList();
        Heap heap = new Heap();
        Heap other = new Heap();
        Map<Heap.Node, Long> keys = new HashMap<>();

        for (int step = 0; step < 500; step++) {
            Heap.Node node = nodes.get(random.nextInt(nodes.size()));
            long key = random.nextInt(100) - 50;
            int dice = random.nextInt(10);
            if (dice < 6 || keys.isEmpty()) {
                heap.add(node, key);
                keys.put(node, key);
            } else if (dice == 6) {
                other.add(node, key);
                keys.remove(node);
            } else if (dice == 7) {
                node.leave();
                keys.remove(node);
            } else {
                long least = Collections.min(keys.values());
                assertThat(heap.hasKeyBelow(least)).isFalse();
                assertThat(heap.hasKeyBelow(least + 1)).isTrue();
                assertThat(keys.remove(heap.poll())).isEqualTo(least);
            }
            assertThat(heap.isEmpty()).isEqualTo(keys.isEmpty());
        }
    }
}
