package org.tonthun.app.launch;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import org.tonthun.db.embedded.CannotStart;
import org.tonthun.db.embedded.Login;
import org.tonthun.domain.text.Text;

/** Tries the operator's own server once, so that a wrong setting is named before the pool retries it. */
final class ExternalDatabase {
    private static final String TIMEOUT_SECONDS = "15";

    private ExternalDatabase() {}

    static void requireUsable(Login login) {
        if (login.url().matches("[^?]*@.*") || !hasDriver(login.url())) {
            throw new CannotStart(Text.of("console.notJdbc"));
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
                throw new CannotStart(Text.of(
                        "console.encoding", Text.literal(login.address()), Text.literal(encoding.getString(1))));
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

    private static Text explain(Login login, SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        Text server = Text.literal(login.address());
        Text said = Text.literal(
                String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
        if (state.startsWith("28") || state.equals("08004") || state.equals("42501")) {
            return Text.of("console.serverRefused", server, said);
        }
        if (state.equals("3D000")) {
            return Text.of("console.noSuchDatabase", server, said);
        }
        return Text.of("console.unreachable", server, said);
    }
}
