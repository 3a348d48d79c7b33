package org.tonthun.app.launch;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.background.Chore;
import org.tonthun.web.features.upload.UploadDesk;
import org.tonthun.web.machinery.scan.Decoders;

/** Keeps the queue of uploads moving. */
@ApplicationScoped
class UploadSchedule {
    private final UploadDesk desk;
    private final Decoders decoders;
    private @Nullable Chore chore;

    UploadSchedule(UploadDesk desk, Decoders decoders) {
        this.desk = desk;
        this.decoders = decoders;
    }

    void start(@Observes StartupEvent start) {
        if (System.getProperty(Commands.RUNNING) == null) {
            // Health checks have been released under this name.
            chore = Chore.start("scan-reading", Duration.ZERO, Duration.ZERO, desk::readWaiting);
        }
    }

    void stop(@Observes ShutdownEvent stop) throws InterruptedException {
        if (chore != null) {
            chore.close();
            decoders.close();
        }
    }
}
