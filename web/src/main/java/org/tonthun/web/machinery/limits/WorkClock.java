package org.tonthun.web.machinery.limits;

import jakarta.enterprise.context.ApplicationScoped;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Counts the time that a thread works, so that waiting for a turn, a lock or a slow client is not held against it. */
@ApplicationScoped
public class WorkClock {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    public long nanos() {
        return THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }
}
