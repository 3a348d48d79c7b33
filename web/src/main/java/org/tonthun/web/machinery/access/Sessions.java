package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.CredentialKind;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.db.accounts.Installation;

/** Starts and ends sessions, and issues tokens, for those whose {@link Proofs} have been checked. */
@ApplicationScoped
public class Sessions {
    private final Visitor visitor;
    private final Credentials credentials;
    private final Installation installation;
    private final Audit audit;

    Sessions(Visitor visitor, Credentials credentials, Installation installation, Audit audit) {
        this.visitor = visitor;
        this.credentials = credentials;
        this.installation = installation;
        this.audit = audit;
    }

    /** Returns the token, which can't be had again. */
    public String issueToken(Account account, String name) {
        Optional<Duty> duty = Duty.of(account, installation.secondFactorRule());
        if (duty.isPresent()) {
            throw duty.get().refusal();
        }
        audit.log(Happening.TOKEN_ISSUED, account.username(), name);
        return credentials.issue(CredentialKind.API_TOKEN, account.id(), name, visitor.address());
    }

    public void start(Account account) {
        renew(CredentialKind.SESSION, account);
        audit.log(Happening.SIGNED_IN, account.username());
    }

    /** Remembers a right password until the code is given. */
    public void awaitCode(Account account) {
        renew(CredentialKind.HALF_SIGN_IN, account);
    }

    public Optional<Account> awaitingCode() {
        return Optional.ofNullable(visitor.session())
                .flatMap(secret -> credentials.holder(CredentialKind.HALF_SIGN_IN, secret))
                .map(Credentials.Holder::account);
    }

    public void end() {
        audit.log(Happening.SIGNED_OUT, visitor.username());
        revokeCurrent();
        visitor.startSession(Credentials.newSecret());
    }

    /** Always with a new secret, so that one planted before sign-in is worth nothing. */
    private void renew(CredentialKind kind, Account account) {
        revokeCurrent();
        visitor.startSession(
                credentials.issue(kind, account.id(), Browsers.named(visitor.header("User-Agent")), visitor.address()));
    }

    private void revokeCurrent() {
        String session = visitor.session();
        if (session != null) {
            credentials.revoke(session);
        }
    }
}
