package org.tonthun.db.loans;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.loans.internal.RegisterFacts;
import org.tonthun.domain.loans.internal.RegisterSink;
import org.tonthun.domain.text.Text;

/** Streams a register's rows into the database with {@code COPY}: contracts into their book, and lists of arrears and shares into temporary tables. */
final class ContractCopy implements RegisterSink, AutoCloseable {
    private static final int BUFFER = 60_000;

    private final Connection connection;
    private final long book;
    private final StringBuilder rows = new StringBuilder(2 * BUFFER);
    private @Nullable CopyIn copy;
    private String table = "";

    ContractCopy(Connection connection, long book) throws SQLException {
        this.connection = connection;
        this.book = book;
        Sql.run(connection, """
                create temp table listed_arrears (member text collate "C", number text collate "C", days integer) on commit drop;
                create temp table listed_shares (member text collate "C", shares numeric) on commit drop""");
    }

    @Override
    public void contract(Contract row) {
        into("loan_contract");
        rows.append(book)
                .append('\t')
                .append(row.line())
                .append('\t')
                .append(row.days())
                .append('\t')
                .append(row.product())
                .append('\t')
                .append(row.unit())
                .append('\t')
                .append(row.marks())
                .append('\t');
        text(row.member()).append('\t');
        text(row.number());
        next(row.balance());
        next(row.rate());
        next(row.method());
        next(row.instalment());
        next(row.shares());
        next(row.collateral());
        next(row.dueNextMonth());
        next(row.dueInAYear());
        rows.append('\n');
    }

    @Override
    public void arrears(String member, String contract, int days) {
        into("listed_arrears");
        text(member).append('\t');
        text(contract).append('\t').append(days).append('\n');
    }

    @Override
    public void shares(String member, BigDecimal amount) {
        into("listed_shares");
        text(member).append('\t').append(amount).append('\n');
    }

    private void next(@Nullable Object value) {
        rows.append('\t').append(value == null ? "\\N" : value.toString());
    }

    private StringBuilder text(String text) {
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            rows.append(next < ' ' ? ' ' : next == '\\' ? '/' : next);
        }
        return rows;
    }

    private void into(String wanted) {
        try {
            if (!wanted.equals(table)) {
                end();
                table = wanted;
                copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + wanted + " from stdin");
            } else if (rows.length() > BUFFER) {
                flush();
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(withoutRows(failure));
        }
    }

    /** The server quotes the row that it refuses, which must not reach a log. */
    private static SQLException withoutRows(SQLException failure) {
        return new SQLException(
                Objects.toString(failure.getMessage()).lines().findFirst().orElse(""), failure.getSQLState());
    }

    private void flush() throws SQLException {
        byte[] bytes = rows.toString().getBytes(StandardCharsets.UTF_8);
        requireNonNull(copy).writeToCopy(bytes, 0, bytes.length);
        rows.setLength(0);
    }

    private void end() throws SQLException {
        if (copy != null) {
            flush();
            requireNonNull(copy).endCopy();
            copy = null;
        }
    }

    /** Joins the lists to the contracts: arrears by contract, else by member. Anyone who is not listed is up to date. */
    RegisterFacts finish(RegisterFacts facts) throws SQLException {
        end();
        BookSumming.plan(connection);
        if (facts.arrears() == RegisterFacts.Arrears.LISTED_OVER_ESTIMATE) {
            Sql.change(connection, "update loan_contract set days = 0 where book_id = ? and days > 0", book);
        }
        if (!Sql.column(connection, "select 1 from listed_shares limit 1").isEmpty()) {
            Sql.change(
                    connection,
                    "update loan_contract c set shares = s.shares from (select member, max(shares) as shares from listed_shares group by 1) s where c.book_id = ? and c.member = s.member",
                    book);
        }
        if (Sql.column(connection, "select 1 from listed_arrears limit 1").isEmpty()) {
            return facts;
        }
        long unmatched = 0;
        for (String key : List.of("number", "member")) {
            String matches = " where c.book_id = ? and c." + key + " = a." + key + " and a." + key + " <> ''";
            Sql.change(
                    connection,
                    "update loan_contract c set days = greatest(c.days, a.days) from (select " + key
                            + ", max(days) as days from listed_arrears group by 1) a" + matches,
                    book);
            Sql.change(connection, "delete from listed_arrears a using loan_contract c" + matches, book);
            unmatched = Long.parseLong(Sql.column(connection, "select count(*) from listed_arrears")
                    .get(0));
        }
        return unmatched == 0
                ? facts
                : facts.with(
                        Finding.warning("ARREARS_UNMATCHED", Text.of("register.unmatched", Text.count(unmatched))));
    }

    /** A copy that is left open would keep the transaction from being rolled back. */
    @Override
    public void close() throws SQLException {
        if (copy != null && copy.isActive()) {
            copy.cancelCopy();
        }
    }
}
