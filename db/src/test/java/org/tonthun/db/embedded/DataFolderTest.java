package org.tonthun.db.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DataFolderTest {
    @TempDir
    Path scratch;

    @Test
    void aMissingFolderIsMadePrivate() throws IOException {
        Path made = DataFolder.prepare(scratch.resolve("new/data")).path();

        assertThat(Files.getPosixFilePermissions(made)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(made).isEmptyDirectory();
    }

    @Test
    void aFolderWithOtherFilesKeepsItsPermissions() throws IOException {
        Files.writeString(scratch.resolve("notes.txt"), "shared");
        Disk.setPermissions(scratch, "rwxr-xr-x");

        DataFolder.prepare(scratch);

        assertThat(Files.getPosixFilePermissions(scratch)).isEqualTo(PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    @Test
    void aFileIsRefusedAndKept() throws IOException {
        Path file = Files.writeString(scratch.resolve("data"), "kept");

        assertThatThrownBy(() -> DataFolder.prepare(file))
                .isInstanceOf(CannotStart.class)
                .hasMessageContainingAll("console.folderUnwritable", "console.isAFile");
        assertThat(file).hasContent("kept");
    }

    @Test
    void aPathThatAShellWouldExpandIsRefused() {
        DataFolder folder = DataFolder.prepare(scratch.resolve("US$ data"));

        assertThatThrownBy(() -> EmbeddedDatabase.start(folder))
                .isInstanceOf(CannotStart.class)
                .hasMessageContaining("console.folderUnquotable");
    }
}
