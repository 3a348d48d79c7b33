package org.tonthun.db.history;

/** What was done to a record. */
public enum Change {
    ENTERED,
    UPLOADED,
    EDITED,
    RESTORED,
    RENUMBERED,
    APPROVED,
    REOPENED,
    DELETED,
    UNDELETED
}
