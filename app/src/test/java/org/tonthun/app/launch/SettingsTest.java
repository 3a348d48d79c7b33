package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @Test
    void defaultsStayOnThisComputer() {
        Settings settings = new Settings(new Properties(), Map.of("HOME", "/home/coop", "TONTHUN_DB_URL", ""));

        assertThat(settings.address().url()).isEqualTo("http://127.0.0.1:8080");
        assertThat(settings.dataDir()).isEqualTo(Path.of("/home/coop/.tonthun"));
        assertThat(settings.externalDatabase()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11, somchai, programs, home",
        "Windows 11, สมชาย, programs, shared",
        "Windows 11, สมชาย, database, home",
        "Windows 11, สมชาย, backups, home",
        "Linux, สมชาย, programs, home"
    })
    void aThaiHomeOnWindowsIsUsedOnlyIfItHoldsData(
            String system, String user, String holding, String chosen, @TempDir Path disk) throws IOException {
        Path atHome = Files.createDirectories(
                        disk.resolve(user).resolve(".tonthun").resolve(holding))
                .getParent();
        Properties properties = new Properties();
        properties.putAll(
                Map.of("os.name", system, "user.home", disk.resolve(user).toString()));

        assertThat(new Settings(properties, Map.of("PROGRAMDATA", disk.toString())).dataDir())
                .isEqualTo(chosen.equals("home") ? atHome : disk.resolve("Tonthun"));
    }

    @Test
    void aHomeThatWindowsCannotNameIsPassedOver() {
        Properties properties = new Properties();
        properties.putAll(Map.of("os.name", "Windows 11", "user.home", "no\0path"));
        assertThat(new Settings(properties, Map.of("ProgramData", "shared")).dataDir())
                .isEqualTo(Path.of("shared", "Tonthun"));
    }

    @Test
    void aSystemPropertyBeatsAVariable() {
        Properties properties = new Properties();
        properties.setProperty("quarkus.http.port", "9001");

        assertThat(new Settings(properties, Map.of("QUARKUS_HTTP_PORT", "9002"))
                        .address()
                        .port())
                .isEqualTo(9001);
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0, http://localhost:80", "::1, http://[::1]:80", "[::1], http://[::1]:80"})
    void thePrintedAddressOpensInABrowser(String host, String url) {
        assertThat(new Address(host, 80).url()).isEqualTo(url);
    }
}
