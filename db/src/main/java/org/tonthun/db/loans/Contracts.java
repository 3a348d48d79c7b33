package org.tonthun.db.loans;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.loans.internal.ContractFilter;

/** The contracts behind a sum, by contract number. Late borrowers' are by borrower, so that a long book is searched from those few. */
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

    private record Clause(String sql, String order, List<Object> parameters) {}

    Contracts(DataSource database) {
        this.database = database;
    }

    public int count(Query query) {
        Clause clause = clauseOf(query);
        return Sql.apart(database, connection -> {
            // The plan for reading a whole book would slow the look-up of one member or number.
            if (query.search.isBlank() && query.filter.member() == null) {
                BookSumming.plan(connection);
            }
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
                + " order by " + clause.order;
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

    /**
     * Numbers are written into the query, and only those that narrow it. The server would otherwise keep one plan for
     * every list, and read the whole book for each page.
     */
    private static Clause clauseOf(Query query) {
        ContractFilter filter = query.filter;
        StringBuilder sql = new StringBuilder(" from loan_contract c")
                .append(" left join loan_borrower b on b.member = c.member and b.book_id = " + query.book)
                .append(" left join loan_borrower e on e.member = c.member and e.book_id = " + query.earlier)
                .append(" where c.book_id = " + query.book)
                .append(" and days between " + filter.leastDays() + " and " + filter.mostDays())
                .append(among("b.standing", filter.standings()))
                .append(among("e.standing", filter.standingsBefore()))
                .append(filter.marks() == 0 ? "" : " and marks & " + filter.marks() + " = " + filter.marks())
                .append(filter.product() == null ? "" : " and product = " + filter.product())
                .append(filter.unit() == null ? "" : " and unit = " + filter.unit());
        List<Object> parameters = new ArrayList<>();
        if (filter.member() != null) {
            sql.append(" and c.member = ?");
            parameters.add(filter.member());
        }
        if (!query.search.isBlank()) {
            // A range up to the last character of Unicode, as only newer servers use an index for starts_with.
            sql.append(" and (c.member = ltrim(?, '0') or number between ? and ? || chr(1114111))");
            parameters.addAll(
                    Collections.nCopies(3, query.search.replace("\0", "").strip()));
        }
        boolean lateOnly = filter.standings() != null && !filter.standings().contains(0);
        return new Clause(sql.toString(), lateOnly ? "b.member, number, line" : "number, line", parameters);
    }

    /** A borrower whose standing is 0 has no row. */
    private static String among(String column, @Nullable List<Integer> standings) {
        return standings == null
                ? ""
                : " and " + (standings.contains(0) ? "coalesce(" + column + ", 0)" : column) + " = any("
                        + standings.stream().map(String::valueOf).collect(Collectors.joining(",", "'{", "}'")) + ")";
    }
}
