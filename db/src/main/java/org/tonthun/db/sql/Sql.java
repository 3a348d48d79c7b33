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
        try (Connection connection = database.getConnection()) {
            return list(connection, reader, sql, parameters);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <T> List<T> list(
            Connection connection, RowReader<T> reader, String sql, @Nullable Object... parameters)
            throws SQLException {
        List<T> values = new ArrayList<>();
        each(connection, row -> values.add(reader.read(row)), sql, parameters);
        return values;
    }

    /** Within a transaction, the rows come a few thousand at a time. */
    public static void each(Connection connection, RowReader<?> reader, String sql, @Nullable Object... parameters)
            throws SQLException {
        try (PreparedStatement query = prepare(connection, sql, parameters)) {
            query.setFetchSize(5_000);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        }
    }

    /** Tells how many rows were changed. */
    public static int change(Connection connection, String sql, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement change = prepare(connection, sql, parameters)) {
            return change.executeUpdate();
        }
    }

    public interface Work<T> {
        T on(Connection connection) throws SQLException;
    }

    /** In a transaction of its own, which no time limit ends. It must not be called within another. */
    public static <T> T apart(DataSource database, Work<T> work) {
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            boolean done = false;
            try {
                T result = work.on(connection);
                connection.commit();
                done = true;
                return result;
            } finally {
                if (!done) {
                    connection.rollback();
                }
            }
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
