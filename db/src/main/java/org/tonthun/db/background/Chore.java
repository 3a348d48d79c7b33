package org.tonthun.db.background;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * A task that is repeated on a thread of its own, whatever it throws. A scheduled executor would drop it for good, and
 * silently, at the first error, such as a request's having used up the memory.
 */
public final class Chore implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Chore.class.getName());
    private static final List<Chore> UNCLOSED = new CopyOnWriteArrayList<>();

    private final String name;
    private final Task task;
    private final Thread thread;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean failing;

    public interface Task {
        void run() throws Exception;
    }

    public enum State {
        WORKING,
        /** Its last turn failed, and it will try again. */
        FAILING,
        /** Its thread has ended, so it will not run again. */
        DEAD
    }

    private Chore(String name, Duration delay, Duration pause, Task task) {
        this.name = name;
        this.task = task;
        this.thread = new Thread(() -> repeat(delay.toMillis(), pause.toMillis()), name);
    }

    public static Chore start(String name, Duration delay, Duration pause, Task task) {
        Chore chore = new Chore(name, delay, pause, task);
        chore.thread.setDaemon(true);
        chore.thread.start();
        UNCLOSED.add(chore);
        return chore;
    }

    /** For work that the start should not wait for, and that nothing needs to have succeeded. */
    public static void once(String name, Task task) {
        Thread thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (Exception failure) {
                        LOG.log(Level.DEBUG, "The background task " + name + " failed.", failure);
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Those of this process that should be running. */
    public static List<Chore> all() {
        return List.copyOf(UNCLOSED);
    }

    public String name() {
        return name;
    }

    public State state() {
        if (!thread.isAlive()) {
            return State.DEAD;
        }
        return failing ? State.FAILING : State.WORKING;
    }

    /** A turn that has begun is left to finish. */
    @Override
    public void close() {
        UNCLOSED.remove(this);
        closed.countDown();
    }

    private void repeat(long delay, long pause) {
        for (long wait = delay; ; wait = pause) {
            try {
                if (closed.await(wait, TimeUnit.MILLISECONDS)) {
                    return;
                }
                task.run();
                if (failing) {
                    LOG.log(Level.INFO, "The background task " + name + " works again.");
                }
                failing = false;
            } catch (InterruptedException e) {
                LOG.log(Level.ERROR, "The background task " + name + " was interrupted, and has ended.");
                return;
            } catch (Throwable failure) {
                report(failure);
            }
        }
    }

    /** Once for a run of failures. */
    private void report(Throwable failure) {
        try {
            if (!failing && closed.getCount() > 0) {
                LOG.log(Level.ERROR, "The background task " + name + " failed, and will be tried again.", failure);
            }
            failing = true;
        } catch (OutOfMemoryError evenToLog) {
            // It is reported at its next failure instead.
        }
    }
}
