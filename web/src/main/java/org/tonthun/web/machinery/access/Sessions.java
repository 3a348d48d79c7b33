package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import java.util.Optional;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.AccessLog;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.CredentialKind;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.domain.text.Text;

/** Checks passwords, and starts and ends sessions. */
@ApplicationScoped
public class Sessions {
    /** Compared when a name is unknown, so that the answer takes as long as for a wrong password. */
    private final String decoyHash = Passwords.hash(Credentials.newSecret());

    private final Visitor visitor;
    private final Accounts accounts;
    private final Credentials credentials;
    private final AccessLog log;
    private final Audit audit;

    Sessions(Visitor visitor, Accounts accounts, Credentials credentials, AccessLog log, Audit audit) {
        this.audit = audit;
        this.log = log;
        this.visitor = visitor;
        this.accounts = accounts;
        this.credentials = credentials;
    }

    /** Known and unknown names get the same answers, as slowly, and are throttled alike. */
    public Optional<Account> verify(String username, String password) {
        Optional<Accounts.Login> login = accounts.login(username);
        // What was typed for an unknown name may be a password, so only a short hash of it is logged.
        String name = login.map(known -> known.account().username())
                .orElse("?" + (username.strip().toLowerCase(Locale.ROOT).hashCode() & 0xffffff));
        requireUnthrottled(name);
        boolean matches = Passwords.matches(
                password, login.map(Accounts.Login::passwordHash).orElse(decoyHash));
        // Again, since guesses sent side by side all pass the first check.
        requireUnthrottled(name);
        Optional<Account> account = login.map(Accounts.Login::account).filter(known -> matches && !known.disabled());
        if (account.isEmpty()) {
            audit.log(Happening.SIGN_IN_FAILED, name);
        }
        return account;
    }

    /** Returns the token, which can't be had again. */
    public String issueToken(Account account, String name) {
        audit.log(Happening.TOKEN_ISSUED, account.username(), name);
        return credentials.issue(CredentialKind.API_TOKEN, account.id(), name);
    }

    /** Always with a new secret, so that one planted before sign-in is worth nothing. */
    public void start(Account account) {
        revokeCurrent();
        visitor.startSession(credentials.issue(CredentialKind.SESSION, account.id(), ""));
        audit.log(Happening.SIGNED_IN, account.username());
    }

    public void end() {
        audit.log(Happening.SIGNED_OUT, visitor.username());
        revokeCurrent();
        visitor.startSession(Credentials.newSecret());
    }

    private void revokeCurrent() {
        String session = visitor.session();
        if (session != null && visitor.signedIn()) {
            credentials.revoke(session);
        }
    }

    private void requireUnthrottled(String name) {
        if (log.isThrottled(name, visitor.address())) {
            throw new Refusal(429, Text.of("error.throttled", Text.count(AccessLog.THROTTLE_WINDOW.toMinutes())));
        }
    }
}
