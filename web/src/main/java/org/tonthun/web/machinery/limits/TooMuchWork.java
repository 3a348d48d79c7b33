package org.tonthun.web.machinery.limits;

import org.tonthun.domain.text.Text;

/** Stops a request that has used up its time or the memory. It is no {@code InvalidInput}, which an analysis may note and pass over. */
public final class TooMuchWork extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    TooMuchWork(Text reason) {
        super(reason.toString(), null, false, false);
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }
}
