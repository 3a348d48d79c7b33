package org.tonthun.db.accounts;

import java.time.Duration;
import java.time.Instant;

/** What a secret opens, and how long it lasts: at most, and unused. */
public enum CredentialKind {
    SESSION(Duration.ofHours(12), Duration.ofHours(2)),
    /** Between a right password and the second factor. It opens only the page that asks for the code. */
    HALF_SIGN_IN(Duration.ofMinutes(5), Duration.ofMinutes(5)),
    API_TOKEN(Duration.ofDays(365), Duration.ofDays(365)),
    /** Stands in for the second factor, once. */
    RECOVERY_CODE(Duration.ofDays(36_500), Duration.ofDays(36_500)),
    SET_UP_LINK(Duration.ofDays(7), Duration.ofDays(7));

    final Duration lifetime;
    final Duration idleLimit;

    CredentialKind(Duration lifetime, Duration idleLimit) {
        this.lifetime = lifetime;
        this.idleLimit = idleLimit;
    }

    boolean hasLapsed(Instant createdAt, Instant usedAt, Instant now) {
        return createdAt.plus(lifetime).isBefore(now) || usedAt.plus(idleLimit).isBefore(now);
    }
}
