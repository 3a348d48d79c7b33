package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Session;
import org.tonthun.db.json.StoredJson;

/** On a small disk in memory, which only root can mount. The data and the temporary folder share it, as on most computers. */
class FullDiskIT {
    private static final String FULL = "disk is full";

    @TempDir
    Path disk;

    private boolean mounted;

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }

    @BeforeEach
    void mount() throws InterruptedException {
        mounted = succeeds("mount", "-t", "tmpfs", "-o", "size=300m", "tonthun-test", disk.toString());
        assumeTrue(mounted, "a small disk can't be mounted here");
    }

    @AfterEach
    void unmount() throws InterruptedException {
        assertThat(!mounted || succeeds("umount", "--lazy", disk.toString())).isTrue();
    }

    private Path fillLeaving(long bytes) throws IOException {
        Path ballast = disk.resolve("ballast");
        try (FileChannel file = FileChannel.open(ballast, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (long room; (room = disk.toFile().getUsableSpace() - bytes) > 0; ) {
                file.write(ByteBuffer.allocate((int) Math.min(room, 1 << 20)));
            }
        }
        return ballast;
    }

    private static Response upload(Session session, int bytes) {
        return session.request()
                .multiPart("csrf", session.csrf())
                .multiPart(
                        "file",
                        "made-up.csv",
                        ("name,amount\nCash,5\n" + " ".repeat(bytes)).getBytes(StandardCharsets.UTF_8))
                .post("/organisations/1/upload");
    }

    @Test
    void itIsWarnedOfNamedAndRecoveredFromWithoutARestart() throws Exception {
        Path data = UnpackedFolder.at(disk.resolve("data"));
        Map<String, String> settings =
                Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + Files.createDirectory(disk.resolve("temporary")));
        String pdf = "/organisations/1/years/2561/spread?format=pdf";
        try (PackagedApp app = PackagedApp.start(data, settings)) {
            app.signIn();
            app.call("POST", "/api/v1/organisations", "{\"name\": \"Made up\"}");
            app.call("PUT", "/api/v1/organisations/1/years/2561", StoredJson.write(ExampleFiles.thongEk()));
            Session admin = Session.at(app.url("")).signIn("admin", PackagedApp.ADMIN_PASSWORD);
            assertThat(admin.get("/organisations/1").asString()).contains("MB free. Free some space before it fills");
            assertThat(app.call("GET", "/q/health/ready", "").toString()).contains("LOW");

            Path ballast = fillLeaving(0);
            assertThat(admin.get("/organisations/1")
                            .then()
                            .statusCode(200)
                            .extract()
                            .asString())
                    .contains("is full, so saving");
            for (Response refused : List.of(
                    upload(admin, 0),
                    upload(admin, 400_000),
                    admin.get(pdf),
                    admin.get(pdf.replace("pdf", "xlsx")),
                    admin.post("/admin/backup", "currentPassword", PackagedApp.ADMIN_PASSWORD))) {
                assertThat(refused.statusCode()).isEqualTo(507);
                assertThat(refused.asString()).contains(FULL);
            }

            Files.delete(ballast);
            admin.get(pdf).then().statusCode(200).contentType("application/pdf");
            admin.get(pdf.replace("pdf", "xlsx")).then().statusCode(200);
            upload(admin, 0).then().statusCode(303);
        }

        Path ballast = fillLeaving(0);
        try (PackagedApp app = PackagedApp.launch(data, settings)) {
            assertThat(app.awaitExit()).isEqualTo(1);
            assertThat(app.console())
                    .contains("Tonthun cannot start. The disk that holds", "is full")
                    .doesNotContain("empty database");
        }
        Files.delete(ballast);
        try (PackagedApp app = PackagedApp.start(data, settings)) {
            Session.at(app.url(""))
                    .signIn("admin", PackagedApp.ADMIN_PASSWORD)
                    .get(pdf)
                    .then()
                    .statusCode(200);
        }
    }
}
