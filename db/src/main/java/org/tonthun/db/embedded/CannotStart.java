package org.tonthun.db.embedded;

import org.jspecify.annotations.Nullable;

/** A reason not to start, in one line that tells the operator what to do. */
public final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CannotStart(String explanation) {
        this(explanation, null);
    }

    public CannotStart(String explanation, @Nullable Throwable cause) {
        super(explanation.strip().replaceAll("\\s*\\R\\s*", " "), cause);
    }
}
