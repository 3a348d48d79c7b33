package org.tonthun.db.backup;

import io.smallrye.config.Expressions;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.Installation;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** Whether backups are encrypted, and with which key. A passphrase in the settings overrules an administrator's. */
@ApplicationScoped
public class BackupPassphrase {
    private final Installation installation;
    private final Optional<String> setting;
    private @Nullable BackupKey ofSetting;

    public enum Source {
        NONE,
        ADMINISTRATOR,
        SETTING
    }

    BackupPassphrase(Installation installation, Config config) {
        this.installation = installation;
        // It may hold "${", which must not be taken for a reference to another setting.
        this.setting = Expressions.withoutExpansion(
                        () -> config.getOptionalValue("tonthun.backup-passphrase", String.class))
                .filter(given -> !given.isBlank());
    }

    /** Java puts U+FFFD for each byte that the locale can't read, so any Thai words of one length would be the same secret. */
    public static boolean isGarbled(String secret) {
        return secret.indexOf(0xFFFD) >= 0;
    }

    public Source source() {
        if (setting.isPresent()) {
            return Source.SETTING;
        }
        return installation.backupKey().isPresent() ? Source.ADMINISTRATOR : Source.NONE;
    }

    public Optional<String> setting() {
        return setting;
    }

    /** Only the key is stored. Whoever can read it can read the data beside it. */
    public void set(String passphrase) {
        new Checks()
                .that(!isGarbled(passphrase), "", Text.of("passphrase.garbled"))
                .done();
        installation.setBackupKey(BackupKey.from(passphrase).toStore());
    }

    public void remove() {
        installation.setBackupKey(null);
    }

    synchronized Optional<BackupKey> key() {
        if (setting.isEmpty()) {
            return installation.backupKey().map(BackupKey::stored);
        }
        if (ofSetting == null) {
            ofSetting = BackupKey.from(setting.get());
        }
        return Optional.of(ofSetting);
    }
}
