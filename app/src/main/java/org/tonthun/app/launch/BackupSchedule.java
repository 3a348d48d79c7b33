package org.tonthun.app.launch;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.background.Chore;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.language.Terminal;

/** Looks often, so that a computer which is off at night still gets its backup each day. */
@ApplicationScoped
class BackupSchedule {
    private final DailyBackups backups;
    private final Accounts accounts;
    private @Nullable Chore chore;

    BackupSchedule(DailyBackups backups, Accounts accounts) {
        this.backups = backups;
        this.accounts = accounts;
    }

    void start(@Observes StartupEvent start) {
        if (System.getProperty(Commands.RUNNING) == null) {
            chore = Chore.start("daily-backup", Duration.ofSeconds(15), Duration.ofMinutes(10), this::ensureTodays);
        }
    }

    void offerRestore(@Observes Serving.Ready ready) {
        Chore.once(
                "backup-offer",
                () -> backups.leftByAnother()
                        .ifPresent(found -> Terminal.say(Text.of(
                                "console.backupFound", Text.literal(found.file().toString())))));
    }

    void stop(@Observes ShutdownEvent stop) {
        if (chore != null) {
            chore.close();
        }
    }

    @ActivateRequestContext
    void ensureTodays() throws IOException {
        if (!accounts.isEmpty()) {
            backups.ensure(LocalDate.now(Language.THAILAND));
        }
    }
}
