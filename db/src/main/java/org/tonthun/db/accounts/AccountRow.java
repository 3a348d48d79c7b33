package org.tonthun.db.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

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

    Account toAccount() {
        return new Account(id, username, fullName, administrator, disabled);
    }
}
