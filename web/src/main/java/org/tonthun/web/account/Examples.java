package org.tonthun.web.account;

import org.tonthun.db.accounts.Account;

/** Data to learn with. The packaged application supplies it. */
public interface Examples {

    /** Adds the example organisations, with this user as their manager. */
    void load(Account owner);
}
