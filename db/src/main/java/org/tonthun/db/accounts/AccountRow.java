package org.tonthun.db.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
class AccountRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String username;
    String fullName;
    String passwordHash;
    boolean administrator;
    boolean disabled;
    boolean passwordTemporary;

    @Nullable
    String secondFactorKey;

    long secondFactorStep;

    Account toAccount() {
        return new Account(id, username, fullName, administrator, disabled, passwordTemporary, secondFactorKey != null);
    }
}
