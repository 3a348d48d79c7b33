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

/** Sessions, API tokens and set-up links. Only a secret's hash is stored, so a copy of the database opens nothing. */
@ApplicationScoped
public class Credentials {
    private static final SecureRandom RANDOM = new SecureRandom();
    /** Recording every use would turn each page view into a write. */
    private static final Duration USE_RECORDED_EVERY = Duration.ofMinutes(1);

    private final Rows rows;

    @ApplicationScoped
    static class Rows implements PanacheRepository<CredentialRow> {}

    public record Token(long id, String name, Instant createdAt, Instant usedAt) {}

    record Holder(
            long id,
            Instant createdAt,
            Instant usedAt,
            long accountId,
            String username,
            String fullName,
            boolean administrator) {}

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
    public String issue(CredentialKind kind, @Nullable Long accountId, String name) {
        Instant now = Instant.now();
        rows.delete("kind = ?1 and createdAt < ?2", kind, now.minus(kind.lifetime));
        String secret = newSecret();
        CredentialRow row = new CredentialRow();
        row.kind = kind;
        row.accountId = accountId;
        row.hash = hash(secret);
        row.name = name;
        row.createdAt = now;
        row.usedAt = now;
        rows.persist(row);
        return secret;
    }

    /** Read on every request, so that a revocation holds at once on every instance. */
    public Optional<Account> holder(CredentialKind kind, String secret) {
        Instant now = Instant.now();
        Holder found = rows.getEntityManager()
                .createQuery("""
                        select c.id, c.createdAt, c.usedAt, a.id, a.username, a.fullName, a.administrator
                        from CredentialRow c join AccountRow a on a.id = c.accountId
                        where c.hash = ?1 and c.kind = ?2 and not a.disabled""", Holder.class)
                .setParameter(1, hash(secret))
                .setParameter(2, kind)
                .getSingleResultOrNull();
        if (found == null
                || found.createdAt().plus(kind.lifetime).isBefore(now)
                || found.usedAt().plus(kind.idleLimit).isBefore(now)) {
            return Optional.empty();
        }
        if (found.usedAt().plus(USE_RECORDED_EVERY).isBefore(now)) {
            QuarkusTransaction.requiringNew().run(() -> rows.update("usedAt = ?1 where id = ?2", now, found.id()));
        }
        return Optional.of(
                new Account(found.accountId(), found.username(), found.fullName(), found.administrator(), false));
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

    public List<Token> tokensOf(long accountId) {
        return rows.list("accountId = ?1 and kind = ?2 order by id desc", accountId, CredentialKind.API_TOKEN).stream()
                .map(row -> new Token(row.id, row.name, row.createdAt, row.usedAt))
                .toList();
    }

    @Transactional
    public void revoke(String secret) {
        rows.delete("hash", hash(secret));
    }

    @Transactional
    public boolean revokeToken(long accountId, long id) {
        return rows.delete("accountId = ?1 and id = ?2 and kind = ?3", accountId, id, CredentialKind.API_TOKEN) > 0;
    }

    /** The key that was generated when this database was created. */
    public String installationSecret() {
        return (String) rows.getEntityManager()
                .createNativeQuery("select secret from installation")
                .getSingleResult();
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
