package org.nacre.bench;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** No engine, but the least that any must do: it keeps each id in a hash table, and matches nothing. */
final class LookupOnly extends Contestant {
    private Long2IntOpenHashMap sizes = new Long2IntOpenHashMap();

    LookupOnly(Flow flow) {
        super(flow);
    }

    @Override
    String name() {
        return "lookup only";
    }

    @Override
    void newBook() {
        sizes = new Long2IntOpenHashMap();
    }

    @Override
    void run(int from, int to) {
        for (int i = from; i < to; i++) {
            switch (flow.kind[i]) {
                case Flow.ADD -> sizes.put(flow.id[i], flow.size[i]);
                case Flow.IOC, Flow.CANCEL -> sizes.remove(flow.id[i]);
                default -> sizes.replace(flow.id[i], flow.size[i]);
            }
        }
    }
}
