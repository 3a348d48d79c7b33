package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.organisations.Role;

@QuarkusTest
class RevocationTest {
    @Inject
    World world;

    @Inject
    DataSource database;

    private void age(String table, String column, String by, String where) throws SQLException {
        try (Connection connection = database.getConnection();
                var statement = connection.createStatement()) {
            statement.execute("update %s set %s = %2$s - interval '%s' where %s".formatted(table, column, by, where));
        }
    }

    @Test
    void guessingIsThrottledAlikeForKnownAndUnknownNames() throws SQLException {
        World.User user = world.user(false);
        List<List<String>> replies = new ArrayList<>();
        for (String name : List.of(user.name(), "nobody-at-all")) {
            replies.add(IntStream.range(0, 11)
                    .mapToObj(attempt -> Api.requestToken(name, "wrong"))
                    .map(Response::asString)
                    .toList());
        }
        assertThat(replies.get(0)).isEqualTo(replies.get(1));
        assertThat(replies.get(0).subList(9, 11))
                .satisfiesExactly(
                        tenth -> assertThat(tenth).contains("401"),
                        eleventh -> assertThat(eleventh).contains("429"));
        Session.anonymous()
                .post("/sign-in", "username", user.name(), "password", World.PASSWORD)
                .then()
                .statusCode(429);

        age("access_event", "happened_at", "16 minutes", "kind = 'SIGN_IN_FAILED'");
        Api.requestToken(user.name(), World.PASSWORD).then().statusCode(200);
    }

    @ParameterizedTest
    @CsvSource({"used_at, 121 minutes", "created_at, 721 minutes"})
    void aSessionExpires(String column, String by) throws SQLException {
        World.User user = world.user(false);
        Session session = user.session();
        age("credential", column, by, "account_id = " + user.id());
        session.get("/account").then().statusCode(303);
    }

    @Test
    void eachChangeOfAccessHoldsAtOnceAndIsLogged() {
        World.Coop coop = world.coop(ExampleFiles.thongEk());
        World.User clerk = world.member(coop, Role.STAFF);
        Session admin = world.user(true).session();
        Session session = clerk.session();
        Api api = clerk.api();
        String years = "/api/v1/organisations/" + coop.id() + "/years";
        session.get(coop.url()).then().statusCode(200);

        admin.post("/admin/organisations/" + coop.id() + "/roles", "user", clerk.id());
        session.get(coop.url()).then().statusCode(404);
        api.request().get(years).then().statusCode(404);

        admin.post("/admin/users/" + clerk.id(), "fullName", "Clerk", "disabled", true);
        session.get("/account").then().statusCode(303);
        api.request().get(years).then().statusCode(401);
        Api.requestToken(clerk.name(), World.PASSWORD).then().statusCode(401);

        admin.post("/admin/users/" + clerk.id(), "fullName", "Clerk", "resetPassword", "mango ledger tuesday");
        Session.of(clerk.name(), "mango ledger tuesday")
                .replacePassword("mango ledger tuesday")
                .get("/account")
                .then()
                .statusCode(200);
        admin.get("/admin/log?q=" + clerk.name())
                .then()
                .body(stringContainsInOrder(
                        "Password set",
                        "Enabled",
                        "Failed to sign in",
                        "Disabled",
                        "Role removed",
                        "Token issued",
                        "Signed in"));
    }

    @Test
    void aTokenIsListedAndRevokedOnlyByItsOwner() {
        World.User user = world.user(false);
        Api api = user.api();
        Session session = user.session();
        String revoke = Pattern.compile("/account/tokens/\\d+/revoke")
                .matcher(session.get("/account").asString())
                .results()
                .findFirst()
                .orElseThrow()
                .group();

        world.user(true).session().post(revoke).then().statusCode(404);
        api.request().get("/api/v1/organisations").then().statusCode(200);
        session.post(revoke).then().statusCode(303);
        api.request().get("/api/v1/organisations").then().statusCode(401);
    }

    @Test
    void aUserEndsTheirOwnSignInsWithTheirPassword() {
        World.User user = world.user(false);
        Session here = user.session();
        Session second = user.session();
        Session third = user.session();
        List<String> others = Jsoup.parse(here.get("/account").asString())
                .select("[name=signIn]")
                .eachAttr("value");
        assertThat(others).hasSize(2);
        String end = "/account/sign-ins/end";

        here.post(end, "signIn", others.get(0), "currentPassword", "wrong")
                .then()
                .statusCode(422);
        world.user(true)
                .session()
                .post(end, "signIn", others.get(0), "currentPassword", World.PASSWORD)
                .then()
                .statusCode(422);
        third.get("/account").then().statusCode(200);

        here.post(end, "signIn", others.get(0), "currentPassword", World.PASSWORD)
                .then()
                .statusCode(303);
        third.get("/account").then().statusCode(303);
        second.get("/account").then().statusCode(200);

        here.post(end, "currentPassword", World.PASSWORD).then().statusCode(303);
        second.get("/account").then().statusCode(303);
        here.get("/account").then().statusCode(200);
    }

    @Test
    void refusalsAndExportsAreLogged() {
        World.Coop coop = world.coop(ExampleFiles.thongEk());
        World.Coop another = world.coop();
        World.User viewer = world.member(coop, Role.VIEWER);
        Session session = viewer.session();
        session.get("/admin/users").then().statusCode(403);
        session.get(another.url()).then().statusCode(404);
        viewer.api().putYear(coop.id(), ExampleFiles.thongEk()).then().statusCode(403);
        session.get(coop.url(2561, "/spread?format=xlsx")).then().statusCode(200);

        Session admin = world.user(true).session();
        Function<String, List<String>> logged =
                topic -> Jsoup.parse(admin.get("/admin/log?topic=" + topic + "&q=" + viewer.name())
                                .asString())
                        .select("td.words small")
                        .eachText();
        assertThat(logged.apply("REFUSALS"))
                .containsExactly("PUT /api/v1" + coop.url(2561, ""), "GET " + another.url(), "GET /admin/users");
        assertThat(logged.apply("EXPORTS")).singleElement().asString().endsWith(".xlsx · " + coop.url(2561, "/spread"));
    }

    @Test
    void aBackupNeedsThePasswordAgain() throws SQLException {
        World.User user = world.user(true);
        Session admin = user.session();
        admin.post("/admin/backup", "currentPassword", "").then().statusCode(422);
        admin.post("/admin/backup").then().statusCode(200);
        age("credential", "created_at", "61 seconds", "account_id = " + user.id());
        admin.post("/admin/backup").then().statusCode(422);
        admin.post("/admin/backup", "currentPassword", "wrong").then().statusCode(422);
        admin.post("/admin/backup", "currentPassword", World.PASSWORD)
                .then()
                .statusCode(200)
                .contentType("application/zip");
    }
}
