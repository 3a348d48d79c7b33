package org.tonthun.db.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What holds for all users, on every instance. */
@ApplicationScoped
@Transactional
public class Installation {
    private final EntityManager manager;

    Installation(EntityManager manager) {
        this.manager = manager;
    }

    /** The key that was generated when this database was created. */
    public String secret() {
        return row().secret;
    }

    public SecondFactorRule secondFactorRule() {
        return row().secondFactorRule;
    }

    public void setSecondFactorRule(SecondFactorRule rule) {
        row().secondFactorRule = rule;
    }

    public Optional<String> backupKey() {
        return Optional.ofNullable(row().backupKey);
    }

    public void setBackupKey(@Nullable String key) {
        row().backupKey = key;
    }

    /** Checks that span all users must not run side by side, on this instance or another. */
    public void takeTurns() {
        manager.find(InstallationRow.class, InstallationRow.ID, LockModeType.PESSIMISTIC_WRITE);
    }

    private InstallationRow row() {
        return manager.find(InstallationRow.class, InstallationRow.ID);
    }
}
