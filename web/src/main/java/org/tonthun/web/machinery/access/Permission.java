package org.tonthun.web.machinery.access;

import org.tonthun.db.organisations.Role;

/** What each role may do in its organisation. */
public enum Permission {
    /** See everything, and try what-ifs without saving them. */
    READ,
    /** Enter, upload, change and delete. */
    EDIT,
    /** Approve and reopen a year, and set policy. */
    APPROVE;

    public boolean isGrantedTo(Role role) {
        return switch (role) {
            case VIEWER -> this == READ;
            case STAFF -> this != APPROVE;
            case MANAGER -> true;
        };
    }
}
