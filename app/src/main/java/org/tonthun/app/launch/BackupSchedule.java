package org.tonthun.app.launch;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.LocalDate;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.web.language.Language;

/** Looks often, so that a computer which is off at night still gets its backup each day. */
@ApplicationScoped
class BackupSchedule {
    private final DailyBackups backups;
    private final Accounts accounts;

    BackupSchedule(DailyBackups backups, Accounts accounts) {
        this.backups = backups;
        this.accounts = accounts;
    }

    @Scheduled(every = "10m", delayed = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void ensureTodays() throws IOException {
        if (!accounts.isEmpty()) {
            backups.ensure(LocalDate.now(Language.THAILAND));
        }
    }
}
