package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;

class BackupIT {
    /** Each release has one. The first holds the examples, an uploaded file, an approved year and an own benchmark. Never changed. */
    private static final Path RELEASED = Path.of("src/test/resources/backups/0.1.0.zip");

    /** Adds months, budgets, a plan, a scan and a user with a second factor, and is encrypted. Never changed. */
    private static final Path RELEASED_WITH_MONTHS = Path.of("src/test/resources/backups/2026-12.zip.enc");

    /** Adds positions, loan books, their rules and limits, a stress test and a general meeting. Never changed. */
    private static final Path RELEASED_WITH_RISKS = Path.of("src/test/resources/backups/2027-01.zip");

    private static final String FIXTURE_PASSWORD = "admin-password";

    @TempDir
    Path scratch;

    private static String command(Path data, Map<String, String> settings, int exitCode, String... arguments)
            throws IOException {
        try (PackagedApp app = PackagedApp.launch(data, settings, arguments)) {
            assertThat(app.awaitExit()).as(app.console()).isEqualTo(exitCode);
            return app.console().strip();
        }
    }

    private static void assertWhole(Session admin) {
        assertShows(
                admin,
                Map.ofEntries(
                        Map.entry("/organisations/1/years/2561/what-if", "1,433,986.66"),
                        Map.entry("/organisations/1/years/2561/allocation?figure=headroom", "976,039.71"),
                        Map.entry("/organisations/1/years/2561/allocation/limits", "Made-up by-law"),
                        Map.entry("/organisations/2/policy", "Financially secure members"),
                        Map.entry("/organisations/2/years/2568/scorecard", "Made-up finding"),
                        Map.entry("/organisations/2/years/2568/scorecard?benchmark=STRENGTH", "as it was on approval"),
                        Map.entry("/organisations/2/years/2568/statements/history", "Approved by admin"),
                        Map.entry("/organisations/2/benchmarks", "PEARLS (copy)"),
                        Map.entry("/organisations/3/projects/6/actuals", "5.04"),
                        Map.entry("/organisations/3/projects/6/risk", "The chance of a loss"),
                        Map.entry("/organisations/3/projects/7", "3,434,939.24"),
                        Map.entry("/organisations/3/cost-of-capital/8", "9.00%"),
                        // 17,760 less 9% of 152,700, from which the year before's unusual gain of 2,000 is left out.
                        Map.entry("/organisations/3/eva/9", "4,017.00"),
                        Map.entry("/organisations/3/loan-funds/10", "71.90"),
                        Map.entry("/organisations/3/years/2568/statements/file/1", "made up"),
                        Map.entry("/league", "Sommot Suk")));
    }

    private static void assertShows(Session admin, Map<String, String> texts) {
        texts.forEach((page, text) -> assertThat(
                        admin.get(page).then().statusCode(200).extract().asString())
                .as(page)
                .contains(text));
    }

    @Test
    void aReleasedBackupOpensWholeAndMovesToAnExternalServer() throws Exception {
        Path data = UnpackedFolder.at(scratch.resolve("data"));
        assertThat(command(data, Map.of(), 1, "restore", releasedCutOff().toString()))
                .startsWith("Nothing was restored. The file is cut off")
                .hasLineCount(2);
        assertThat(command(data, Map.of(), 1, "restore", withoutALastRow().toString()))
                .startsWith("Nothing was restored.")
                .contains("fiscal_year_aud.csv is not as it was written")
                .hasLineCount(2);
        assertThat(command(data, Map.of(), 0, "restore", RELEASED.toString())).startsWith("Restored");

        Path downloaded = scratch.resolve("downloaded.zip");
        try (PackagedApp app = PackagedApp.start(data, Map.of("TONTHUN_ADMIN_PASSWORD", FIXTURE_PASSWORD))) {
            app.await("the weak password is warned of", () -> app.console().contains("is easy to guess"));
            Session admin = Session.at(app.url("")).signIn("admin", FIXTURE_PASSWORD);
            assertWhole(admin);
            admin.post("/organisations/3/eva/9/copy").then().statusCode(303);
            Files.write(
                    downloaded,
                    admin.post("/admin/backup", "currentPassword", FIXTURE_PASSWORD)
                            .then()
                            .statusCode(200)
                            .extract()
                            .asByteArray());
        }

        try (SharedServer server = new SharedServer(scratch.resolve("server"))) {
            Path other = scratch.resolve("other");
            command(other, server.settings(), 0, "restore", downloaded.toString());
            assertThat(command(other, server.settings(), 1, "restore", downloaded.toString()))
                    .contains("already holds data");
            server.execute("update account set disabled = true");
            String recovered = command(other, server.settings(), 0, "recover", "admin");
            try (PackagedApp app = PackagedApp.start(other, server.settings())) {
                String password = recovered.substring(recovered.lastIndexOf(' ') + 1);
                Session admin =
                        Session.at(app.url("")).signIn("admin", password).replacePassword(password);
                assertWhole(admin);
                assertThat(admin.get("/organisations/3/eva").asString()).contains("(copy)");
            }
        }
    }

    @Test
    void theReleasedBackupWithMonthsOpensWhole() throws Exception {
        Path data = UnpackedFolder.at(scratch.resolve("data"));
        command(
                data,
                Map.of("TONTHUN_BACKUP_PASSPHRASE", "วลี made-up passphrase"),
                0,
                "restore",
                RELEASED_WITH_MONTHS.toString());
        try (PackagedApp app = PackagedApp.start(data)) {
            assertShows(
                    Session.at(app.url("")).signIn("admin", FIXTURE_PASSWORD),
                    Map.of(
                            "/organisations/1/years/2561/what-if", "1,433,986.66",
                            "/organisations/2/years/2568/board-pack", "Made-up commentary",
                            "/organisations/2/years/2569-11/outlook", "123,456.78",
                            "/organisations/2/budgets/2569/edit", "ดอกเบี้ย",
                            "/organisations/2/sector-averages", "Made-up survey",
                            "/organisations/20/welfare-funds/18/edit", "5,000",
                            "/organisations/20/years/2568/forecast/17", "img src=x",
                            "/organisations/20/upload/2a853f75-eda6-4a6a-a5fe-29d5bced250d", ".pdf",
                            "/admin/backup", "It is encrypted"));
            Session clerk = Session.at(app.url("")).signIn("clerk", FIXTURE_PASSWORD);
            clerk.get("/sign-in/code").then().statusCode(200);
            clerk.post("/sign-in/code", "code", "MADEUPRECOVERYCODE234567")
                    .then()
                    .statusCode(303);
        }
    }

    @Test
    void theReleasedBackupWithRisksOpensWhole() throws Exception {
        Path data = UnpackedFolder.at(scratch.resolve("data"));
        command(data, Map.of(), 0, "restore", RELEASED_WITH_RISKS.toString());
        String month = "/organisations/2/years/2569-11";
        try (PackagedApp app = PackagedApp.start(data)) {
            assertShows(
                    Session.at(app.url("")).signIn("admin", FIXTURE_PASSWORD),
                    Map.ofEntries(
                            Map.entry(month + "/positions", "60,390,000.00"),
                            Map.entry(month + "/counterparties", "No longer frozen"),
                            Map.entry(month + "/cash", "Made-up flow"),
                            Map.entry(month + "/limits/edit", "Made-up minute"),
                            Map.entry(month + "/stress/27", "Made-up failure"),
                            Map.entry("/organisations/2/years/2568/forecast/28", "28,730,500"),
                            Map.entry("/organisations/2/years/2568/general-meeting?item=CEILING", "Resolved on"),
                            Map.entry("/organisations/2/budgets/2569/edit", "Made-up reason"),
                            Map.entry("/organisations/2/loans/rules", "0; 3; 20"),
                            Map.entry("/organisations/2/loans/2567-12", "7,654,321.09"),
                            // Half of a doubtful loan of 54,321.09.
                            Map.entry("/organisations/3/loans/2568-12", "27,160.55"),
                            Map.entry("/organisations/3/loans/2568-12/contracts?q=A2", "54,321.09"),
                            Map.entry("/organisations/3/upload/6631b46b-1d0d-4c79-8558-79549fc8946d", "1,234,567.89")));
        }
    }

    /** A sound zip whose fault shows only after other tables have been loaded. */
    private Path withoutALastRow() throws IOException {
        Path copy = Files.copy(RELEASED, scratch.resolve("short.zip"));
        try (var zip = java.nio.file.FileSystems.newFileSystem(copy)) {
            List<String> rows = Files.readAllLines(zip.getPath("fiscal_year_aud.csv"));
            Files.write(zip.getPath("fiscal_year_aud.csv"), rows.subList(0, rows.size() - 1));
        }
        return copy;
    }

    @Test
    void anEncryptedBackupIsRestoredFromTheSetUpPage() throws Exception {
        String passphrase = "น้ำ mango ${ledger} tuesday";
        Map<String, String> withoutAdmin = Map.of("TONTHUN_ADMIN_PASSWORD", "");
        Path first = UnpackedFolder.at(scratch.resolve("first"));
        Path downloaded;
        try (PackagedApp app = PackagedApp.start(first, withoutAdmin);
                Tab tab = new Tab(app.url(""))) {
            tab.open(app.setUpLink())
                    .follow("Restore a backup")
                    .isSound()
                    .press("Restore")
                    .sees("Choose a backup.");
            tab.field("Backup file").setInputFiles(releasedCutOff());
            tab.press("Restore").sees("The file is cut off");
            tab.field("Backup file").setInputFiles(RELEASED);
            tab.press("Restore").sees("The backup is restored").signIn("admin", FIXTURE_PASSWORD);
            assertWhole(Session.at(app.url("")).signIn("admin", FIXTURE_PASSWORD));
            tab.open(app.setUpLink() + "/restore").sees("used up or out of date");

            tab.open("/admin/backup")
                    .fill("New passphrase", passphrase)
                    .fill("Repeat the passphrase", passphrase)
                    .fill("Your own password", FIXTURE_PASSWORD)
                    .press("Encrypt backups")
                    .sees("backups are encrypted", ".zip.enc")
                    .isSound();
            Download download = tab.page()
                    .waitForDownload(
                            () -> tab.fill("Your password", FIXTURE_PASSWORD).press("Download a backup"));
            downloaded =
                    Files.createDirectories(scratch.resolve("second/backups")).resolve(download.suggestedFilename());
            download.saveAs(downloaded);
            assertThat(tab.field("Your password").inputValue()).isEmpty();
        }

        byte[] whole = Files.readAllBytes(downloaded);
        Path cutOff = Files.write(scratch.resolve("cut.zip.enc"), Arrays.copyOf(whole, whole.length - 1));
        try (PackagedApp app = PackagedApp.start(UnpackedFolder.at(scratch.resolve("second")), withoutAdmin)) {
            String page = app.setUpLink().substring(app.url("").length()) + "/restore";
            Session visitor = Session.at(app.url(""));
            assertThat(visitor.post(page, "kept", RELEASED.toAbsolutePath()).asString())
                    .contains("Choose a backup.");
            assertThat(visitor.post(page, "kept", downloaded.toRealPath()).asString())
                    .contains("It is encrypted.");
            assertThat(visitor.post(page, "kept", downloaded.toRealPath(), "passphrase", "another")
                            .asString())
                    .contains("not the passphrase");
            Files.copy(cutOff, downloaded.resolveSibling("tonthun-2026-01-01.zip.enc"));
            assertThat(visitor.post(
                                    page,
                                    "kept",
                                    downloaded.toRealPath().resolveSibling("tonthun-2026-01-01.zip.enc"),
                                    "passphrase",
                                    passphrase)
                            .asString())
                    .contains("cut off, damaged");
            visitor.post(page, "kept", downloaded.toRealPath(), "passphrase", passphrase)
                    .then()
                    .statusCode(303);
            assertWhole(visitor.signIn("admin", FIXTURE_PASSWORD));
        }

        assertThat(command(first, Map.of("TONTHUN_BACKUP_PASSPHRASE", passphrase), 1, "restore", downloaded.toString()))
                .as("it opens, and only then is there no room for it")
                .contains("already holds data");
    }

    private Path releasedCutOff() throws Exception {
        byte[] released = Files.readAllBytes(RELEASED);
        return Files.write(scratch.resolve("cut.zip"), Arrays.copyOf(released, released.length - 100));
    }
}
