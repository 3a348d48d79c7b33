package org.tonthun.db.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ChoreTest {
    private final BlockingQueue<Thread> begun = new LinkedBlockingQueue<>();
    private final BlockingQueue<Chore.Task> next = new SynchronousQueue<>();

    /** Returns once the turn after it has begun. */
    private Thread turn(Chore.Task task) throws InterruptedException {
        next.put(task);
        return begun.take();
    }

    @Test
    void goesOnAfterAnyFailureUntilItIsClosed() throws InterruptedException {
        Chore chore = Chore.start("test", Duration.ZERO, Duration.ZERO, () -> {
            begun.add(Thread.currentThread());
            next.take().run();
        });
        begun.take();

        turn(() -> {
            throw new OutOfMemoryError("made up");
        });
        assertThat(chore.state()).isEqualTo(Chore.State.FAILING);
        turn(() -> {
            throw new IOException("made up");
        });
        Thread thread = turn(() -> {});
        assertThat(chore.state()).isEqualTo(Chore.State.WORKING);

        next.put(chore::close);
        thread.join();
        assertThat(Chore.all()).doesNotContain(chore);
    }
}
