package org.tonthun.db.backup;

import org.jspecify.annotations.Nullable;

/** A backup was not restored, and nothing was changed. The message is for the console. */
public final class BackupRefused extends Exception {
    private static final long serialVersionUID = 1L;

    BackupRefused(String reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
