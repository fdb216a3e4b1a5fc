package org.nacre.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.function.Supplier;

/** Asks the JVM what was allocated, and what is kept. */
final class Memory {
    private Memory() {}

    static long allocatedBy(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    /** The heap that a new object keeps alive, in millions of bytes. */
    static double megabytesOf(Supplier<Object> maker) {
        long before = live();
        Object made = maker.get();
        try {
            return (live() - before) / 1e6;
        } finally {
            Reference.reachabilityFence(made);
        }
    }

    private static long live() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
