package org.tonthun.web.machinery.limits;

import jakarta.enterprise.context.ApplicationScoped;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/** Warns before the memory runs out, since the error may then strike any thread, and not all survive it. */
@ApplicationScoped
public class Heap {
    /** Those of long-lived objects; the young ones fill up all the time, and take no threshold. */
    private static final List<MemoryPoolMXBean> POOLS = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    public boolean isNearlyFull() {
        if (!isFullerThan(0.8)) {
            return false;
        }
        // Much of it may be garbage. The lower mark keeps collections from following each other closely.
        System.gc();
        return isFullerThan(0.72);
    }

    private static boolean isFullerThan(double share) {
        return POOLS.stream()
                .map(MemoryPoolMXBean::getUsage)
                .anyMatch(usage -> usage.getMax() > 0 && usage.getUsed() > share * usage.getMax());
    }
}
