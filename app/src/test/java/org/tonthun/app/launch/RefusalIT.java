package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.app.launch.Refusals.refusal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalIT {
    @TempDir
    Path data;

    @Test
    void aBusyPort() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(busy.getLocalPort());

            assertThat(refusal(data, Map.of("QUARKUS_HTTP_PORT", port))).contains("Port " + port, "QUARKUS_HTTP_PORT");
        }
        assertThat(data.resolve("database")).doesNotExist();
    }

    @Test
    void aPortThatIsNoNumber() throws IOException {
        assertThat(refusal(data, Map.of("QUARKUS_HTTP_PORT", "80a"))).contains("\"80a\"", "1 to 65535");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TONTHUN_BACKUP_PASSPHRASE", "TONTHUN_DB_PASSWORD", "TONTHUN_ADMIN_PASSWORD"})
    void aThaiSecretThatTheLocaleCannotRead(String variable) throws IOException {
        assertThat(refusal(UnpackedFolder.at(data), Map.of(variable, "วลีรหัสผ่านของสหกรณ์", "LC_ALL", "C")))
                .contains(variable, "LC_ALL=C.UTF-8");
    }

    /** Permissions would not stop root, but nobody can make a folder inside a file. */
    @Test
    void aFolderThatCannotBeWritten() throws IOException {
        Path insideAFile = Files.createFile(data.resolve("file")).resolve("data");

        assertThat(refusal(insideAFile, Map.of())).contains("cannot be written", "TONTHUN_DATA_DIR");
    }

    @Test
    void aDatabaseThatCannotStart() throws IOException {
        Path remains = Files.createDirectory(data.resolve("database")).resolve("remains");
        Files.writeString(remains, "all that is left");

        assertThat(refusal(data, Map.of())).contains("The embedded database", "backup");
        assertThat(remains).hasContent("all that is left");
    }

    @Test
    void anExternalServerThatIsNotThere() throws IOException {
        String url = "jdbc:postgresql://127.0.0.1:" + PackagedApp.freePort() + "/tonthun";

        assertThat(refusal(data, Map.of("TONTHUN_DB_URL", url + "?password=hidden")))
                .contains(url, "cannot be reached", "TONTHUN_DB_URL")
                .doesNotContain("hidden");
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgres://me:hidden@127.0.0.1:1/tonthun", "jdbc:postgresql://127.0.0.1:port/tonthun"})
    void aUrlThatIsNotJdbc(String url) throws IOException {
        assertThat(refusal(data, Map.of("TONTHUN_DB_URL", url)))
                .contains("jdbc:postgresql://HOST:5432/DATABASE")
                .doesNotContain("hidden");
    }
}
