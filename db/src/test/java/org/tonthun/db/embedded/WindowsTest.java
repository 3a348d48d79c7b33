package org.tonthun.db.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs anywhere, on a file system in memory that has Windows's rules for paths. */
class WindowsTest {
    private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());

    @AfterEach
    void close() throws IOException {
        disk.close();
    }

    @ParameterizedTest
    @CsvSource({
        "C:/Co-op/database, true",
        "c:/co-op/DATABASE, true",
        "C:/\uFFFD\uFFFD/database, true",
        "C:/Copy/database, false",
        "C:/Gone/database, false",
        "C:/a?b, false"
    })
    void aServersOwnSpellingOfOurFolderIsRecognised(String recorded, boolean ours) throws IOException {
        Files.createDirectories(disk.getPath("C:\\Copy\\database"));
        assertThat(Cluster.mayBe(recorded, Files.createDirectories(disk.getPath("C:\\Co-op\\database"))))
                .isEqualTo(ours);
    }

    @Test
    void aThaiPathIsRefusedUnlessItHasADatabase() throws IOException {
        Path folder = disk.getPath("C:\\Users\\สมชาย\\data");
        assertThatThrownBy(() -> EmbeddedDatabase.requirePlainLetters(folder))
                .hasMessageContainingAll("สมชาย", "console.folderNotAscii");

        Files.createDirectories(folder.resolve("database"));
        assertThatCode(() -> EmbeddedDatabase.requirePlainLetters(folder)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({"-1073741515, console.noRuntime", "7, console.exitCode"})
    void aProgramThatSaysNothingIsExplainedByItsExitCode(int exitCode, String reason) {
        assertThat(Programs.failure(disk.getPath("C:\\Tonthun"), exitCode, "")).hasMessageContaining(reason);
    }

    @Test
    void aPrivateFolderAdmitsItsUserTheSystemAndAdministrators() throws IOException {
        assertThat(Windows.privateAccess("\"office\\S-1-1-0\",\"S-1-5-21-11-22-33-1001\"\r\n"))
                .containsExactly(
                        "/inheritance:r",
                        "/grant:r",
                        "*S-1-5-21-11-22-33-1001:(OI)(CI)F",
                        "*S-1-5-18:(OI)(CI)F",
                        "*S-1-5-32-544:(OI)(CI)F");
        assertThatThrownBy(() -> Windows.privateAccess("ERROR")).isInstanceOf(IOException.class);
    }
}
