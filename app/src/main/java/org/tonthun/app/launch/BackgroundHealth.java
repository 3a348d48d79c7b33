package org.tonthun.app.launch;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.background.Chore;
import org.tonthun.db.disk.DiskSpace;

/** Down once a background thread has ended, which only a restart mends. One that fails and tries again is only named. */
@Liveness
@Readiness
@ApplicationScoped
class BackgroundHealth implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(BackgroundHealth.class);

    private final DiskSpace disks;
    private volatile @Nullable Thread lost;

    BackgroundHealth(DiskSpace disks) {
        this.disks = disks;
    }

    void watchEveryThread(@Observes StartupEvent start) {
        Thread.setDefaultUncaughtExceptionHandler(this::noteDeath);
    }

    /** Such as a library's, when the memory ran out. It is noted first, as logging needs memory too. */
    void noteDeath(Thread thread, Throwable failure) {
        if (failure instanceof VirtualMachineError) {
            lost = thread;
        }
        LOG.error("The thread " + thread.getName() + " has ended", failure);
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder reply = HealthCheckResponse.named("Background tasks");
        Thread dead = lost;
        boolean alive = dead == null;
        if (dead != null) {
            reply.withData(dead.getName(), Chore.State.DEAD.name());
        }
        for (Chore chore : Chore.all()) {
            Chore.State state = chore.state();
            reply.withData(chore.name(), state.name());
            alive &= state != Chore.State.DEAD;
        }
        disks.shortage().ifPresent(shortage -> reply.withData("disk", shortage.isFull() ? "FULL" : "LOW"));
        return reply.status(alive).build();
    }
}
