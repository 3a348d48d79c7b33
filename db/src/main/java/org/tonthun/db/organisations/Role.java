package org.tonthun.db.organisations;

/** What a user is in one organisation. */
public enum Role {
    VIEWER,
    STAFF,
    MANAGER
}
