package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.AccessLog;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Role;

/** Logs what the visitor did to someone's access. */
@ApplicationScoped
public class Audit {
    private final Visitor visitor;
    private final AccessLog log;

    Audit(Visitor visitor, AccessLog log) {
        this.visitor = visitor;
        this.log = log;
    }

    public void log(Happening kind, String username) {
        log(kind, username, "");
    }

    public void log(Happening kind, String username, String detail) {
        log.add(kind, visitor.signedIn() ? visitor.username() : "", username, detail, visitor.address());
    }

    /** Given no role, that it was taken away. */
    public void role(String username, Organisation organisation, @Nullable Role role) {
        Happening kind = role == null
                ? Happening.ROLE_REMOVED
                : switch (role) {
                    case VIEWER -> Happening.MADE_VIEWER;
                    case STAFF -> Happening.MADE_STAFF;
                    case MANAGER -> Happening.MADE_MANAGER;
                };
        log(kind, username, organisation.name());
    }
}
