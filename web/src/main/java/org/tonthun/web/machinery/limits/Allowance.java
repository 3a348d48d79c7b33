package org.tonthun.web.machinery.limits;

import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.text.Text;

/**
 * Follows one request's work, whatever its route. Once it proves heavy it needs a turn, and it is stopped when its time is
 * up or the memory is nearly gone.
 */
@RequestScoped
public class Allowance {
    private static final long STEPS_BETWEEN_LOOKS = 500;
    private static final long SECONDS_TO_EXPLAIN = 1;

    private final HttpServerResponse reply;
    private final Turns turns;
    private final WorkClock clock;
    private final Heap heap;
    private final long seconds;
    private long steps;
    private long nextLook = STEPS_BETWEEN_LOOKS;
    private long deadline;
    private @Nullable RuntimeException stopped;
    private boolean hasTurn;
    private boolean ended;

    Allowance(
            RoutingContext routing,
            Turns turns,
            WorkClock clock,
            Heap heap,
            @ConfigProperty(name = "tonthun.work-seconds", defaultValue = "8") long seconds) {
        this.reply = routing.response();
        this.turns = turns;
        this.clock = clock;
        this.heap = heap;
        this.seconds = seconds;
    }

    void begin() {
        allow(seconds);
        Effort.watch(this::spend);
    }

    /** After {@link TooMuchWork}, allows a little more, for showing the form that asked for it. */
    public void resumeToExplain() {
        allow(SECONDS_TO_EXPLAIN);
    }

    @PreDestroy
    synchronized void end() {
        ended = true;
        if (hasTurn) {
            hasTurn = false;
            turns.giveBack();
        }
    }

    private void allow(long more) {
        stopped = null;
        deadline = clock.nanos() + TimeUnit.SECONDS.toNanos(more);
    }

    private void spend(long more) {
        // Again at every step, for a caller that catches it and carries on.
        if (stopped != null) {
            throw stopped;
        }
        steps += more;
        if (steps >= nextLook) {
            nextLook = steps + STEPS_BETWEEN_LOOKS;
            try {
                look();
            } catch (RuntimeException refusal) {
                stopped = refusal;
                throw refusal;
            }
        }
    }

    private void look() {
        if (steps >= Effort.HEAVY) {
            keepTurn();
            if (heap.isNearlyFull()) {
                throw new TooMuchWork(Text.of("error.memory"));
            }
        }
        if (clock.nanos() > deadline) {
            throw new TooMuchWork(Text.of("error.tooMuchWork", Text.count(seconds)));
        }
    }

    /** A page abandons its last request at each keystroke, and that one must not hold up the next. */
    private synchronized void keepTurn() {
        if (ended || reply.closed()) {
            throw Turns.busy();
        }
        if (!hasTurn) {
            turns.take();
            hasTurn = true;
        }
    }
}
