package org.tonthun.db.embedded;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;

/** A reason not to start, which tells the operator what to do. */
public final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public CannotStart(Text reason) {
        this(reason, null);
    }

    public CannotStart(Text reason, @Nullable Throwable cause) {
        super(reason.toString(), cause);
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }
}
