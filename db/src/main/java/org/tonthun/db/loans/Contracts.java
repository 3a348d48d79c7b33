package org.tonthun.db.loans;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.loans.internal.ContractFilter;

/** The contracts behind a sum, in the register's own order. */
@ApplicationScoped
public class Contracts {
    private final DataSource database;

    public record Found(
            String member,
            String number,
            int product,
            int unit,
            BigDecimal balance,
            @Nullable BigDecimal rate,
            int days,
            int standing) {}

    /** The earlier book is that of the month before, or 0, and the bands are those that its standings were counted in. The search is for a member's number, or the start of a contract's. */
    public record Query(long book, long earlier, List<Integer> bands, ContractFilter filter, String search) {}

    private record Clause(String sql, List<Object> parameters) {}

    Contracts(DataSource database) {
        this.database = database;
    }

    public int count(Query query) {
        Clause clause = clauseOf(query);
        return Sql.apart(database, connection -> {
            BookSumming.plan(connection);
            return Sql.list(
                            connection,
                            row -> row.getInt(1),
                            "select count(*)" + clause.sql,
                            clause.parameters.toArray())
                    .get(0);
        });
    }

    public List<Found> page(Query query, int from, int size) {
        Clause clause = clauseOf(query);
        return Sql.list(
                database,
                Contracts::found,
                select(clause) + " offset " + from + " limit " + size,
                clause.parameters.toArray());
    }

    public void each(Query query, Consumer<Found> reader) {
        Clause clause = clauseOf(query);
        Sql.apart(database, connection -> {
            Sql.each(
                    connection,
                    row -> {
                        reader.accept(found(row));
                        return true;
                    },
                    select(clause),
                    clause.parameters.toArray());
            return true;
        });
    }

    private static String select(Clause clause) {
        return "select c.member, number, product, unit, balance, rate, days, coalesce(b.standing, 0)" + clause.sql
                + " order by line";
    }

    private static Found found(ResultSet row) throws SQLException {
        return new Found(
                row.getString(1),
                row.getString(2),
                row.getInt(3),
                row.getInt(4),
                row.getBigDecimal(5),
                row.getBigDecimal(6),
                row.getInt(7),
                row.getInt(8));
    }

    private static Clause clauseOf(Query query) {
        ContractFilter filter = query.filter;
        StringBuilder sql = new StringBuilder(
                " from loan_contract c left join loan_borrower b on b.book_id = ? and b.member = c.member"
                        + " left join loan_borrower e on e.book_id = ? and e.member = c.member where c.book_id = ? and days between ? and ? and marks & ? = ?");
        List<Object> parameters = new ArrayList<>(List.of(
                query.book,
                query.earlier,
                query.book,
                filter.leastDays(),
                filter.mostDays(),
                filter.marks(),
                filter.marks()));
        BiConsumer<String, Optional<?>> narrow = (condition, value) -> value.ifPresent(given -> {
            sql.append(" and ").append(condition);
            parameters.add(given);
        });
        Function<List<Integer>, int[]> array =
                list -> list.stream().mapToInt(each -> each).toArray();
        narrow.accept(
                "coalesce(b.standing, 0) = any(?)",
                Optional.ofNullable(filter.standings()).map(array));
        narrow.accept(
                "coalesce(e.standing, 0) = any(?)",
                Optional.ofNullable(filter.standingsBefore()).map(array));
        narrow.accept("product = ?", Optional.ofNullable(filter.product()));
        narrow.accept("unit = ?", Optional.ofNullable(filter.unit()));
        narrow.accept("c.member = ?", Optional.ofNullable(filter.member()));
        if (!query.search.isBlank()) {
            sql.append(" and (c.member = ltrim(?, '0') or starts_with(number, ?))");
            parameters.addAll(
                    Collections.nCopies(2, query.search.replace("\0", "").strip()));
        }
        return new Clause(sql.toString(), parameters);
    }
}
