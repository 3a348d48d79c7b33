package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.backup.BackupPassphrase;
import org.tonthun.db.backup.Backups;
import org.tonthun.db.backup.DailyBackups;

@QuarkusTest
class DailyBackupsTest {
    @Inject
    DailyBackups daily;

    @Inject
    Backups backups;

    @Inject
    BackupPassphrase passphrase;

    @Inject
    World world;

    @Test
    void aCopyIsMadeOnceItsFolderIsThere(@TempDir Path disk) throws IOException {
        Path drive = disk.resolve("drive");
        DailyBackups copying = new DailyBackups(disk.toString(), Optional.of(drive.toString()), backups);
        LocalDate day = LocalDate.of(2100, 2, 1);

        assertThatThrownBy(() -> copying.ensure(day)).isInstanceOf(IOException.class);
        assertThat(copying.trouble())
                .map(DailyBackups.Trouble::fault)
                .contains(DailyBackups.Fault.SECOND_FOLDER_MISSING);
        assertThat(drive).doesNotExist();

        Files.writeString(Files.createDirectory(drive).resolve("minutes.zip"), "not ours");
        for (int earlier = 1; earlier <= 14; earlier++) {
            Files.writeString(drive.resolve(backups.nameFor(day.minusDays(earlier))), "an earlier copy");
        }
        Files.writeString(drive.resolve("tonthun-2100-02-01.zip"), "cut off");
        copying.ensure(day);

        assertThat(copying.trouble()).isEmpty();
        assertThat(drive.resolve("tonthun-2100-02-01.zip"))
                .hasSameBinaryContentAs(copying.list().get(0));
        assertThat(drive.toFile().list()).hasSize(15).contains("minutes.zip").doesNotContain("tonthun-2100-01-18.zip");
    }

    @Test
    void aPassphraseLeavesNoPlainBackupOfThatDayInEitherFolder(@TempDir Path disk) throws IOException {
        Path drive = Files.createDirectory(disk.resolve("drive"));
        DailyBackups copying = new DailyBackups(disk.toString(), Optional.of(drive.toString()), backups);
        LocalDate day = LocalDate.of(2100, 2, 1);
        copying.ensure(day);
        try {
            passphrase.set("a first passphrase");
            copying.ensure(day);
            assertThat(disk.resolve("backups").toFile().list()).containsExactly("tonthun-2100-02-01.zip.enc");
            assertThat(drive.toFile().list()).containsExactly("tonthun-2100-02-01.zip.enc");
            byte[] first = Files.readAllBytes(copying.list().get(0));
            assertThat(new String(first, StandardCharsets.ISO_8859_1)).doesNotContain("manifest.json");

            passphrase.set("a second passphrase");
            copying.remake(day);
            assertThat(Files.readAllBytes(copying.listCopies().get(0)))
                    .isNotEqualTo(first)
                    .isEqualTo(Files.readAllBytes(copying.list().get(0)));
        } finally {
            passphrase.remove();
        }
    }

    @Test
    void aRemakeThatFailedIsTriedAgain(@TempDir Path disk) throws IOException {
        DailyBackups blocked = new DailyBackups(disk.toString(), Optional.empty(), backups);
        LocalDate day = LocalDate.of(2100, 2, 1);
        Path folder = disk.resolve("backups");
        Files.writeString(folder, "a file where the folder should be");
        assertThatThrownBy(() -> blocked.remake(day)).isInstanceOf(IOException.class);

        Files.delete(folder);
        Path todays = Files.writeString(blocked.folder().resolve(backups.nameFor(day)), "under the old passphrase");
        blocked.ensure(day);
        assertThat(Files.readString(todays, StandardCharsets.ISO_8859_1)).contains("manifest.json");

        Files.writeString(todays, "made once");
        blocked.ensure(day);
        assertThat(todays).hasContent("made once");
    }

    @Test
    void theFirstFolderIsNoSecondOne(@TempDir Path disk) {
        DailyBackups copying = new DailyBackups(disk.toString(), Optional.of(disk + "/backups/."), backups);
        assertThatThrownBy(() -> copying.ensure(LocalDate.of(2100, 2, 1)))
                .hasMessageContaining("SECOND_FOLDER_IS_FIRST");
    }

    @Test
    void onlyAdministratorsAreWarnedAndOnlyWhileItFails(@TempDir Path disk) throws IOException {
        LocalDate day = LocalDate.of(2100, 2, 1);
        DailyBackups blocked = new DailyBackups(disk.toString(), Optional.empty(), backups) {
            /** The application's schedule may take a turn meanwhile. If it failed here, later tests would see it failing. */
            @Override
            public synchronized void ensure(LocalDate asked) throws IOException {
                if (asked.equals(day)) {
                    super.ensure(asked);
                }
            }
        };
        QuarkusMock.installMockForType(blocked, DailyBackups.class);
        Path obstacle = Files.writeString(disk.resolve("backups"), "a file where the folder should be");
        Session administrator = world.user(true).session();
        String warning = "backup failed";

        assertThatThrownBy(() -> blocked.ensure(day)).isInstanceOf(IOException.class);
        assertThat(administrator.get("/account").asString()).contains(warning);
        assertThat(administrator.get("/admin/backup").asString())
                .contains(warning)
                .doesNotContain("The last was made");
        assertThat(world.user(false).session().get("/account").asString())
                .contains("My account")
                .doesNotContain(warning);

        Files.delete(obstacle);
        blocked.ensure(day);
        assertThat(administrator.get("/admin/backup").asString())
                .contains("The last was made")
                .doesNotContain(warning);
    }

    @Test
    void theLastFourteenDaysAreKept() throws IOException {
        for (int day = 1; day <= 14; day++) {
            Files.writeString(daily.folder().resolve(backups.nameFor(LocalDate.of(2100, 1, day))), "an earlier backup");
        }
        daily.ensure(LocalDate.of(2100, 1, 15));

        assertThat(daily.list())
                .hasSize(14)
                .map(file -> file.getFileName().toString())
                .startsWith("tonthun-2100-01-15.zip")
                .endsWith("tonthun-2100-01-02.zip");
        try (var zip = new java.util.zip.ZipFile(daily.list().get(0).toFile())) {
            assertThat(zip.stream().map(Object::toString)).contains("manifest.json", "fiscal_year_aud.csv");
        }
    }
}
