package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.RequestScoped;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.AccessLog;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Role;

/** Logs what the visitor did to someone's access, took away, or was refused. */
@RequestScoped
public class Audit {
    private static final int LONGEST_PATH = 200;

    private final Visitor visitor;
    private final AccessLog log;
    private boolean logged;

    Audit(Visitor visitor, AccessLog log) {
        this.visitor = visitor;
        this.log = log;
    }

    public void log(Happening kind, String username) {
        log(kind, username, "");
    }

    public void log(Happening kind, String username, String detail) {
        logged = true;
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

    /** Returns the refusal, to be thrown. */
    Refusal refused(Refusal refusal) {
        log(Happening.ACCESS_REFUSED, visitor.signedIn() ? visitor.username() : "", visitor.method() + " " + path());
        return refusal;
    }

    /** Unless the route has logged it in words of its own. */
    void exported(String contentDisposition) {
        if (!logged) {
            String name = contentDisposition.substring(contentDisposition.lastIndexOf('\'') + 1);
            log(
                    Happening.EXPORTED,
                    visitor.username(),
                    URLDecoder.decode(name, StandardCharsets.UTF_8) + " · " + path());
        }
    }

    private String path() {
        String path = visitor.path().replaceAll("\\p{Cntrl}", "");
        return path.substring(0, Math.min(LONGEST_PATH, path.length()));
    }
}
