package org.tonthun.db.accounts;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sign-in, a change of access, a refusal or an export.
 *
 * @param actor who did it; empty before sign-in and for the console
 * @param subject the user whom it concerns
 */
public record AccessEvent(Instant at, Happening kind, String actor, String subject, String detail, String address) {

    /** For a restore, when its backup was made. The detail holds that in UTC, which is for no reader. */
    public @Nullable Instant backupMadeAt() {
        try {
            return kind == Happening.BACKUP_RESTORED ? Instant.parse(detail) : null;
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    /** What the log can be narrowed to. */
    public enum Topic {
        EVERYTHING,
        SIGN_INS,
        REFUSALS,
        EXPORTS,
        CHANGES;

        List<Happening> kinds() {
            return Arrays.stream(Happening.values())
                    .filter(kind -> this == EVERYTHING || kind.topic == this)
                    .toList();
        }
    }

    public enum Happening {
        SIGNED_IN(Topic.SIGN_INS),
        SIGNED_OUT(Topic.SIGN_INS),
        SIGN_INS_ENDED(Topic.SIGN_INS),
        RECOVERY_CODE_USED(Topic.SIGN_INS),
        TOKEN_ISSUED(Topic.SIGN_INS),
        TOKEN_REVOKED(Topic.SIGN_INS),
        SIGN_IN_FAILED(Topic.REFUSALS),
        CODE_FAILED(Topic.REFUSALS),
        ACCESS_REFUSED(Topic.REFUSALS),
        EXPORTED(Topic.EXPORTS),
        BACKUP_DOWNLOADED(Topic.EXPORTS),
        BACKUP_PASSPHRASE_SET(Topic.CHANGES),
        BACKUP_PASSPHRASE_REMOVED(Topic.CHANGES),
        BACKUP_RESTORED(Topic.CHANGES),
        PASSWORD_SET(Topic.CHANGES),
        SECOND_FACTOR_ON(Topic.CHANGES),
        SECOND_FACTOR_OFF(Topic.CHANGES),
        RECOVERY_CODES_MADE(Topic.CHANGES),
        SECOND_FACTOR_OPTIONAL(Topic.CHANGES),
        SECOND_FACTOR_FOR_ADMINISTRATORS(Topic.CHANGES),
        SECOND_FACTOR_FOR_EVERYONE(Topic.CHANGES),
        USER_CREATED(Topic.CHANGES),
        USER_DISABLED(Topic.CHANGES),
        USER_ENABLED(Topic.CHANGES),
        ADMINISTRATOR_MADE(Topic.CHANGES),
        ADMINISTRATOR_UNMADE(Topic.CHANGES),
        MADE_VIEWER(Topic.CHANGES),
        MADE_STAFF(Topic.CHANGES),
        MADE_MANAGER(Topic.CHANGES),
        ROLE_REMOVED(Topic.CHANGES),
        ORGANISATION_DELETED(Topic.CHANGES);

        private final Topic topic;

        Happening(Topic topic) {
            this.topic = topic;
        }

        boolean isRefusal() {
            return topic == Topic.REFUSALS;
        }
    }
}
