package org.tonthun.app.launch;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import org.tonthun.db.embedded.CannotStart;
import org.tonthun.db.embedded.Login;

/** Tries the operator's own server once, so that a wrong setting is named before the pool retries it. */
final class ExternalDatabase {
    private static final String TIMEOUT_SECONDS = "15";

    private ExternalDatabase() {}

    static void requireUsable(Login login) {
        if (login.url().matches("[^?]*@.*") || !hasDriver(login.url())) {
            throw new CannotStart("TONTHUN_DB_URL is not a PostgreSQL JDBC URL. Write it as"
                    + " jdbc:postgresql://HOST:5432/DATABASE, and set TONTHUN_DB_USER and TONTHUN_DB_PASSWORD.");
        }
        Properties properties = new Properties();
        properties.setProperty("loginTimeout", TIMEOUT_SECONDS);
        if (!login.user().isEmpty()) {
            properties.setProperty("user", login.user());
        }
        if (!login.password().isEmpty()) {
            properties.setProperty("password", login.password());
        }
        try (Connection connection = DriverManager.getConnection(login.url(), properties);
                var statement = connection.createStatement();
                var encoding = statement.executeQuery("show server_encoding")) {
            if (encoding.next() && !"UTF8".equals(encoding.getString(1))) {
                throw new CannotStart("The database " + login.address() + " is encoded in " + encoding.getString(1)
                        + ". Create one with ENCODING 'UTF8', and set TONTHUN_DB_URL to it.");
            }
        } catch (SQLException e) {
            throw new CannotStart(explain(login, e), e);
        }
    }

    private static boolean hasDriver(String url) {
        try {
            DriverManager.getDriver(url);
            return true;
        } catch (SQLException none) {
            return false;
        }
    }

    private static String explain(Login login, SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        String server = "The database server at " + login.address();
        String said = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        String reason = " (" + said + "). ";
        if (state.startsWith("28") || state.equals("08004") || state.equals("42501")) {
            return server + " refused the sign-in" + reason + "Check TONTHUN_DB_USER and TONTHUN_DB_PASSWORD.";
        }
        if (state.equals("3D000")) {
            return server + " has no such database" + reason + "Create it, or correct TONTHUN_DB_URL.";
        }
        return server + " cannot be reached" + reason + "Start it, or correct TONTHUN_DB_URL.";
    }
}
