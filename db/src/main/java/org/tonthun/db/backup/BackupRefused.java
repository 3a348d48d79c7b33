package org.tonthun.db.backup;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;

/** A backup was not restored, and nothing was changed. */
public final class BackupRefused extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    BackupRefused(Text reason, @Nullable Throwable cause) {
        super(reason.toString(), cause);
        this.reason = reason;
    }

    public Text reason() {
        return Text.of("restore.refused", reason);
    }
}
