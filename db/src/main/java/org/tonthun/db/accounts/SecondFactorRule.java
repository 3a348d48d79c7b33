package org.tonthun.db.accounts;

/** Who must have a second factor. */
public enum SecondFactorRule {
    OPTIONAL,
    ADMINISTRATORS,
    EVERYONE;

    public boolean binds(Account account) {
        return this == EVERYONE || (this == ADMINISTRATORS && account.administrator());
    }
}
