package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;
import org.tonthun.db.disk.DiskSpace;

class BackgroundHealthTest {
    @Test
    void aLibrarysThreadThatAnErrorEndedIsReported() throws InterruptedException {
        BackgroundHealth health = new BackgroundHealth(new DiskSpace("target"));
        assertThat(health.call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);

        Thread thread = new Thread(
                () -> {
                    throw new OutOfMemoryError("made up");
                },
                "reaper");
        thread.setUncaughtExceptionHandler(health::noteDeath);
        thread.start();
        thread.join();

        assertThat(health.call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);
        assertThat(health.call().getData().orElseThrow()).containsEntry("reaper", "DEAD");
    }
}
