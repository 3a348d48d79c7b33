package org.tonthun.db.accounts;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.tonthun.db.accounts.AccessEvent.Happening;

/** The log of {@link AccessEvent}s, and the throttles that read it. */
@ApplicationScoped
@Transactional
public class AccessLog {
    public static final Duration THROTTLE_WINDOW = Duration.ofMinutes(15);

    /** One address can't lock a user out everywhere; that takes many more failures. */
    private static final int MOST_FOR_NAME_AND_ADDRESS = 10;

    private static final int MOST_FOR_NAME = 50;
    private static final int MOST_FOR_ADDRESS = 100;

    /** Only someone who knows the password can use these up, so they count from all addresses together. */
    private static final int MOST_WRONG_CODES = 10;

    /** So that nobody can fill the disk by being refused. */
    private static final int MOST_REFUSALS_LOGGED = 100;

    private static final Duration REFUSALS_KEPT = Duration.ofDays(90);
    private static final String MATCHING =
            "kind in ?1 and locate(?2, lower(concat(actor, ' ', subject, ' ', detail, ' ', address))) > 0";

    private final Rows rows;

    @ApplicationScoped
    static class Rows implements PanacheRepository<AccessEventRow> {}

    AccessLog(Rows rows) {
        this.rows = rows;
    }

    public void add(Happening kind, String actor, String subject, String detail, String address) {
        if (kind == Happening.ACCESS_REFUSED && recent(kind, subject) >= MOST_REFUSALS_LOGGED) {
            return;
        }
        AccessEventRow row = new AccessEventRow();
        row.happenedAt = Instant.now();
        row.kind = kind;
        row.actor = actor;
        row.subject = subject;
        row.detail = detail;
        row.address = address;
        rows.persist(row);
        if (kind.isRefusal()) {
            rows.delete("kind = ?1 and happenedAt < ?2", kind, row.happenedAt.minus(REFUSALS_KEPT));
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

    public boolean areCodesThrottled(String name) {
        return recent(Happening.CODE_FAILED, name) >= MOST_WRONG_CODES;
    }

    public int count(AccessEvent.Topic topic, String words) {
        return Math.toIntExact(rows.count(MATCHING, topic.kinds(), words.toLowerCase(Locale.ROOT)));
    }

    /** Latest first, of those whose names, detail or address hold the words. */
    public List<AccessEvent> find(AccessEvent.Topic topic, String words, int first, int count) {
        return rows
                .find(MATCHING + " order by id desc", topic.kinds(), words.toLowerCase(Locale.ROOT))
                .range(first, first + count - 1)
                .list()
                .stream()
                .map(row -> new AccessEvent(row.happenedAt, row.kind, row.actor, row.subject, row.detail, row.address))
                .toList();
    }

    private long recent(Happening kind, String subject) {
        return rows.count(
                "kind = ?1 and subject = ?2 and happenedAt > ?3",
                kind,
                subject,
                Instant.now().minus(THROTTLE_WINDOW));
    }
}
