package org.tonthun.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.restassured.RestAssured;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page in real Chromium, used by its labels as a person would. */
public final class Tab implements AutoCloseable {
    /** Run in the page and summed up there: AxeBuilder copies the script in and every passed check out, seconds a page. */
    private static final String AXE_VIOLATIONS = """
            axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], resultTypes: ["violations"]})
               .then(result => result.violations.map(rule => rule.id + " " + rule.nodes[0].html))""";

    /** One for all of a thread's tests, since starting it takes seconds. It ends with the JVM; each tab has cookies of its own. */
    private static final ThreadLocal<Browser> BROWSER = ThreadLocal.withInitial(Tab::launch);

    private static final String AXE = axeScript();

    private final Page page;
    private final List<String> scriptErrors = new ArrayList<>();
    private int clicks;

    public Tab(String baseUrl) {
        page = BROWSER.get()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(baseUrl)
                        .setLocale("en")
                        .setViewportSize(1360, 850))
                .newPage();

        page.onPageError(scriptErrors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                scriptErrors.add(message.text());
            }
        });
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    }

    /** Signed in to the application under test. */
    public static Tab of(World.User user) {
        return new Tab("http://127.0.0.1:" + RestAssured.port).signIn(user.name(), World.PASSWORD);
    }

    public Tab signIn(String username, String password) {
        return open("/sign-in")
                .fill("Username", username)
                .fill("Password", password)
                .press("Sign in")
                .sees("Sign out");
    }

    public int clicks() {
        return clicks;
    }

    public Page page() {
        return page;
    }

    public Tab open(String path) {
        page.navigate(path);
        return this;
    }

    public Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    public Tab fill(String label, String text) {
        field(label).fill(text);
        return this;
    }

    public Tab choose(String label, String option) {
        field(label).selectOption(option);
        return this;
    }

    public Tab press(String button) {
        return click(AriaRole.BUTTON, button);
    }

    /** While the explanation panel is open, only its links count. */
    public Tab follow(String link) {
        return click(AriaRole.LINK, link);
    }

    /** A tab of one of the menu's places. */
    public Tab go(String place, String tab) {
        page.locator("#menu")
                .getByText(place, new Locator.GetByTextOptions().setExact(true))
                .click();
        page.locator("#menu [aria-current]")
                .filter(new Locator.FilterOptions().setHasText(place))
                .waitFor();
        Locator link = page.locator(".place").getByText(tab, new Locator.GetByTextOptions().setExact(true));
        if (link.getAttribute("aria-current") == null) {
            link.click();
        }
        return this;
    }

    public Tab sees(String... texts) {
        for (String text : texts) {
            PlaywrightAssertions.assertThat(page.locator("body")).containsText(text);
        }
        return this;
    }

    /** Waits until no part of the page is being replaced. */
    public Tab settles() {
        PlaywrightAssertions.assertThat(page.locator(".htmx-request, .htmx-swapping, .htmx-settling"))
                .hasCount(0);
        return this;
    }

    public Tab noLongerSees(String text) {
        PlaywrightAssertions.assertThat(page.locator("body")).not().containsText(text);
        return this;
    }

    /** Intact, and with no accessibility fault. */
    public Tab isSound() {
        page.waitForLoadState();
        // A target half scrolled under the top bar, the save bar or a table's pinned labels would count as too small.
        settles().page().evaluate("scrollTo(0, 0)");
        page.evaluate("document.querySelectorAll('.scroll').forEach(box => box.scrollLeft = -box.scrollWidth)");
        page.evaluate("document.querySelectorAll('.save-bar').forEach(bar => bar.style.position = 'static')");
        page.evaluate(AXE + ";0");
        assertThat((List<?>) page.evaluate(AXE_VIOLATIONS)).as(page.url()).isEmpty();
        return isIntact();
    }

    /** No missing translation, script error or sideways scroll. */
    public Tab isIntact() {
        assertThat(page.content()).as(page.url()).doesNotContain("⟦", "{0}", "เดือนเดือน");
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as(page.url())
                .isEqualTo(true);
        assertThat(scriptErrors).as(page.url()).isEmpty();
        return this;
    }

    @Override
    public void close() {
        page.context().close();
    }

    private Tab click(AriaRole role, String name) {
        clicks++;
        Locator scope = page.locator(page.locator("dialog[open]").count() > 0 ? "dialog" : "body");
        scope.getByRole(role, new Locator.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
        return this;
    }

    private static Browser launch() {
        Optional<Path> installed = installedChromium();
        BrowserType.LaunchOptions options =
                new BrowserType.LaunchOptions().setArgs(List.of("--disable-background-networking", "--disable-gpu"));
        installed.ifPresent(options::setExecutablePath);
        return Playwright.create(new Playwright.CreateOptions()
                        .setEnv(installed.isPresent() ? Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1") : Map.of()))
                .chromium()
                .launch(options);
    }

    private static Optional<Path> installedChromium() {
        Stream<Path> onPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(
                        Stream.ofNullable(System.getenv("TONTHUN_CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static String axeScript() {
        try (InputStream script = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
