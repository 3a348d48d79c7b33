package org.tonthun.db.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Plain JDBC, for what Hibernate cannot do, and for the start, where its first query would cost half a second. */
public final class Sql {
    private Sql() {}

    public static List<String> column(DataSource database, String sql, String... parameters) {
        try (Connection connection = database.getConnection()) {
            return column(connection, sql, parameters);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<String> column(Connection connection, String sql, String... parameters) throws SQLException {
        try (PreparedStatement query = prepare(connection, sql, (Object[]) parameters)) {
            List<String> values = new ArrayList<>();
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        }
    }

    public static void run(Connection connection, String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Within a transaction, it runs on that transaction's connection. An enum is passed by its name. */
    public static <T> List<T> list(
            DataSource database, RowReader<T> reader, String sql, @Nullable Object... parameters) {
        try (Connection connection = database.getConnection();
                PreparedStatement query = prepare(connection, sql, parameters);
                ResultSet rows = query.executeQuery()) {
            List<T> values = new ArrayList<>();
            while (rows.next()) {
                values.add(reader.read(rows));
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <T> Optional<T> first(
            DataSource database, RowReader<T> reader, String sql, @Nullable Object... parameters) {
        return list(database, reader, sql, parameters).stream().findFirst();
    }

    /** Tells whether any row was changed. */
    public static boolean update(DataSource database, String sql, @Nullable Object... parameters) {
        try (Connection connection = database.getConnection();
                PreparedStatement change = prepare(connection, sql, parameters)) {
            return change.executeUpdate() > 0;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static PreparedStatement prepare(Connection connection, String sql, @Nullable Object... parameters)
            throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int index = 0; index < parameters.length; index++) {
            statement.setObject(
                    index + 1, parameters[index] instanceof Enum<?> constant ? constant.name() : parameters[index]);
        }
        return statement;
    }
}
