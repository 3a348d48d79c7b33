package org.tonthun.web.machinery.access;

import java.util.Optional;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.SecondFactorRule;
import org.tonthun.domain.text.Text;

/** What a user must do before any other page opens, or a new token is issued. Tokens that they already have go on working. */
public enum Duty {
    CHANGE_PASSWORD("/account/password"),
    ADD_SECOND_FACTOR("/account/second-factor");

    public final String address;

    Duty(String address) {
        this.address = address;
    }

    static Optional<Duty> of(Account account, SecondFactorRule rule) {
        if (account.passwordTemporary()) {
            return Optional.of(CHANGE_PASSWORD);
        }
        return rule.binds(account) && !account.hasSecondFactor() ? Optional.of(ADD_SECOND_FACTOR) : Optional.empty();
    }

    Refusal refusal() {
        return new Refusal(403, Text.of(this));
    }
}
