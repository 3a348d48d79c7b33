package org.tonthun.web.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.CredentialKind;
import org.tonthun.db.accounts.Credentials;

/** Checks passwords, and starts and ends sessions. */
@ApplicationScoped
public class Sessions {
    /** Compared when a name is unknown, so that the answer takes as long as for a wrong password. */
    private final String decoyHash = Passwords.hash(Credentials.newSecret());

    private final Visitor visitor;
    private final Accounts accounts;
    private final Credentials credentials;

    Sessions(Visitor visitor, Accounts accounts, Credentials credentials) {
        this.visitor = visitor;
        this.accounts = accounts;
        this.credentials = credentials;
    }

    public Optional<Account> verify(String username, String password) {
        Optional<Accounts.Login> login = accounts.login(username);
        boolean matches = Passwords.matches(
                password, login.map(Accounts.Login::passwordHash).orElse(decoyHash));
        return login.map(Accounts.Login::account).filter(account -> matches && !account.disabled());
    }

    /** Always with a new secret, so that one planted before sign-in is worth nothing. */
    public void start(Account account) {
        revokeCurrent();
        visitor.startSession(credentials.issue(CredentialKind.SESSION, account.id(), ""));
    }

    public void end() {
        revokeCurrent();
        visitor.startSession(Credentials.newSecret());
    }

    private void revokeCurrent() {
        String session = visitor.session();
        if (session != null && visitor.signedIn()) {
            credentials.revoke(session);
        }
    }
}
