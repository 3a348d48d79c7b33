package org.tonthun.db.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** The one row that a migration makes. */
@Entity
@Table(name = "installation")
class InstallationRow {
    static final int ID = 1;

    @Id
    Integer id;

    String secret;

    @Enumerated(EnumType.STRING)
    SecondFactorRule secondFactorRule;

    @Nullable
    String backupKey;
}
