package org.tonthun.db.accounts;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.disk.DiskSpace;

/** Sessions, API tokens, recovery codes and set-up links. Only a secret's hash is stored, so a copy of the database opens nothing. */
@ApplicationScoped
public class Credentials {
    private static final SecureRandom RANDOM = new SecureRandom();
    /** Recording every use would turn each page view into a write. */
    private static final Duration USE_RECORDED_EVERY = Duration.ofMinutes(1);

    private final Rows rows;

    @ApplicationScoped
    static class Rows implements PanacheRepository<CredentialRow> {}

    /** A session is named for its browser, and a token by its owner. */
    public record Issued(
            long id, CredentialKind kind, String name, String address, Instant createdAt, Instant usedAt) {}

    /** Whose a secret is, and under which rule. */
    public record Holder(Account account, long credential, Instant since, SecondFactorRule rule) {}

    record Found(
            long id,
            Instant createdAt,
            Instant usedAt,
            long accountId,
            String username,
            String fullName,
            boolean administrator,
            boolean passwordTemporary,
            boolean hasSecondFactor,
            SecondFactorRule rule) {}

    Credentials(Rows rows) {
        this.rows = rows;
    }

    public static String newSecret() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** Returns the secret, which can't be had again. */
    @Transactional
    public String issue(CredentialKind kind, @Nullable Long accountId, String name, String address) {
        rows.delete("kind = ?1 and createdAt < ?2", kind, Instant.now().minus(kind.lifetime));
        String secret = newSecret();
        keep(kind, accountId, secret, name, address);
        return secret;
    }

    /** Read on every request, so that a revocation holds at once on every instance. */
    public Optional<Holder> holder(CredentialKind kind, String secret) {
        Instant now = Instant.now();
        Found found = rows.getEntityManager()
                .createQuery("""
                        select c.id, c.createdAt, c.usedAt, a.id, a.username, a.fullName, a.administrator,
                            a.passwordTemporary, a.secondFactorKey is not null, (select secondFactorRule from InstallationRow)
                        from CredentialRow c join AccountRow a on a.id = c.accountId
                        where c.hash = ?1 and c.kind = ?2 and not a.disabled""", Found.class)
                .setParameter(1, hash(secret))
                .setParameter(2, kind)
                .getSingleResultOrNull();
        if (found == null || kind.hasLapsed(found.createdAt(), found.usedAt(), now)) {
            return Optional.empty();
        }
        if (found.usedAt().plus(USE_RECORDED_EVERY).isBefore(now)) {
            recordUse(found.id(), now);
        }
        Account account = new Account(
                found.accountId(),
                found.username(),
                found.fullName(),
                found.administrator(),
                false,
                found.passwordTemporary(),
                found.hasSecondFactor());
        return Optional.of(new Holder(account, found.id(), found.createdAt(), found.rule()));
    }

    /** Pages can still be read while the disk is full. */
    private void recordUse(long credential, Instant now) {
        try {
            QuarkusTransaction.requiringNew().run(() -> rows.update("usedAt = ?1 where id = ?2", now, credential));
        } catch (RuntimeException failure) {
            if (!DiskSpace.ranOutIn(failure)) {
                throw failure;
            }
        }
    }

    public boolean isSetUpLink(String secret) {
        CredentialKind kind = CredentialKind.SET_UP_LINK;
        return rows.count(
                        "hash = ?1 and kind = ?2 and createdAt > ?3",
                        hash(secret),
                        kind,
                        Instant.now().minus(kind.lifetime))
                > 0;
    }

    /** Those that still work, latest first. */
    public List<Issued> of(long accountId, CredentialKind... kinds) {
        Instant now = Instant.now();
        return rows.list("accountId = ?1 and kind in ?2 order by id desc", accountId, List.of(kinds)).stream()
                .filter(row -> !row.kind.hasLapsed(row.createdAt, row.usedAt, now))
                .map(row -> new Issued(row.id, row.kind, row.name, row.address, row.createdAt, row.usedAt))
                .toList();
    }

    @Transactional
    public void revoke(String secret) {
        rows.delete("hash", hash(secret));
    }

    @Transactional
    public boolean revoke(long accountId, CredentialKind kind, long id) {
        return rows.delete("accountId = ?1 and id = ?2 and kind = ?3", accountId, id, kind) > 0;
    }

    @Transactional
    public void endOtherSessions(long accountId, long kept) {
        rows.delete(
                "accountId = ?1 and id <> ?2 and kind in ?3",
                accountId,
                kept,
                List.of(CredentialKind.SESSION, CredentialKind.HALF_SIGN_IN));
    }

    /** Recovery codes stay, as they belong to the second factor. */
    void endAllOf(long accountId) {
        rows.delete("accountId = ?1 and kind <> ?2", accountId, CredentialKind.RECOVERY_CODE);
    }

    void replaceRecoveryCodes(long accountId, List<String> codes) {
        rows.delete("accountId = ?1 and kind = ?2", accountId, CredentialKind.RECOVERY_CODE);
        codes.forEach(code -> keep(CredentialKind.RECOVERY_CODE, accountId, code, "", ""));
    }

    boolean spendRecoveryCode(long accountId, String code) {
        return rows.delete(
                        "accountId = ?1 and kind = ?2 and hash = ?3",
                        accountId,
                        CredentialKind.RECOVERY_CODE,
                        hash(code))
                > 0;
    }

    private void keep(CredentialKind kind, @Nullable Long accountId, String secret, String name, String address) {
        CredentialRow row = new CredentialRow();
        row.kind = kind;
        row.accountId = accountId;
        row.hash = hash(secret);
        row.name = name;
        row.address = address;
        row.createdAt = Instant.now();
        row.usedAt = row.createdAt;
        rows.persist(row);
    }

    private static String hash(String secret) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
