package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;

class TwoInstancesIT {
    @Test
    void whatStartsOnOneInstanceGoesOnOnTheOther(@TempDir Path scratch) throws Exception {
        try (SharedServer server = new SharedServer(scratch.resolve("server"));
                PackagedApp first = PackagedApp.start(scratch.resolve("first"), server.settings());
                PackagedApp second =
                        PackagedApp.start(scratch.resolve("second"), onABareServerBehindAProxy(server, scratch))) {
            Session one = Session.at(first.url("")).signIn("admin", PackagedApp.ADMIN_PASSWORD);
            Session other = one.movedTo(second.url(""));
            other.post("/admin/organisations/new", "name", "Made up").then().statusCode(303);

            String preview = one.post("/organisations/1/upload", "pasted", "name,2568\nเงินสด,5\nทุนเรือนหุ้น,5")
                    .header("Location");

            other.submit(preview, "confirm", true).then().statusCode(303);

            String year = "/organisations/1/years/2568";
            assertThat(one.get(year + "/spread").asString()).contains("Dividend rate");
            String overview = one.get(year).asString();
            other.post(year + "/missing", "version", 1, "facts.dividendRate", "4.25")
                    .then()
                    .statusCode(303);
            assertThat(one.get(year + "/spread").asString()).contains("4.25%");
            assertThat(one.get(year).asString())
                    .as("the overview that the first instance remembered")
                    .isNotEqualTo(overview);
            one.post(year + "/missing", "version", 1, "facts.dividendRate", "9")
                    .then()
                    .statusCode(409);

            if (OS.LINUX.isCurrentOs()) {
                second.await("the advice on fonts", () -> second.console().contains("Install fontconfig"));
                other.get(year + "/spread?format=pdf")
                        .then()
                        .statusCode(501)
                        .body(Matchers.containsString("Install fontconfig"));
            }

            Session proxied = Session.at(second.url(""));
            proxied.request()
                    .header("X-Forwarded-Proto", "https")
                    .header("X-Forwarded-For", "192.0.2.7")
                    .formParams("csrf", proxied.csrf(), "username", "admin", "password", PackagedApp.ADMIN_PASSWORD)
                    .post("/sign-in")
                    .then()
                    .header("Set-Cookie", Matchers.containsString("Secure"));
            assertThat(one.get("/admin/log").asString()).contains("192.0.2.7");

            second.signIn();
            one.post(
                            "/account/password",
                            "currentPassword",
                            PackagedApp.ADMIN_PASSWORD,
                            "newPassword",
                            World.PASSWORD,
                            "passwordAgain",
                            World.PASSWORD)
                    .then()
                    .statusCode(303);
            other.get("/account").then().statusCode(303);
            assertThat(second.send("GET", "/api/v1/organisations", "").statusCode())
                    .isEqualTo(401);
            assertThat(second.send("GET", "/q/metrics", "").body()).contains("http_server_requests_seconds_count");
        }
    }

    private static Map<String, String> onABareServerBehindAProxy(SharedServer server, Path scratch) throws IOException {
        Map<String, String> settings = new HashMap<>(server.settings());
        settings.put("QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING", "true");
        settings.put("QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED", "true");
        settings.put("QUARKUS_HTTP_PROXY_TRUSTED_PROXIES", "127.0.0.1");
        settings.put(
                "FONTCONFIG_FILE",
                Files.writeString(scratch.resolve("no-fonts.conf"), "<fontconfig/>")
                        .toString());
        // Java remembers the fonts that it has found in the home folder.
        settings.put("_JAVA_OPTIONS", "-Duser.home=" + scratch);
        return settings;
    }
}
