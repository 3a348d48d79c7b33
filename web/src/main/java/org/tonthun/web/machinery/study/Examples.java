package org.tonthun.web.machinery.study;

import java.util.List;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.organisations.Organisation;

/** Data to learn with. The packaged application supplies it. */
public interface Examples {

    /** Adds the example organisations, with this user as their manager, and returns the one to open first. */
    long load(Account owner);

    /** The example studies of a kind, if it has any. */
    <T extends Record> List<T> studies(Shelf.Kind<T> kind);

    /** Whether it is there only to fill a league table. */
    boolean isFiller(Organisation example);
}
