package org.tonthun.app.launch;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.EmbeddedDatabase;
import org.tonthun.db.embedded.Login;
import org.tonthun.web.machinery.page.Pages;

/** A PostgreSQL server that a test runs for the application to use as an external one. */
public final class SharedServer implements AutoCloseable {
    private final EmbeddedDatabase server;

    public SharedServer(Path folder) {
        server = EmbeddedDatabase.start(DataFolder.prepare(UnpackedFolder.at(folder)));
    }

    public Map<String, String> settings() {
        Login login = server.login();
        return Map.of(
                "TONTHUN_DB_URL",
                login.url(),
                "TONTHUN_DB_USER",
                login.user(),
                "TONTHUN_DB_PASSWORD",
                login.password());
    }

    /** As {@code psql} takes it. */
    public String address() {
        Login login = server.login();
        return login.url().replaceFirst("^jdbc:", "").replaceFirst("\\?.*", "") + "?user=" + login.user() + "&password="
                + Pages.encode(login.password());
    }

    public void execute(String sql) throws SQLException {
        Login login = server.login();
        try (Connection connection = DriverManager.getConnection(login.url(), login.user(), login.password());
                var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
