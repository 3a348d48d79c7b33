package org.tonthun.web.machinery.access;

import org.tonthun.domain.text.Text;

/** Ends a request with a status and a reason that its reader can act on. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Text reason;

    public Refusal(int status, Text reason) {
        super(status + " " + reason, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    /** Also for what exists but is not the visitor's, so that its existence isn't revealed. */
    public static Refusal notFound() {
        return new Refusal(404, Text.of("error.notFound"));
    }

    public int status() {
        return status;
    }

    public Text reason() {
        return reason;
    }
}
