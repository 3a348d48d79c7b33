package org.tonthun.web.machinery.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.web.machinery.access.Refusal;

@Timeout(60)
class TurnsTest {
    @ParameterizedTest
    @CsvSource({"8, 128, 1", "8, 256, 1", "8, 512, 2", "2, 4096, 2", "32, 4096, 4"})
    void thereAreAsManyAsProcessorsAndMemoryAllow(int processors, long megabytes, int turns) {
        assertThat(Turns.countFor(processors, megabytes << 20)).isEqualTo(turns);
    }

    @Test
    void oneWaitsForATurnAndOneTooManyIsRefused() throws Exception {
        Turns turns = new Turns(1, 1, Duration.ofHours(1));
        turns.take();
        FutureTask<String> second = new FutureTask<>(turns::take, "served");
        Thread waiting = new Thread(second);
        waiting.start();
        while (waiting.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }

        assertThatThrownBy(turns::take)
                .isInstanceOfSatisfying(
                        Refusal.class, busy -> assertThat(busy.status()).isEqualTo(503));
        turns.giveBack();
        assertThat(second.get()).isEqualTo("served");
    }
}
