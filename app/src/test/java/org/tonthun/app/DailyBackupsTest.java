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
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.backup.BackupPassphrase;
import org.tonthun.db.backup.Backups;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.db.backup.KeptBackup;
import org.tonthun.db.backup.MadeBackups;

@QuarkusTest
class DailyBackupsTest {
    @Inject
    Backups backups;

    @Inject
    MadeBackups made;

    @Inject
    BackupPassphrase passphrase;

    @Inject
    World world;

    private static int tests;

    private Path disk;
    private Path drive;
    private DailyBackups daily;
    /** The tests share one record of what was made, so each has days of its own. */
    private LocalDate day;

    @BeforeEach
    void twoFolders(@TempDir Path scratch) throws IOException {
        world.coop();
        disk = scratch;
        drive = Files.createDirectory(disk.resolve("drive"));
        daily = new DailyBackups(disk.toString(), Optional.of(drive.toString()), backups, made);
        day = LocalDate.of(2000 + ++tests, 2, 1);
    }

    private String name(String ending) {
        return "tonthun-" + day + ending;
    }

    private static void assertWhole(Path backup) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            assertThat(zip.stream().map(Object::toString)).contains("manifest.json", "fiscal_year_aud.csv");
        }
    }

    @Test
    void aCopyIsMadeOnceItsFolderIsThere() throws IOException {
        Files.delete(drive);
        assertThatThrownBy(() -> daily.ensure(day)).isInstanceOf(IOException.class);
        assertThat(daily.trouble()).map(DailyBackups.Trouble::fault).contains(DailyBackups.Fault.SECOND_FOLDER_MISSING);
        assertThat(daily.copyLastReadBack()).isEmpty();
        assertThat(drive).doesNotExist();

        Files.createDirectory(drive);
        daily.ensure(day);
        assertThat(daily.trouble()).isEmpty();
        assertThat(daily.copyLastReadBack()).isPresent();
        assertThat(drive.resolve(name(".zip")))
                .hasSameBinaryContentAs(daily.list().get(0).file());
    }

    @Test
    void anotherInstallationsBackupsAreNeitherReplacedNorPruned() throws IOException {
        List<Path> theirs = new ArrayList<>();
        for (Path folder : List.of(drive, daily.folder())) {
            theirs.add(Files.writeString(folder.resolve(name(".zip.enc")), "theirs"));
            theirs.add(Files.writeString(folder.resolve("minutes.zip"), "theirs"));
            for (int earlier = 0; earlier <= 14; earlier++) {
                theirs.add(Files.writeString(folder.resolve(backups.nameFor(day.minusDays(earlier))), "theirs"));
            }
        }

        daily.ensure(day);
        daily.remake(day);

        assertThat(theirs).allSatisfy(file -> assertThat(file).hasContent("theirs"));
        assertThat(daily.listCopies())
                .filteredOn(KeptBackup::isOurs)
                .map(KeptBackup::name)
                .containsExactly(name("-2.zip"));
        assertWhole(drive.resolve(name("-2.zip")));
    }

    @Test
    void aFileWithTheSizeOfOursIsNotOursForThat() throws IOException {
        daily.ensure(day);
        Path copy = drive.resolve(name(".zip"));
        byte[] alike = new byte[(int) Files.size(copy)];
        Files.write(copy, alike);

        daily.remake(day);

        assertThat(copy).hasBinaryContent(alike);
        assertWhole(drive.resolve(name("-2.zip")));
    }

    @Test
    void aCutOffBackupIsMadeAgainAndNeverCopied() throws IOException {
        daily.ensure(day);
        Path todays = daily.list().get(0).file();
        Files.write(todays, Arrays.copyOf(Files.readAllBytes(todays), 500));

        daily.ensure(day);

        assertThat(drive.toFile().list()).containsExactly(name(".zip"));
        assertWhole(drive.resolve(name(".zip")));
        assertWhole(daily.folder().resolve(name("-2.zip")));
    }

    @Test
    void theLastFourteenMadeAreKeptWhateverTheClockSaid() throws IOException {
        LocalDate wrong = LocalDate.of(2569, 1, 1);
        for (int later = 0; later < 14; later++) {
            daily.ensure(wrong.plusDays(later));
        }

        daily.ensure(day);

        for (List<KeptBackup> kept : List.of(daily.list(), daily.listCopies())) {
            assertThat(kept)
                    .hasSize(14)
                    .map(KeptBackup::name)
                    .contains(name(".zip"))
                    .doesNotContain("tonthun-2569-01-01.zip");
        }
        assertWhole(drive.resolve(name(".zip")));
        assertThat(daily.worthRestoring().get(0).name()).isEqualTo(name(".zip"));
    }

    @Test
    void aBackupMadeWhileTheClockWasAheadIsNotThatDays() throws IOException {
        daily.ensure(day);
        byte[] early = Files.readAllBytes(drive.resolve(name(".zip")));
        daily.ensure(day.minusDays(1));

        daily.ensure(day);

        assertThat(Files.readAllBytes(drive.resolve(name(".zip")))).isNotEqualTo(early);
    }

    @Test
    void aPassphraseLeavesNoPlainBackupOfThatDayInEitherFolder() throws IOException {
        daily.ensure(day);
        try {
            passphrase.set("a first passphrase");
            daily.ensure(day);
            assertThat(disk.resolve("backups").toFile().list()).containsExactly(name(".zip.enc"));
            assertThat(drive.toFile().list()).containsExactly(name(".zip.enc"));
            byte[] first = Files.readAllBytes(daily.list().get(0).file());
            assertThat(new String(first, StandardCharsets.ISO_8859_1)).doesNotContain("manifest.json");

            passphrase.set("a second passphrase");
            daily.remake(day);
            assertThat(Files.readAllBytes(daily.listCopies().get(0).file()))
                    .isNotEqualTo(first)
                    .isEqualTo(Files.readAllBytes(daily.list().get(0).file()));
        } finally {
            passphrase.remove();
        }
    }

    @Test
    void aRemakeThatFailedIsTriedAgainAfterARestart() throws IOException {
        daily.ensure(day);
        Path folder = daily.folder();
        byte[] before = Files.readAllBytes(folder.resolve(name(".zip")));
        Path aside = Files.move(folder, disk.resolve("aside"));
        Files.writeString(folder, "a file where the folder should be");
        daily.remake(day);
        assertThat(daily.trouble()).map(DailyBackups.Trouble::fault).contains(DailyBackups.Fault.NOT_WRITTEN);
        Files.move(aside, folder, StandardCopyOption.REPLACE_EXISTING);

        DailyBackups restarted = new DailyBackups(disk.toString(), Optional.empty(), backups, made);
        restarted.ensure(day);
        byte[] remade = Files.readAllBytes(folder.resolve(name(".zip")));
        restarted.ensure(day);

        assertThat(remade).isNotEqualTo(before);
        assertThat(folder.resolve(name(".zip"))).as("made once").hasBinaryContent(remade);
    }

    @Test
    void theFirstFolderIsNoSecondOne() {
        DailyBackups copying = new DailyBackups(disk.toString(), Optional.of(disk + "/backups/."), backups, made);

        assertThatThrownBy(() -> copying.ensure(day)).hasMessageContaining("SECOND_FOLDER_IS_FIRST");
    }

    @Test
    void onlyAdministratorsAreWarnedAndOnlyWhileItFails() throws IOException {
        DailyBackups blocked = new DailyBackups(disk.toString(), Optional.empty(), backups, made) {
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
        Files.writeString(obstacle.resolve("tonthun-2569-01-01.zip"), "from a wrong clock");
        assertThat(administrator.get("/admin/backup").asString())
                .contains("The last was made", "Last read back and found whole", "dated after today", "Left alone")
                .doesNotContain(warning);
    }
}
