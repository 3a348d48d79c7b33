package org.tonthun.db.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.tonthun.db.sql.Sql;

/** Asks the database which tables there are, so that a new one can't be left out of a backup. */
final class Tables {
    /** A first administrator, made only to look around, is no data. */
    static final String HOLDS_DATA = "select exists (select from organisation) or (select count(*) from account) > 1";

    private Tables() {}

    /** Of the connection's schema, each after those that it refers to. */
    static List<String> inLoadingOrder(Connection connection) throws SQLException {
        return Sql.column(connection, """
                with recursive depth(id, level) as (
                    select oid, 0 from pg_class
                    where relnamespace = (select oid from pg_namespace where nspname = current_schema()) and relkind = 'r' and relname <> 'flyway_schema_history'
                    union select conrelid, level + 1 from depth join pg_constraint on confrelid = id and contype = 'f' and conrelid <> id)
                select relname from depth join pg_class on oid = id group by relname order by max(level), relname""");
    }

    static List<String> columnsOf(Connection connection, String table) throws SQLException {
        return Sql.column(
                connection,
                "select attname from pg_attribute where attrelid = cast(? as regclass) and attnum > 0 and not attisdropped order by attnum",
                quoted(table));
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static String quoted(List<String> names) {
        return names.stream().map(Tables::quoted).collect(Collectors.joining(", "));
    }
}
