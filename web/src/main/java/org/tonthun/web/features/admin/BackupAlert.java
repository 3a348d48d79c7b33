package org.tonthun.web.features.admin;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;

/** Tells administrators, on every page, that the daily backup is failing. */
@Singleton
@Named("backupAlert")
public class BackupAlert {

    private final Visitor visitor;
    private final DailyBackups daily;

    BackupAlert(Visitor visitor, DailyBackups daily) {
        this.visitor = visitor;
        this.daily = daily;
    }

    public @Nullable Text warning() {
        return daily.trouble()
                .filter(any -> visitor.signedIn() && visitor.account().administrator())
                .map(trouble -> Text.of("backup." + trouble.fault(), Text.literal(trouble.detail())))
                .orElse(null);
    }
}
