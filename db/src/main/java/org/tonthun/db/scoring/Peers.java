package org.tonthun.db.scoring;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

/**
 * Reads the summaries of the organisations in which a user has a role or, without their names, of those in the pool.
 * Examples and real organisations are never read together. Plain JDBC, as there may be thousands.
 */
@ApplicationScoped
public class Peers {
    private final DataSource database;

    /** The values are those of the keys that were asked for, in that order; NaN where undefined. The size is null until chosen. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Peer(
            long id,
            String name,
            OrganisationKind kind,
            @Nullable SizeClass size,
            String grade,
            double[] values) {}

    Peers(DataSource database) {
        this.database = database;
    }

    /** Latest first. */
    public List<Integer> years(long account, boolean examples) {
        // One probe of the index for each year, rather than a pass over every summary; and none where there are no
        // examples.
        String sql = """
                select y from generate_series((select max(year) from year_summary), (select min(year) from year_summary), -1) y
                where exists (select from organisation where example = ?) and exists (select from year_summary s join membership m using (organisation_id) join organisation o on o.id = s.organisation_id
                              where s.year = y and m.account_id = ? and o.example = ? offset 0)""";
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(sql)) {
            query.setBoolean(1, examples);
            query.setLong(2, account);
            query.setBoolean(3, examples);
            List<Integer> years = new ArrayList<>();
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    years.add(rows.getInt(1));
                }
            }
            return years;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public List<Peer> of(long account, boolean examples, int year, List<String> keys) {
        return read(
                "o.id, o.name",
                "exists (select from membership m where m.organisation_id = o.id and m.account_id = " + account + ")",
                examples,
                year,
                keys);
    }

    public List<Peer> inPool(boolean examples, int year, List<String> keys) {
        return read("0, ''", "o.pooled", examples, year, keys);
    }

    private List<Peer> read(String identity, String condition, boolean examples, int year, List<String> keys) {
        List<String> all = Measures.keys();
        String columns = keys.stream()
                .map(key -> "s.measures[" + (all.indexOf(key) + 1) + "]")
                .collect(Collectors.joining(", "));
        String sql =
                "select " + identity + ", o.kind, case when o.size_chosen then o.size_class end, s.grade, " + columns
                        + " from year_summary s join organisation o on o.id = s.organisation_id where s.year = ? and o.example = ? and "
                        + condition;
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(sql)) {
            query.setInt(1, year);
            query.setBoolean(2, examples);
            List<Peer> peers = new ArrayList<>();
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    double[] values = new double[keys.size()];
                    for (int index = 0; index < values.length; index++) {
                        values[index] = rows.getDouble(6 + index);
                    }
                    peers.add(new Peer(
                            rows.getLong(1),
                            rows.getString(2),
                            OrganisationKind.valueOf(rows.getString(3)),
                            Optional.ofNullable(rows.getString(4))
                                    .map(SizeClass::valueOf)
                                    .orElse(null),
                            rows.getString(5),
                            values));
                }
            }
            return peers;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
