package org.tonthun.app.launch;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.background.Chore;
import org.tonthun.web.machinery.scan.ScanDesk;

/** Looks every second for a PDF or a picture that is waiting to be read. */
@ApplicationScoped
class ScanSchedule {

    private final ScanDesk desk;
    private @Nullable Chore chore;

    ScanSchedule(ScanDesk desk) {
        this.desk = desk;
    }

    void start(@Observes StartupEvent start) {
        if (System.getProperty(Commands.RUNNING) == null) {
            chore = Chore.start("scan-reading", Duration.ofSeconds(1), Duration.ofSeconds(1), desk::readWaiting);
        }
    }

    void stop(@Observes ShutdownEvent stop) throws InterruptedException {
        if (chore != null) {
            chore.close();
            desk.close();
        }
    }
}
