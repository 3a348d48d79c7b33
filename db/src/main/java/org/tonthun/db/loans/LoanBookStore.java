package org.tonthun.db.loans;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.loans.internal.BookSums;
import org.tonthun.domain.loans.internal.LoanBook;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.loans.internal.RegisterFacts;
import org.tonthun.domain.loans.internal.RegisterSink;
import org.tonthun.domain.loans.internal.UnclearRegister.Question;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;

/** Loads, keeps and prunes loan books. A book is loaded beside the one that it replaces, so that one stays whole whatever happens. */
@ApplicationScoped
public class LoanBookStore {
    private static final String STORED =
            "select id, facts, sums, has_contracts from loan_book where organisation_id = ? and state = 'STORED'";
    private static final String PENDING = " organisation_id = ? and state in ('LOADING', 'ASKING', 'IN_PREVIEW')";

    /** The planner takes a new book for a few rows until it has sampled them, and would search a long one without its indexes. */
    private static final int FEW_CONTRACTS = 10_000;

    public enum State {
        /** By a program that waits for it. */
        SENT,
        LOADING,
        /** The file could not be read until the user answers a question. */
        ASKING,
        IN_PREVIEW,
        STORED
    }

    public record Stored(long id, RegisterFacts facts, BookSums sums, boolean hasContracts) {
        public LoanBook book() {
            return new LoanBook(CalendarMonth.parse(facts.month()).orElseThrow(), facts, sums, null);
        }
    }

    /** It is silent where its loader has not been heard of for a while, as after a restart. */
    public record Pending(
            long id,
            State state,
            @Nullable String month,
            int rowsRead,
            boolean silent,
            @Nullable Question question,
            @Nullable Stored read) {}

    /** What a book's sums rest on besides its rows. The statement is that of its month, if there is one. */
    public record Ground(LoanRules rules, @Nullable FiscalYear statement) {}

    private final DataSource database;
    private final Organisations organisations;

    LoanBookStore(DataSource database, Organisations organisations) {
        this.database = database;
        this.organisations = organisations;
    }

    /** An organisation has one book on its way at a time, so a user's takes the place of any earlier. */
    @Transactional
    public long begin(long organisation, @Nullable CalendarMonth month, State state, String by) {
        remove("state <> 'STORED' and touched_at < now() - interval '7 days'");
        if (state == State.LOADING) {
            discard(organisation);
        }
        return Sql.list(
                        database,
                        row -> row.getLong(1),
                        "insert into loan_book (organisation_id, month_end, state, sent_by) values (?, ?, ?, ?) returning id",
                        organisation,
                        month == null ? null : month.toString(),
                        state,
                        by)
                .get(0);
    }

    /** False once it has been cancelled. */
    public boolean reached(long book, int rows) {
        return Sql.update(database, "update loan_book set rows_read = ?, touched_at = now() where id = ?", rows, book);
    }

    /** All in one transaction, so nothing is left if it fails, is cancelled or is killed. */
    public void load(
            long organisation,
            long book,
            Function<RegisterSink, RegisterFacts> read,
            Function<CalendarMonth, Ground> ground) {
        Sql.apart(database, connection -> load(connection, organisation, book, read, ground));
    }

    /** The same, as a part of the transaction in hand. */
    public void loadWithin(
            long organisation,
            long book,
            Function<RegisterSink, RegisterFacts> read,
            Function<CalendarMonth, Ground> ground) {
        try (Connection connection = database.getConnection()) {
            load(connection, organisation, book, read, ground);
            Sql.run(
                    connection,
                    "drop table listed_arrears, listed_shares, borrower; reset enable_nestloop; reset enable_mergejoin; reset enable_sort");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private BookSums load(
            Connection connection,
            long organisation,
            long book,
            Function<RegisterSink, RegisterFacts> read,
            Function<CalendarMonth, Ground> ground)
            throws SQLException {
        RegisterFacts facts;
        try (ContractCopy copy = new ContractCopy(connection, book)) {
            facts = copy.finish(read.apply(copy));
        }
        CalendarMonth month = CalendarMonth.parse(facts.month()).orElseThrow();
        BookSums sums = new BookSumming(connection, book, facts, ground.apply(month))
                .sum(find(organisation, month.plus(-1)).orElse(null));
        if (Sql.change(
                        connection,
                        "update loan_book set state = case state when 'LOADING' then 'IN_PREVIEW' else state end, month_end = ?, facts = ?, sums = ?, touched_at = now() where id = ?",
                        facts.month(),
                        StoredJson.write(facts),
                        StoredJson.write(sums),
                        book)
                == 0) {
            throw new CancellationException();
        }
        if (sums.contracts() > FEW_CONTRACTS) {
            Sql.run(connection, "analyze (skip_locked) loan_contract (book_id, member, number, days), loan_borrower");
        }
        return sums;
    }

    public void ask(long book, Question question) {
        Sql.update(
                database,
                "update loan_book set state = 'ASKING', question = ? where id = ?",
                StoredJson.write(question),
                book);
    }

    public Optional<Pending> pending(long organisation) {
        return Sql.first(
                database,
                row -> new Pending(
                        row.getLong(1),
                        State.valueOf(row.getString(5)),
                        row.getString(6),
                        row.getInt(7),
                        row.getBoolean(8),
                        row.getString(9) == null ? null : StoredJson.read(row.getString(9), Question.class),
                        row.getString(3) == null ? null : storedOf(row)),
                "select id, facts, sums, has_contracts, state, month_end, rows_read, touched_at < now() - interval '3 minutes', question from loan_book where"
                        + PENDING + " order by id desc",
                organisation);
    }

    @Transactional
    public void discard(long organisation) {
        remove(PENDING, organisation);
    }

    @Transactional
    public void discardSent(long book) {
        remove("id = ? and state = 'SENT'", book);
    }

    /** In place of the month's earlier book. Gives its month, or nothing if it is no longer there to store. */
    @Transactional
    public Optional<CalendarMonth> store(long organisation, long book) {
        organisations.lock(organisation);
        Optional<String> month = Sql.first(
                database,
                row -> row.getString(1),
                "select month_end from loan_book where id = ? and organisation_id = ? and state <> 'STORED' and sums is not null for update",
                book,
                organisation);
        month.ifPresent(end -> {
            remove("organisation_id = ? and month_end = ? and state = 'STORED'", organisation, end);
            Sql.update(database, "update loan_book set state = 'STORED', touched_at = now() where id = ?", book);
        });
        return month.flatMap(CalendarMonth::parse);
    }

    @Transactional
    public void delete(long organisation, CalendarMonth month) {
        organisations.lock(organisation);
        remove("organisation_id = ? and month_end = ? and state = 'STORED'", organisation, month.toString());
    }

    /** Their sums stay for ever. */
    @Transactional
    public void dropContracts(long organisation, CalendarMonth month) {
        Sql.list(
                        database,
                        row -> row.getLong(1),
                        "update loan_book set has_contracts = false where organisation_id = ? and month_end = ? and state = 'STORED' and has_contracts returning id",
                        organisation,
                        month.toString())
                .forEach(this::removeRows);
    }

    /** After its rules or the month before it have changed. A book whose contracts have gone stays as it was. */
    public void sumAgain(long organisation, CalendarMonth month, Ground ground) {
        find(organisation, month)
                .filter(Stored::hasContracts)
                .ifPresent(stored -> Sql.apart(database, connection -> {
                    if (!lock(connection, stored.id)) {
                        return 0;
                    }
                    BookSums sums = new BookSumming(connection, stored.id, stored.facts, ground)
                            .sum(find(organisation, month.plus(-1)).orElse(null));
                    return Sql.change(
                            connection,
                            "update loan_book set sums = ? where id = ?",
                            StoredJson.write(sums),
                            stored.id);
                }));
    }

    private static boolean lock(Connection connection, long book) throws SQLException {
        return !Sql.list(connection, row -> 1, "select from loan_book where id = ? and has_contracts for update", book)
                .isEmpty();
    }

    public List<CalendarMonth> months(long organisation) {
        return Sql.list(
                database,
                row -> CalendarMonth.parse(row.getString(1)).orElseThrow(),
                "select month_end from loan_book where organisation_id = ? and state = 'STORED' order by 1",
                organisation);
    }

    public Optional<Stored> find(long organisation, CalendarMonth month) {
        return Sql.first(
                database, LoanBookStore::storedOf, STORED + " and month_end = ?", organisation, month.toString());
    }

    private static Stored storedOf(ResultSet row) throws SQLException {
        return new Stored(
                row.getLong(1),
                StoredJson.read(row.getString(2), RegisterFacts.class),
                StoredJson.read(row.getString(3), BookSums.class),
                row.getBoolean(4));
    }

    private void remove(String which, Object... parameters) {
        Sql.list(database, row -> row.getLong(1), "delete from loan_book where " + which + " returning id", parameters)
                .forEach(this::removeRows);
    }

    private void removeRows(long book) {
        Sql.update(database, "delete from loan_contract where book_id = ?", book);
        Sql.update(database, "delete from loan_borrower where book_id = ?", book);
    }
}
