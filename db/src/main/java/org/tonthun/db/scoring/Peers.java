package org.tonthun.db.scoring;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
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

    /** Each with all its figures. Any write to an organisation changes its keys; who may see it is asked anew each time. */
    private final Cache<Key, Optional<Peer>> remembered =
            Caffeine.newBuilder().maximumSize(10_000).build();

    private record Key(long organisation, long revision, int year) {}

    /** The values are those of the keys that were asked for, in that order; NaN where undefined. The size is the one that the year is scored in. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Peer(long id, String name, OrganisationKind kind, SizeClass size, String grade, double[] values) {}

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
        String condition = "id in (select organisation_id from membership where account_id = " + account + ")";
        return read(condition, examples, year, keys).toList();
    }

    /** Other organisations' approved years alone. One's own figures, or a draft, could be moved about to find a neighbour's. */
    public List<Peer> inPool(long asking, boolean examples, int year, List<String> keys) {
        String condition = "pooled and id <> " + asking
                + " and id in (select organisation_id from fiscal_year where approved and month_end is null and year = "
                + year + ")";
        return read(condition, examples, year, keys)
                .map(peer -> new Peer(0, "", peer.kind, peer.size, peer.grade, peer.values))
                .toList();
    }

    private Stream<Peer> read(String condition, boolean examples, int year, List<String> keys) {
        int[] places = keys.stream().mapToInt(Measures.keys()::indexOf).toArray();
        return remembered.getAll(members(condition, examples, year), missing -> load(missing, year)).values().stream()
                .flatMap(Optional::stream)
                .map(peer -> withValuesAt(places, peer));
    }

    private static Peer withValuesAt(int[] places, Peer peer) {
        double[] values = new double[places.length];
        Arrays.setAll(values, index -> peer.values[places[index]]);
        return new Peer(peer.id, peer.name, peer.kind, peer.size, peer.grade, values);
    }

    private List<Key> members(String condition, boolean examples, int year) {
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(
                        "select id, revision from organisation where example = ? and " + condition)) {
            query.setBoolean(1, examples);
            List<Key> members = new ArrayList<>();
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    members.add(new Key(rows.getLong(1), rows.getLong(2), year));
                }
            }
            return members;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty for an organisation that lacks the year. */
    private Map<Key, Optional<Peer>> load(Set<? extends Key> wanted, int year) {
        String sql = """
                select o.id, o.name, o.kind, s.size_class, s.grade, s.measures
                from year_summary s join organisation o on o.id = s.organisation_id where s.year = ? and o.id = any(?)""";
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(sql)) {
            query.setInt(1, year);
            query.setObject(2, wanted.stream().mapToLong(Key::organisation).toArray());
            Map<Long, Peer> found = new HashMap<>();
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    found.put(rows.getLong(1), peerOf(rows));
                }
            }
            return wanted.stream()
                    .collect(Collectors.toMap(key -> key, key -> Optional.ofNullable(found.get(key.organisation()))));
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Peer peerOf(ResultSet row) throws SQLException {
        return new Peer(
                row.getLong(1),
                row.getString(2),
                OrganisationKind.valueOf(row.getString(3)),
                SizeClass.valueOf(row.getString(4)),
                row.getString(5),
                Arrays.stream((Double[]) row.getArray(6).getArray())
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }
}
