package org.tonthun.web.machinery.limits;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;

/** Lets only a few heavy requests work at once, so that the others keep their share of processor and memory. */
@ApplicationScoped
public class Turns {
    public static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    /** Each one that waits holds a thread. */
    private static final int MOST_WAITING = 16;

    private static final long HEAP_FOR_EACH = 200L << 20;

    private final Semaphore free;
    private final Semaphore queue;
    private final Duration longestWait;

    Turns() {
        this(
                countFor(
                        Runtime.getRuntime().availableProcessors(),
                        Runtime.getRuntime().maxMemory()),
                MOST_WAITING,
                LONGEST_WAIT);
    }

    public Turns(int count, int mostWaiting, Duration longestWait) {
        this.free = new Semaphore(count, true);
        this.queue = new Semaphore(mostWaiting);
        this.longestWait = longestWait;
    }

    static int countFor(int processors, long heap) {
        return (int) Math.max(1, Math.min(4, Math.min(processors, heap / HEAP_FOR_EACH)));
    }

    /** Waits briefly, and then refuses. Whoever gets a turn must {@link #giveBack} it. */
    public void take() {
        if (!queue.tryAcquire()) {
            throw busy();
        }
        try {
            if (!free.tryAcquire(longestWait.toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        } finally {
            queue.release();
        }
    }

    public void giveBack() {
        free.release();
    }

    static Refusal busy() {
        return new Refusal(503, Text.of("error.busy"));
    }
}
