package org.tonthun.db.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Each user's authenticator key and recovery codes. */
@ApplicationScoped
@Transactional
public class SecondFactors {
    private final Accounts.Rows rows;
    private final Credentials credentials;

    SecondFactors(Accounts.Rows rows, Credentials credentials) {
        this.rows = rows;
        this.credentials = credentials;
    }

    /** The step is that of the code which proved the key. */
    public void turnOn(long account, String key, long step, List<String> recoveryCodes) {
        rows.update("secondFactorKey = ?1, secondFactorStep = ?2 where id = ?3", key, step, account);
        replaceRecoveryCodes(account, recoveryCodes);
    }

    public void turnOff(long account) {
        rows.update("secondFactorKey = null where id = ?1", account);
        replaceRecoveryCodes(account, List.of());
    }

    public void replaceRecoveryCodes(long account, List<String> codes) {
        credentials.replaceRecoveryCodes(account, codes);
    }

    /** Holds the account until the caller's transaction ends, so that guesses are counted one by one. */
    public Optional<String> lockKey(long account) {
        return rows.findByIdOptional(account, LockModeType.PESSIMISTIC_WRITE).map(row -> row.secondFactorKey);
    }

    /** False if a code of this step, or of a later one, has been taken. */
    public boolean spendStep(long account, long step) {
        return rows.update("secondFactorStep = ?1 where id = ?2 and secondFactorStep < ?1", step, account) > 0;
    }

    public boolean spendRecoveryCode(long account, String code) {
        return credentials.spendRecoveryCode(account, code);
    }
}
