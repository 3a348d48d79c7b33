package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.accounts.Installation;
import org.tonthun.db.accounts.SecondFactorRule;

@QuarkusTest
class SecondFactorTest {
    private static final String PAGE = "/account/second-factor";

    @Inject
    World world;

    @Inject
    Installation installation;

    /** An authenticator app, whose first code was spent in setting it up. */
    private record Phone(String key, Instant setUpAt, List<String> recoveryCodes) {
        String spentCode() {
            return codeAt(key, setUpAt);
        }

        String nextCode() {
            return codeAt(key, setUpAt.plusSeconds(30));
        }
    }

    private static String codeAt(String key, Instant moment) {
        try {
            return new TimeBasedOneTimePasswordGenerator()
                    .generateOneTimePasswordString(new SecretKeySpec(new Base32().decode(key), "HmacSHA1"), moment);
        } catch (java.security.InvalidKeyException e) {
            throw new AssertionError(e);
        }
    }

    private static String offeredKey(Session session) {
        return Jsoup.parse(session.get(PAGE).asString()).select("#key").text().replace(" ", "");
    }

    private static List<String> codesOn(Response page) {
        return Jsoup.parse(page.then().statusCode(200).extract().asString())
                .select("li code")
                .eachText();
    }

    private static Phone enrol(Session session) {
        String key = offeredKey(session);
        Instant now = Instant.now();
        return new Phone(
                key,
                now,
                codesOn(session.post(PAGE, "key", key, "code", codeAt(key, now), "currentPassword", World.PASSWORD)));
    }

    private static Session pastThePassword(World.User user) {
        Session session = Session.anonymous();
        session.post("/sign-in", "username", user.name(), "password", World.PASSWORD, "next", "/account")
                .then()
                .header("Location", "/sign-in/code?next=%2Faccount");
        session.get("/sign-in/code").then().statusCode(200);
        return session;
    }

    private static int statusOfCode(World.User user, String code) {
        return pastThePassword(user).post("/sign-in/code", "code", code).statusCode();
    }

    @AfterEach
    void makeItOptional() {
        installation.setSecondFactorRule(SecondFactorRule.OPTIONAL);
    }

    @Test
    void thePasswordAloneOpensNothingAndNoCodeIsTakenTwice() {
        World.User user = world.user(false);
        Session elsewhere = user.session();
        Phone phone = enrol(user.session());
        elsewhere.get("/account").then().statusCode(303);

        Session session = pastThePassword(user);
        session.get("/account").then().statusCode(303);
        session.post("/sign-in/code", "code", phone.spentCode()).then().statusCode(422);
        session.post("/sign-in/code", "code", phone.nextCode(), "next", "/account")
                .then()
                .header("Location", "/account");
        session.get("/account").then().statusCode(200);
        assertThat(statusOfCode(user, phone.nextCode())).isEqualTo(422);
        Session.anonymous()
                .post("/sign-in/code", "code", phone.recoveryCodes().get(0))
                .then()
                .statusCode(422);
    }

    @Test
    void itIsTurnedOnOnlyWithThePasswordAndARightCode() {
        World.User user = world.user(false);
        Session session = user.session();
        String key = offeredKey(session);
        session.post(PAGE, "key", key, "code", codeAt(key, Instant.now()), "currentPassword", "wrong")
                .then()
                .statusCode(422);
        session.post(
                        PAGE,
                        "key",
                        key,
                        "code",
                        codeAt(key, Instant.now().minusSeconds(600)),
                        "currentPassword",
                        World.PASSWORD)
                .then()
                .statusCode(422)
                .body(containsString(key));
        user.session().get("/account").then().statusCode(200);
    }

    @Test
    void aRecoveryCodeWorksOnceAndNewOnesReplaceTheOld() {
        World.User user = world.user(false);
        Session session = user.session();
        List<String> first = enrol(session).recoveryCodes();
        assertThat(first).hasSize(10).doesNotHaveDuplicates();
        assertThat(statusOfCode(user, first.get(0).toLowerCase(Locale.ROOT))).isEqualTo(303);
        assertThat(statusOfCode(user, first.get(0))).isEqualTo(422);

        List<String> second = codesOn(session.post(PAGE, "code", first.get(1), "currentPassword", World.PASSWORD));
        assertThat(statusOfCode(user, first.get(2))).isEqualTo(422);
        session.post(PAGE, "code", second.get(0), "currentPassword", World.PASSWORD, "turnOff", true)
                .then()
                .statusCode(303);
        user.session().get("/account").then().statusCode(200);
    }

    @Test
    void guessingCodesIsThrottled() {
        World.User user = world.user(false);
        Phone phone = enrol(user.session());
        Session session = pastThePassword(user);
        for (int guess = 0; guess < 10; guess++) {
            session.post("/sign-in/code", "code", "wrong").then().statusCode(422);
        }
        assertThat(statusOfCode(user, phone.nextCode())).isEqualTo(429);
    }

    @Test
    void aNewTokenNeedsACodeAndAnOldOneGoesOnWorking() {
        World.User user = world.user(false);
        Api before = user.api();
        Phone phone = enrol(user.session());
        before.request().get("/api/v1/organisations").then().statusCode(200);
        Api.requestToken(user.name(), World.PASSWORD).then().statusCode(401);
        before.json(Map.of("username", user.name(), "password", World.PASSWORD, "code", phone.nextCode()))
                .post("/api/v1/tokens")
                .then()
                .statusCode(200);
    }

    @Test
    void onceRequiredItComesBeforeAnyOtherPage() {
        World.User clerk = world.user(false);
        Api before = clerk.api();
        Session session = clerk.session();
        Session administrator = world.user(true).session();

        administrator.post("/admin/users/second-factor", "secondFactorRule", "ADMINISTRATORS");
        administrator.get("/admin/users").then().header("Location", PAGE);
        session.get("/account").then().statusCode(200);

        enrol(administrator);
        administrator.post("/admin/users/second-factor", "secondFactorRule", "EVERYONE");
        session.get("/account").then().header("Location", PAGE);
        Api.requestToken(clerk.name(), World.PASSWORD).then().statusCode(403);
        before.request().get("/api/v1/organisations").then().statusCode(200);
        enrol(session);
        session.get("/account").then().statusCode(200);
    }

    @Test
    void anAdministratorRemovesALostOneButNotTheirOwn() {
        World.User clerk = world.user(false);
        World.User administrator = world.user(true);
        Session session = administrator.session();
        enrol(clerk.session());
        enrol(session);
        for (World.User user : List.of(clerk, administrator)) {
            session.post(
                            "/admin/users/" + user.id(),
                            "fullName",
                            "A name",
                            "administrator",
                            true,
                            "removeSecondFactor",
                            true)
                    .then()
                    .statusCode(303);
        }
        Api.requestToken(clerk.name(), World.PASSWORD).then().statusCode(200);
        Api.requestToken(administrator.name(), World.PASSWORD).then().statusCode(401);
    }
}
