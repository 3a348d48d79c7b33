package org.tonthun.db.accounts;

import java.time.Duration;

/** What a secret opens, and how long it lasts: at most, and unused. */
public enum CredentialKind {
    SESSION(Duration.ofHours(12), Duration.ofHours(2)),
    API_TOKEN(Duration.ofDays(365), Duration.ofDays(365)),
    SET_UP_LINK(Duration.ofDays(7), Duration.ofDays(7));

    final Duration lifetime;
    final Duration idleLimit;

    CredentialKind(Duration lifetime, Duration idleLimit) {
        this.lifetime = lifetime;
        this.idleLimit = idleLimit;
    }
}
