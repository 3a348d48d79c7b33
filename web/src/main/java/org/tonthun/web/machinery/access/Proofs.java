package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.AccessLog;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.db.accounts.SecondFactors;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;

/** Checks passwords and one-time codes. Wrong ones are logged and throttled. */
@ApplicationScoped
public class Proofs {
    /** Compared when a name is unknown, so that the answer takes as long as for a wrong password. */
    private final String decoyHash = Passwords.own(Credentials.newSecret()).hash();

    private final Visitor visitor;
    private final Accounts accounts;
    private final SecondFactors secondFactors;
    private final AccessLog log;
    private final Audit audit;

    Proofs(Visitor visitor, Accounts accounts, SecondFactors secondFactors, AccessLog log, Audit audit) {
        this.visitor = visitor;
        this.accounts = accounts;
        this.secondFactors = secondFactors;
        this.log = log;
        this.audit = audit;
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

    /** Asks a signed-in user again, in the field {@code currentPassword}. */
    public void confirm(String password) {
        if (verify(visitor.username(), password).isEmpty()) {
            throw InvalidInput.of("currentPassword", Text.of("problem.currentPassword"));
        }
    }

    /** Takes the app's code or a recovery code, and neither twice. */
    @Transactional
    public boolean acceptsCode(Account account, String typed) {
        Optional<String> key = secondFactors.lockKey(account.id());
        if (log.areCodesThrottled(account.username())) {
            throw throttled();
        }
        OptionalLong step = key.map(found -> OneTimeCodes.stepOf(found, typed, Instant.now()))
                .orElseGet(OptionalLong::empty);
        if (step.isPresent() && secondFactors.spendStep(account.id(), step.getAsLong())) {
            return true;
        }
        boolean recovered = secondFactors.spendRecoveryCode(account.id(), OneTimeCodes.asRecoveryCode(typed));
        audit.log(recovered ? Happening.RECOVERY_CODE_USED : Happening.CODE_FAILED, account.username());
        return recovered;
    }

    private void requireUnthrottled(String name) {
        if (log.isThrottled(name, visitor.address())) {
            throw throttled();
        }
    }

    private static Refusal throttled() {
        return new Refusal(429, Text.of("error.throttled", Text.count(AccessLog.THROTTLE_WINDOW.toMinutes())));
    }
}
