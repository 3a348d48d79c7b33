package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.web.machinery.language.Language;

/** The disk has died, and a new installation starts beside the old one's second folder. */
class LostDiskIT {
    private static final Path OLD = Path.of("src/test/resources/backups/2026-12.zip.enc");
    private static final String PASSPHRASE = "วลี made-up passphrase";

    @TempDir
    Path scratch;

    @Test
    void anAdministratorMadeByMistakeStillGetsEverythingBackOntoAnExternalServer() throws Exception {
        LocalDate today = LocalDate.now(Language.THAILAND);
        Path drive = Files.createDirectory(scratch.resolve("drive"));
        List<Path> theirs = new ArrayList<>();
        for (int earlier = 0; earlier < 14; earlier++) {
            theirs.add(Files.copy(OLD, drive.resolve("tonthun-" + today.minusDays(earlier) + ".zip.enc")));
        }
        Path temporary = Files.createDirectory(scratch.resolve("temporary"));
        Files.writeString(temporary.resolve("tonthun-restoring-1.zip"), "left by a killed restore");
        Path data = scratch.resolve("data");

        try (SharedServer server = new SharedServer(scratch.resolve("server"))) {
            Map<String, String> settings = new HashMap<>(server.settings());
            settings.putAll(Map.of(
                    "TONTHUN_ADMIN_PASSWORD",
                    "",
                    "TONTHUN_BACKUP_COPY_DIR",
                    drive.toString(),
                    "JAVA_TOOL_OPTIONS",
                    "-Djava.io.tmpdir=" + temporary));
            try (PackagedApp app = PackagedApp.start(data, settings);
                    Tab tab = new Tab(app.url(""))) {
                String offer = "The latest is tonthun-" + today + ".zip.enc";
                tab.open(app.setUpLink())
                        .sees(offer)
                        .fill("Full name", "By mistake")
                        .fill("Username", "mistake")
                        .fill("New password", PackagedApp.ADMIN_PASSWORD)
                        .fill("Repeat the password", PackagedApp.ADMIN_PASSWORD)
                        .press("Create the administrator")
                        .sees("Sign out", offer);
                // Any change to the encryption makes the empty installation's backup at once.
                Session mistake = Session.at(app.url("")).signIn("mistake", PackagedApp.ADMIN_PASSWORD);
                mistake.post("/admin/backup/passphrase", "stop", true, "currentPassword", PackagedApp.ADMIN_PASSWORD)
                        .then()
                        .statusCode(303);
                assertThat(organisationsIn(data.resolve("backups"))).isZero();
                assertThat(drive.toFile().list()).hasSize(14);

                tab.follow("Restore it")
                        .isSound()
                        .press("Restore")
                        .sees("It is encrypted")
                        .fill("Passphrase, if it is encrypted", PASSPHRASE)
                        .press("Restore")
                        .sees("The backup is restored")
                        .signIn("admin", "admin-password")
                        .noLongerSees(offer)
                        .open("/organisations/1/years/2561/what-if")
                        .sees("1,433,986.66")
                        .open("/admin/backup")
                        .sees("Last read back", "Left alone")
                        .isSound();

                // The old installation's passphrase came back with its data.
                assertThat(data.resolve("backups").toFile().list())
                        .singleElement()
                        .asString()
                        .endsWith(".zip.enc");
                Path remade = data.resolve("backups").toFile().listFiles()[0].toPath();
                assertThat(Files.size(remade)).isGreaterThan(Files.size(OLD) / 2);
                assertThat(drive.toFile().listFiles())
                        .hasSize(15)
                        .anySatisfy(copy -> assertThat(copy).hasSameBinaryContentAs(remade.toFile()));
                assertThat(theirs).allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(OLD));
                assertThat(temporary.toFile().list()).noneMatch(name -> name.startsWith("tonthun-restoring"));
            }
        }
    }

    private static long organisationsIn(Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(folder.toFile().listFiles()[0])) {
            return new String(
                                    zip.getInputStream(zip.getEntry("organisation.csv"))
                                            .readAllBytes(),
                                    StandardCharsets.UTF_8)
                            .lines()
                            .count()
                    - 1;
        }
    }
}
