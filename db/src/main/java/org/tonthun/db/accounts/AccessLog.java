package org.tonthun.db.accounts;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.tonthun.db.accounts.AccessEvent.Happening;

/** The log of sign-ins and changes of access, and the throttle that reads it. */
@ApplicationScoped
@Transactional
public class AccessLog {
    public static final Duration THROTTLE_WINDOW = Duration.ofMinutes(15);

    /** One address can't lock a user out everywhere; that takes many more failures. */
    private static final int MOST_FOR_NAME_AND_ADDRESS = 10;

    private static final int MOST_FOR_NAME = 50;
    private static final int MOST_FOR_ADDRESS = 100;
    private static final Duration FAILURES_KEPT = Duration.ofDays(90);

    private final Rows rows;

    @ApplicationScoped
    static class Rows implements PanacheRepository<AccessEventRow> {}

    AccessLog(Rows rows) {
        this.rows = rows;
    }

    public void add(Happening kind, String actor, String subject, String detail, String address) {
        AccessEventRow row = new AccessEventRow();
        row.happenedAt = Instant.now();
        row.kind = kind;
        row.actor = actor;
        row.subject = subject;
        row.detail = detail;
        row.address = address;
        rows.persist(row);
        if (kind == Happening.SIGN_IN_FAILED) {
            rows.delete("kind = ?1 and happenedAt < ?2", kind, row.happenedAt.minus(FAILURES_KEPT));
        }
    }

    /** Failures from before a user's password was last set don't count against them. */
    public boolean isThrottled(String name, String address) {
        Instant since = Instant.now().minus(THROTTLE_WINDOW);
        Instant reset = rows.find(
                        "kind = ?1 and subject = ?2 and happenedAt > ?3 order by id desc",
                        Happening.PASSWORD_SET,
                        name,
                        since)
                .firstResultOptional()
                .map(row -> row.happenedAt)
                .orElse(since);
        List<AccessEventRow> failures = rows.list(
                "kind = ?1 and happenedAt > ?2 and (subject = ?3 or address = ?4)",
                Happening.SIGN_IN_FAILED,
                since,
                name,
                address);
        List<AccessEventRow> own = failures.stream()
                .filter(row -> row.subject.equals(name) && row.happenedAt.isAfter(reset))
                .toList();
        return own.size() >= MOST_FOR_NAME
                || own.stream().filter(row -> row.address.equals(address)).count() >= MOST_FOR_NAME_AND_ADDRESS
                || failures.stream().filter(row -> row.address.equals(address)).count() >= MOST_FOR_ADDRESS;
    }

    /** Latest first. */
    public List<AccessEvent> latest(int count) {
        return rows.find("order by id desc").range(0, count - 1).list().stream()
                .map(row -> new AccessEvent(row.happenedAt, row.kind, row.actor, row.subject, row.detail, row.address))
                .toList();
    }
}
