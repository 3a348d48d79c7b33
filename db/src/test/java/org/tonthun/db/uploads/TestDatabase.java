package org.tonthun.db.uploads;

import java.nio.file.Path;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.ds.PGSimpleDataSource;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.EmbeddedDatabase;
import org.tonthun.db.sql.Sql;

/** An embedded server for the stores' tests, with a schema of its own for each. */
final class TestDatabase implements AutoCloseable {
    private final EmbeddedDatabase server;
    private int schemas;

    TestDatabase(Path folder) {
        server = EmbeddedDatabase.start(DataFolder.prepare(folder));
    }

    /** With organisations 1 to 3. */
    DataSource at(String version) {
        PGSimpleDataSource schema = new PGSimpleDataSource();
        schema.setUrl(server.login().url());
        schema.setUser(server.login().user());
        schema.setPassword(server.login().password());
        schema.setCurrentSchema("test" + schemas++);
        migrate(schema, version);
        Sql.update(
                schema,
                "insert into organisation (id, name, kind, size_class, example, revision) select n, 'Made up', 'SAVINGS', 'SMALL', false, 0 from generate_series(1, 3) n");
        return schema;
    }

    static void migrate(DataSource schema, String version) {
        Flyway.configure()
                .dataSource(schema)
                .schemas(((PGSimpleDataSource) schema).getCurrentSchema())
                .target(version)
                .load()
                .migrate();
    }

    @Override
    public void close() {
        server.close();
    }
}
