package org.tonthun.app.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.tonthun.db.backup.BackupPassphrase;
import org.tonthun.db.embedded.CannotStart;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.Login;
import org.tonthun.db.embedded.Windows;
import org.tonthun.domain.text.Text;

/** The settings that are needed before Quarkus starts, read as it reads them: a system property, else a variable. */
final class Settings {
    private static final String AT_HOME = "~/.tonthun";

    private final Properties properties;
    private final Map<String, String> environment;

    Settings(Properties properties, Map<String, String> environment) {
        this.properties = properties;
        this.environment = environment;
    }

    Path dataDir() {
        return value("tonthun.data-dir").map(this::pathOf).orElseGet(this::usualDataDir);
    }

    /** On Windows a home folder with a Thai name cannot hold a new database. */
    private Path usualDataDir() {
        if (!onWindows() || homeIsUsable()) {
            return pathOf(AT_HOME);
        }
        // The copy of the variables that Java gives is sensitive to case, as Windows is not.
        String shared = environment.entrySet().stream()
                .filter(variable -> variable.getKey().equalsIgnoreCase("ProgramData"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("C:\\ProgramData");
        return pathOf(shared).resolve("Tonthun");
    }

    private boolean homeIsUsable() {
        try {
            Path atHome = pathOf(AT_HOME);
            return Windows.suitsPostgres(atHome) || DataFolder.holdsData(atHome);
        } catch (CannotStart outsideTheCodePage) {
            return false;
        }
    }

    private boolean onWindows() {
        return Windows.isNamedBy(properties.getProperty("os.name", ""));
    }

    private Path pathOf(String given) {
        // A service file or a quoted value leaves the tilde unexpanded.
        String folder = given.equals("~") || given.startsWith("~/")
                ? value("home").orElseGet(() -> properties.getProperty("user.home")) + given.substring(1)
                : given;
        try {
            return Path.of(folder);
        } catch (InvalidPathException e) {
            throw new CannotStart(
                    onWindows()
                            ? Text.of("console.folderNameOnWindows", Text.literal(folder))
                            : Text.of("console.folderName", Text.literal(folder)),
                    e);
        }
    }

    Address address() {
        String port = value("quarkus.http.port").orElse("8080").strip();
        if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65535) {
            throw new CannotStart(Text.of("console.port", Text.literal(port)));
        }
        return new Address(value("quarkus.http.host").orElse("127.0.0.1").strip(), Integer.parseInt(port));
    }

    /** The first administrator's password is checked where it is used, since it has no effect after that. */
    void requireLegibleSecrets() {
        for (String property : List.of("tonthun.backup-passphrase", "tonthun.db.password")) {
            value(property).ifPresent(secret -> requireLegible(property, secret));
        }
    }

    static void requireLegible(String property, String secret) {
        if (BackupPassphrase.isGarbled(secret)) {
            throw new CannotStart(Text.of("console.garbled", Text.literal(variableOf(property))));
        }
    }

    private static String variableOf(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    Optional<Login> externalDatabase() {
        return value("tonthun.db.url")
                .map(url -> new Login(
                        url.strip(),
                        value("tonthun.db.user").orElse(""),
                        value("tonthun.db.password").orElse("")));
    }

    /** What Quarkus needs to know of the folder and the database that were chosen. */
    static Map<String, String> forQuarkus(DataFolder folder, Login login) {
        return Map.of(
                "tonthun.data-dir", literal(folder.path().toString()),
                "quarkus.datasource.jdbc.url", literal(login.url()),
                "quarkus.datasource.username", literal(login.user()),
                "quarkus.datasource.password", literal(login.password()));
    }

    /** Quarkus would expand "${…}" in a password. */
    private static String literal(String value) {
        return value.replace("$", "\\$");
    }

    private Optional<String> value(String property) {
        return Optional.ofNullable(properties.getProperty(property, environment.get(variableOf(property))))
                .filter(value -> !value.isBlank());
    }
}
