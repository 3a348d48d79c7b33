package org.tonthun.app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.organisations.Role;
import org.tonthun.domain.statement.Category;

/** Whatever goes wrong on the way to the server, the form stays as typed, a banner says what to do, and saving then works. */
@QuarkusTest
class LostWorkTest {
    private static final String SIGNED_OUT = "Your sign-in has ended";
    private static final String UNREACHABLE = "The server can't be reached";

    private static Tab tab;

    @Inject
    World world;

    @Inject
    Credentials credentials;

    @Inject
    Organisations organisations;

    private World.Coop coop;

    @BeforeEach
    void signIn() {
        if (tab == null) {
            tab = new Tab("http://127.0.0.1:" + RestAssured.port);
        }
        tab.page().context().clearCookies();
        tab.page().setViewportSize(1360, 850);
        coop = world.coop(ExampleFiles.thongEk());
        tab.signIn(coop.manager().name(), World.PASSWORD);
    }

    @AfterAll
    static void closeBrowser() {
        tab.close();
    }

    private void endSession() {
        tab.page().context().cookies().forEach(cookie -> credentials.revoke(cookie.value));
    }

    private static void signInOn(Page other, World.User user) {
        other.locator("[name=username]").fill(user.name());
        other.locator("[name=password]").fill(World.PASSWORD);
        other.locator("[name=password]").press("Enter");
        other.waitForURL(url -> !url.contains("sign-in"));
        other.close();
    }

    private void signInElsewhere(World.User user) {
        endSession();
        Page other = tab.page().context().newPage();
        other.navigate("/sign-in");
        signInOn(other, user);
    }

    private static void bannerSays(String words) {
        Locator banner = tab.page().locator("#banner > :visible");
        assertThat(banner).containsText(words);
        assertThat(banner).isInViewport();
    }

    private static void whileProxy(Consumer<Route> answers, Runnable action) {
        tab.page().route("**/organisations/**", answers);
        try {
            action.run();
        } finally {
            tab.page().unrouteAll();
        }
    }

    private static Consumer<Route> answering(int status) {
        return route -> route.fulfill(new Route.FulfillOptions()
                .setStatus(status)
                .setContentType("text/html")
                .setBody("<html><body><h1>A proxy's page</h1></body></html>"));
    }

    private void typeAScenario() {
        tab.open(coop.url(2561, "/what-if/new"))
                .fill("Name", "Typed with care")
                .choose("Line", "เงินรับฝากสินเจริญ")
                .fill("Rate", "1.75")
                .sees("1,338,465.92")
                .settles();
    }

    private static void savesTheScenario() {
        assertThat(tab.field("Name")).hasValue("Typed with care");
        tab.press("Save and compare").sees("“Typed with care” does most", "1,338,465.92");
    }

    @Test
    void aSignInThatEndedBeforeSave() {
        typeAScenario();
        endSession();
        tab.follow("Excel");
        bannerSays(SIGNED_OUT);
        tab.press("Save and compare").isSound();
        bannerSays(SIGNED_OUT);
        signInOn(tab.page().context().waitForPage(() -> tab.follow("Sign in in a new tab")), coop.manager());
        savesTheScenario();
    }

    @Test
    void aNewSignInInAnotherTabByTheSameUserOrAnother() {
        typeAScenario();
        signInElsewhere(world.member(coop, Role.STAFF));
        tab.press("Save and compare");
        bannerSays("sign in as " + coop.manager().name());

        signInElsewhere(coop.manager());
        tab.fill("Rate", "1.5").noLongerSees("1,338,465.92");
        bannerSays("You signed in again");
        tab.fill("Rate", "1.75").sees("1,338,465.92");

        signInElsewhere(coop.manager());
        Assertions.assertThat(
                        tab.page().waitForDownload(() -> tab.follow("Excel")).suggestedFilename())
                .endsWith(".xlsx");
        savesTheScenario();
    }

    @Test
    void aProxysErrorOrNoAnswerAtAll() {
        typeAScenario();
        for (Consumer<Route> failure :
                List.of(answering(502), answering(503), answering(504), answering(200), Route::abort)) {
            whileProxy(failure, () -> {
                tab.press("Save and compare");
                bannerSays(UNREACHABLE);
            });
            tab.field("Name").press("Enter");
            assertThat(tab.page().locator("#banner > :visible")).hasCount(0);
            tab.settles();
        }
        whileProxy(answering(502), () -> {
            tab.fill("Rate", "1.750");
            bannerSays(UNREACHABLE);
        });
        savesTheScenario();
    }

    @Test
    void aRefusalByTonthunItself() {
        typeAScenario();
        world.member(coop, Role.MANAGER);
        organisations.setRole(coop.id(), coop.manager().id(), Role.VIEWER);
        tab.press("Save and compare");
        bannerSays("does not allow this");
        organisations.setRole(coop.id(), coop.manager().id(), Role.STAFF);
        savesTheScenario();
    }

    @Test
    void aChosenFileAndTheMendsToItsPreview() {
        byte[] file = "name,amount\nเงินสด,5\nทุนเรือนหุ้น,5\n".getBytes(UTF_8);
        tab.open(coop.url() + "/upload").field("File").setInputFiles(new FilePayload("งบ.csv", "text/csv", file));
        whileProxy(answering(502), () -> {
            tab.press("Read and preview");
            bannerSays(UNREACHABLE);
        });
        signInElsewhere(coop.manager());
        tab.press("Read and preview").fill("Year", "2568").page().keyboard().press("Tab");
        tab.sees("Save the year 2025").settles();

        endSession();
        tab.choose("Amounts in the file are in", "Million baht").press("Save the statements");
        bannerSays(SIGNED_OUT);
        tab.settles();
        signInElsewhere(coop.manager());
        tab.press("Save the statements").sees("The statements are saved.");
        Assertions.assertThat(coop.manager().api().year(coop.id(), 2568).total(Category.CASH))
                .isEqualByComparingTo("5000000");
    }

    @Test
    void aPlainFormInThaiOnAPhone() {
        tab.page().setViewportSize(390, 700);
        Locator name =
                tab.open("/language/th?back=/account").page().locator("form[action='/account/tokens'] [name=name]");
        name.fill("โปรแกรมบัญชี");
        endSession();
        name.press("Enter");
        bannerSays("โปรดเข้าสู่ระบบอีกครั้งในแท็บใหม่");
        tab.isSound();
        signInOn(tab.page().context().waitForPage(() -> tab.follow("เข้าสู่ระบบในแท็บใหม่")), coop.manager());
        name.press("Enter");
        assertThat(tab.page().locator("li:has(form[action$=revoke])")).containsText("โปรแกรมบัญชี");
    }
}
