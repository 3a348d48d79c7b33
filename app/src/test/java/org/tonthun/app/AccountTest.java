package org.tonthun.app;

import static org.hamcrest.Matchers.*;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;

@QuarkusTest
class AccountTest {
    @Inject
    World world;

    @Test
    void aVisitorIsSentToSignInAndBack() {
        World.User user = world.user(false);
        Session session = Session.anonymous();

        session.get("/account").then().statusCode(303).header("Location", "/sign-in?next=%2Faccount");
        session.request().header("HX-Request", "true").get("/account").then().statusCode(401);
        session.post("/sign-in", "username", user.name(), "password", World.PASSWORD, "next", "/account")
                .then()
                .header("Location", "/account");
    }

    @Test
    void signInNeverLeadsToAnotherSite() {
        Session.anonymous()
                .post(
                        "/sign-in",
                        "username",
                        world.user(false).name(),
                        "password",
                        World.PASSWORD,
                        "next",
                        "//elsewhere.example")
                .then()
                .header("Location", "/");
    }

    @Test
    void aFormWithoutItsOwnTokenIsRefused() {
        Session session = world.user(false).session();
        session.request()
                .formParam("csrf", Session.anonymous().csrf())
                .post("/sign-out")
                .then()
                .statusCode(403);
        Session.anonymous()
                .request()
                .formParams("username", "admin", "password", Api.ADMIN_PASSWORD)
                .post("/sign-in")
                .then()
                .statusCode(403);
        session.get("/account").then().statusCode(200);
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        Session session = world.user(false).session();
        var withOldCookie = session.request();
        session.post("/sign-out");
        withOldCookie.get("/account").then().statusCode(303);
    }

    @Test
    void aNewPasswordEndsOtherSessionsAndTokens() {
        World.User user = world.user(false);
        Session here = user.session();
        Session elsewhere = user.session();
        Api api = user.api();
        String thai = "รหัสผ่านภาษาไทยที่ยาวเกินเจ็ดสิบสองไบต์";

        here.post("/account/password", "currentPassword", "wrong", "newPassword", thai, "passwordAgain", thai)
                .then()
                .statusCode(422);
        here.post("/account/password", "currentPassword", World.PASSWORD, "newPassword", thai, "passwordAgain", thai)
                .then()
                .statusCode(303);

        here.get("/account").then().statusCode(200);
        elsewhere.get("/account").then().statusCode(303);
        api.request().get("/api/v1/organisations").then().statusCode(401);
        Api.requestToken(user.name(), thai + "ก").then().statusCode(401);
        Api.requestToken(user.name(), thai).then().statusCode(200);
    }

    @Test
    void anAdministratorAddsAUserAndGivesARole() {
        Session admin = world.user(true).session();
        World.Coop coop = world.coop(ExampleFiles.thongEk());
        admin.post("/admin/users", "username", "Clerk", "fullName", "Clerk", "newPassword", World.PASSWORD)
                .then()
                .statusCode(303);
        admin.post("/admin/users", "username", "clerk", "fullName", "Second clerk", "newPassword", World.PASSWORD)
                .then()
                .statusCode(422)
                .body(containsString("value=\"Second clerk\""));
        World.User viewer = world.user(false);
        admin.post("/admin/organisations/" + coop.id() + "/roles", "user", viewer.id(), "role", "VIEWER")
                .then()
                .statusCode(303);

        viewer.session().get(coop.url(2561, "/spread")).then().statusCode(200);
        viewer.api().putYear(coop.id(), ExampleFiles.thongEk()).then().statusCode(403);
        Session.of("clerk", World.PASSWORD)
                .replacePassword(World.PASSWORD)
                .get(coop.url(2561, "/spread"))
                .then()
                .statusCode(404);
        admin.get(coop.url(2561, "/spread")).then().statusCode(404);
    }

    @Test
    void aPasswordThatAnAdministratorChoseOpensOnlyThePageThatReplacesIt() {
        World.User user = world.user(false);
        Session admin = world.user(true).session();
        String given = "mango ledger tuesday";
        for (String weak : List.of("password1234", "x7-" + user.name())) {
            admin.post("/admin/users/" + user.id(), "fullName", "Clerk", "resetPassword", weak)
                    .then()
                    .statusCode(422);
        }
        admin.post("/admin/users/" + user.id(), "fullName", "Clerk", "resetPassword", given)
                .then()
                .statusCode(303);

        Session session = Session.of(user.name(), given);
        session.get("/organisations").then().header("Location", "/account/password");
        session.post("/account/tokens", "name", "A way round").then().header("Location", "/account/password");
        Api.requestToken(user.name(), given).then().statusCode(403);
        session.post("/account/password", "currentPassword", given, "newPassword", given, "passwordAgain", given)
                .then()
                .statusCode(422);
        session.replacePassword(given).get("/account").then().statusCode(200);
    }

    @Test
    void pagesAreThaiUnlessTheBrowserPrefersEnglish() {
        io.restassured.RestAssured.given()
                .header("Accept-Language", "de")
                .get("/sign-in")
                .then()
                .body(containsString("เข้าสู่ระบบ"));
        io.restassured.RestAssured.given()
                .header("Accept-Language", "de, en-GB;q=0.8, th;q=0.5")
                .get("/sign-in")
                .then()
                .body(containsString("Sign in"));
    }

    @Test
    void anUnknownAddressGetsAPage() {
        Session.anonymous().get("/nowhere").then().statusCode(404).body(containsString("Page not found"));
    }
}
