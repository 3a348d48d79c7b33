package org.tonthun.db.loans;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.loans.internal.BookSums;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.loans.internal.LoanStatus;
import org.tonthun.domain.loans.internal.RegisterFacts;
import org.tonthun.domain.loans.internal.Repayment;
import org.tonthun.domain.statement.CalendarMonth;

/** Groups and sums one book's contracts. What the groups mean is for the domain to say. */
final class BookSumming {
    private static final int MOST_UNITS = 100;
    private static final int LARGEST = 20;

    private final Connection connection;
    private final long book;
    private final RegisterFacts facts;
    private final LoanBookStore.Ground ground;

    BookSumming(Connection connection, long book, RegisterFacts facts, LoanBookStore.Ground ground) {
        this.connection = connection;
        this.book = book;
        this.facts = facts;
        this.ground = ground;
    }

    /** A new book has no statistics, so the planner would take it for a few rows. */
    static void plan(Connection connection) throws SQLException {
        Sql.run(
                connection,
                "set local enable_nestloop = off; set local enable_mergejoin = off; set local enable_sort = off; set local jit = off; set local work_mem = '128MB'");
    }

    /** The earlier book is that of the month before, or null. */
    BookSums sum(LoanBookStore.@Nullable Stored earlier) throws SQLException {
        plan(connection);
        LoanRules.Classing rules =
                ground.rules().in(CalendarMonth.parse(facts.month()).orElseThrow());
        Sql.run(connection, """
                create temp table borrower on commit drop as
                select member, width_bucket(max(days), %s) * %d + bit_or(marks) as standing, sum(balance) as balance,
                    coalesce(max(shares), 0) as shares, coalesce(sum(collateral), 0) as collateral
                from loan_contract where book_id = %d group by member""".formatted(firstDaysAfter(rules.days()), LoanStatus.MARKS, book));
        Sql.change(connection, "delete from loan_borrower where book_id = ?", book);
        Sql.change(
                connection,
                "insert into loan_borrower select ?, member, standing from borrower where standing > 0",
                book);
        int factor = !facts.hasShares() || ground.statement() == null
                ? 1
                : Sql.list(
                                connection,
                                row -> BookSums.sharesFactor(
                                        row.getBigDecimal(1), row.getBigDecimal(2), ground.statement()),
                                "select sum(shares), sum(balance) from borrower")
                        .get(0);
        boolean follows =
                earlier != null && earlier.hasContracts() && earlier.facts().arrears() != RegisterFacts.Arrears.UNKNOWN;
        List<BookSums.Borrowers> borrowers = Sql.list(
                connection,
                row -> new BookSums.Borrowers(
                        row.getInt(1),
                        row.getInt(2),
                        row.getLong(3),
                        row.getBigDecimal(4),
                        row.getBigDecimal(5),
                        row.getBigDecimal(6)),
                """
                select b.standing, coalesce(e.standing, 0), count(*), sum(balance), sum(greatest(balance - shares * ?, 0)), sum(greatest(balance - shares * ? - collateral * ?, 0))
                from borrower b left join loan_borrower e on e.book_id = ? and e.member = b.member group by 1, 2""",
                factor,
                factor,
                rules.collateralPercent().movePointLeft(2),
                follows ? requireNonNull(earlier).id() : 0L);
        List<BookSums.Borrower> largest = Sql.list(
                connection,
                row -> new BookSums.Borrower(
                        row.getString(1), row.getInt(2), row.getBigDecimal(3), row.getBigDecimal(4)),
                "select member, standing, balance, shares * ? from borrower order by balance desc, member limit "
                        + LARGEST,
                factor);
        Map<List<Integer>, BookSums.Slice> products = new HashMap<>();
        Map<List<Integer>, BookSums.Slice> units = new HashMap<>();
        Map<List<Integer>, BookSums.Slice> ages = new HashMap<>();
        Sql.each(
                connection,
                row -> {
                    BookSums.Slice slice = withTerms(new BookSums.Slice(
                            row.getInt(1),
                            row.getInt(3),
                            row.getLong(6),
                            row.getBigDecimal(7),
                            row.getBigDecimal(8),
                            row.getBigDecimal(9),
                            row.getBigDecimal(10),
                            row.getBigDecimal(11),
                            row.getBigDecimal(12)));
                    add(units, slice.as(row.getInt(2), slice.standing()));
                    add(ages, slice.as(row.getInt(4), row.getInt(5)));
                    return add(products, slice);
                },
                """
                select product, unit, coalesce(standing, 0), width_bucket(days, %s), marks, count(*), sum(balance),
                    coalesce(sum(balance) filter (where rate is null), 0), coalesce(sum(balance * rate), 0),
                    coalesce(sum(balance) filter (where due_in_a_year is null), 0), coalesce(sum(due_in_a_year), 0), coalesce(sum(balance) filter (where instalment is null), 0)
                from loan_contract c left join loan_borrower b on b.book_id = ? and b.member = c.member where c.book_id = ? group by 1, 2, 3, 4, 5""".formatted(firstDaysAfter(BookSums.AGES)),
                book,
                book);
        if (products.values().stream()
                        .anyMatch(slice -> slice.withoutSchedule().compareTo(slice.withoutInstalment()) > 0)
                && !ground.rules().products().isEmpty()) {
            scheduleByTerms(products);
        }
        return new BookSums(
                rules.days(),
                factor,
                follows,
                borrowers,
                List.copyOf(products.values()),
                worst(units.values()),
                List.copyOf(ages.values()),
                largest,
                earlier != null && earlier.hasContracts() ? collectedSince(earlier.id()) : null);
    }

    private static String firstDaysAfter(List<Integer> lastDays) {
        return lastDays.stream()
                .map(last -> Integer.toString(last + 1))
                .collect(Collectors.joining(",", "array[", "]"));
    }

    private static BookSums.Slice add(Map<List<Integer>, BookSums.Slice> slices, BookSums.Slice slice) {
        return slices.merge(List.of(slice.of(), slice.standing()), slice, BookSums.Slice::plus);
    }

    private BookSums.Slice withTerms(BookSums.Slice slice) {
        BigDecimal rate = slice.withoutRate().signum() == 0
                ? null
                : ground.rules().termsOf(facts.products().get(slice.of())).rate();
        return rate == null
                ? slice
                : slice.plus(change(
                        slice.withoutRate().negate(),
                        slice.withoutRate().multiply(rate),
                        BigDecimal.ZERO,
                        BigDecimal.ZERO));
    }

    private static BookSums.Slice change(
            BigDecimal withoutRate, BigDecimal rateTimesBalance, BigDecimal withoutSchedule, BigDecimal principal) {
        return new BookSums.Slice(
                0, 0, 0, BigDecimal.ZERO, withoutRate, rateTimesBalance, withoutSchedule, principal, BigDecimal.ZERO);
    }

    /** Contracts that lack a rate or a method go through the domain's rule with their product's. */
    private void scheduleByTerms(Map<List<Integer>, BookSums.Slice> products) throws SQLException {
        Repayment.Principal principal = new Repayment.Principal();
        List<LoanRules.Terms> terms =
                facts.products().stream().map(ground.rules()::termsOf).toList();
        Sql.each(
                connection,
                row -> {
                    LoanRules.Terms own = terms.get(row.getInt(1));
                    BigDecimal balance = row.getBigDecimal(3);
                    Repayment.Principal.Due due = principal.of(
                            balance,
                            row.getBigDecimal(4),
                            row.getString(5) == null ? own.method() : Repayment.valueOf(row.getString(5)),
                            row.getBigDecimal(6) == null ? own.rate() : row.getBigDecimal(6));
                    return due != null
                            && add(
                                                    products,
                                                    change(
                                                                    BigDecimal.ZERO,
                                                                    BigDecimal.ZERO,
                                                                    balance.negate(),
                                                                    due.twelveMonths())
                                                            .as(row.getInt(1), row.getInt(2)))
                                            .count()
                                    > 0;
                },
                """
                select product, coalesce(standing, 0), balance, instalment, method, rate from loan_contract c left join loan_borrower b on b.book_id = ? and b.member = c.member
                where c.book_id = ? and due_in_a_year is null and instalment is not null""",
                book,
                book);
    }

    private static List<BookSums.Slice> worst(Collection<BookSums.Slice> units) {
        Map<Integer, BigDecimal> late = units.stream()
                .collect(Collectors.toMap(
                        BookSums.Slice::of,
                        slice -> slice.standing() > 0 ? slice.balance() : BigDecimal.ZERO,
                        BigDecimal::add));
        Set<Integer> kept = late.entrySet().stream()
                .sorted(Map.Entry.<Integer, BigDecimal>comparingByValue().reversed())
                .limit(MOST_UNITS)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return units.stream().filter(slice -> kept.contains(slice.of())).toList();
    }

    /** A contract that has gone was paid, or written off. */
    private BookSums.@Nullable Collected collectedSince(long earlier) throws SQLException {
        return Sql.list(
                        connection,
                        row -> new BookSums.Collected(row.getBigDecimal(1), row.getBigDecimal(2)),
                        """
                select sum(e.due_next_month), sum(least(e.due_next_month, greatest(e.balance - coalesce(c.balance, 0), 0)))
                from loan_contract e left join loan_contract c on c.book_id = ? and c.number = e.number
                where e.book_id = ? and e.number <> '' and e.due_next_month > 0 having count(*) > 0""",
                        book,
                        earlier)
                .stream()
                .findFirst()
                .orElse(null);
    }
}
