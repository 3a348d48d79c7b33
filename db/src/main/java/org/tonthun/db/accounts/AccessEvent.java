package org.tonthun.db.accounts;

import java.time.Instant;

/**
 * A sign-in or a change of access.
 *
 * @param actor who did it; empty before sign-in and for the console
 * @param subject the user whom it concerns
 */
public record AccessEvent(Instant at, Happening kind, String actor, String subject, String detail, String address) {

    public enum Happening {
        SIGNED_IN,
        SIGN_IN_FAILED,
        SIGNED_OUT,
        TOKEN_ISSUED,
        TOKEN_REVOKED,
        PASSWORD_SET,
        USER_CREATED,
        USER_DISABLED,
        USER_ENABLED,
        ADMINISTRATOR_MADE,
        ADMINISTRATOR_UNMADE,
        MADE_VIEWER,
        MADE_STAFF,
        MADE_MANAGER,
        ROLE_REMOVED,
        BACKUP_DOWNLOADED
    }
}
