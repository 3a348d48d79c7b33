package org.tonthun.domain.effort;

import java.util.function.LongConsumer;

/**
 * Lets whoever runs a calculation follow its progress, and hold or stop it, since its cost can't be told from its input.
 * Long loops report their steps here. On a thread that nobody watches, nothing is limited.
 */
public final class Effort {
    /** Work of this many steps is heavy. A step is about the making of one figure. */
    public static final long HEAVY = 25_000;

    private static final ThreadLocal<LongConsumer> WATCHER = ThreadLocal.withInitial(() -> steps -> {});

    private Effort() {}

    /** The watcher is told of this thread's steps before they are taken. It may wait, or throw to end the work. */
    public static void watch(LongConsumer watcher) {
        WATCHER.set(watcher);
    }

    public static void unwatch() {
        WATCHER.remove();
    }

    public static void spend(long steps) {
        WATCHER.get().accept(steps);
    }
}
