package org.tonthun.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Verbatim;
import org.tonthun.app.support.World;
import org.tonthun.domain.statement.Category;

/** What is too large to take in is refused with its reason, before it can fill the memory. */
@QuarkusTest
class RequestLimitsTest {
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final Verbatim NOBODY = new Verbatim("Accept", "*/*");

    @Inject
    World world;

    private static BodyPublisher body(String text, boolean chunked) {
        return chunked
                ? BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(text.getBytes(UTF_8)))
                : BodyPublishers.ofString(text);
    }

    private static void assertReply(HttpResponse<String> reply, int status, String words) {
        assertThat(reply.body()).contains(words);
        assertThat(reply.statusCode()).isEqualTo(status);
    }

    private static String list(int count, String item) {
        return "[" + String.join(",", Collections.nCopies(count, item)) + "]";
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStrangerMaySendOnlyALittle(boolean chunked) throws Exception {
        String credentials = "{\"username\":\"admin\",\"password\":\"" + Api.ADMIN_PASSWORD + "\"}";
        String atTheLimit = credentials + " ".repeat(65_536 - credentials.length());
        assertReply(NOBODY.send("POST", "/api/v1/tokens", JSON, body(atTheLimit, chunked)), 200, "token");
        assertReply(NOBODY.send("POST", "/api/v1/tokens", JSON, body(atTheLimit + " ", chunked)), 413, "64 KB");

        BodyPublisher large = body("x".repeat(5 << 20), chunked);
        for (String type : List.of(FORM, "multipart/form-data; boundary=x")) {
            assertReply(NOBODY.send("POST", "/sign-in", type, large), 413, "64 KB");
            assertReply(NOBODY.send("POST", "/set-up/guessed", type, large), 413, "64 KB");
        }
        assertReply(NOBODY.send("POST", "/api/v1/calculations/spread", JSON, large), 401, "Bearer");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aUsersBodyHasALimitToo(boolean chunked) throws Exception {
        World.User user = world.user(false);
        Verbatim program = new Verbatim("Authorization", "Bearer " + user.api().token());
        assertReply(
                program.send("POST", "/api/v1/calculations/spread", JSON, body(" ".repeat((32 << 20) + 1), chunked)),
                413,
                "32 MB");
        assertReply(
                new Verbatim("Cookie", user.session().cookieHeader())
                        .send("POST", "/account/tokens", FORM, body("x".repeat((12 << 20) + 1), chunked)),
                413,
                "12 MB");
    }

    @Test
    void jsonIsBoundedWhileItIsRead() {
        record Case(String body, int status, String words) {}
        Api api = world.user(false).api();
        String fields = IntStream.rangeClosed(0, 1000)
                .mapToObj(index -> "\"f" + index + "\":1")
                .collect(Collectors.joining(",", "{", "}"));
        for (Case each : List.of(
                // Never closed, so that reading to the end would give another error.
                new Case("[" + "{},".repeat(200_000), 413, "300,000"),
                new Case(fields, 413, "1,000 fields"),
                new Case("[".repeat(33), 400, "32 deep"),
                new Case("{\"flows\":\"" + "x".repeat(200_000) + "\"}", 400, "100,000 characters"),
                new Case("{\"flows\":[" + "1".repeat(1001) + "]}", 400, "1,000 in a number"),
                new Case("{\"flows\":[1,1e999999999]}", 400, "flows[1]: This number is too large"),
                new Case("{\"flows\":[1,1e-999999999]}", 400, "flows[1]: This number is too large"),
                new Case("{\"flows\":[1,1e99999999999]}", 400, "This number is too large"))) {
            api.calculate("cash-flow", each.body())
                    .then()
                    .statusCode(each.status())
                    .body("detail", containsString(each.words()));
        }
    }

    @Test
    void linesAreCountedOverAllYears() throws Exception {
        String lines = list(20_000, "{\"name\":\"a\",\"category\":\"CASH\",\"amount\":1,\"rate\":1,\"current\":true}");
        String six = IntStream.range(2560, 2566)
                .mapToObj(year -> "{\"year\":" + year + ",\"lines\":" + lines + "}")
                .collect(Collectors.joining(",", "{\"years\":[", ""));
        Verbatim program = new Verbatim(
                "Authorization", "Bearer " + world.user(false).api().token());
        String address = "/api/v1/calculations/trends";

        // It is read to its end, where it is found to be cut short.
        assertReply(program.send("POST", address, JSON, body(six, false)), 400, "not valid JSON");
        assertReply(
                program.send("POST", address, JSON, body(six + ",{\"lines\":[{}]}]}", false)), 413, "120,000 lines");
    }

    @Test
    void aLongFormIsSavedAndAnImpossibleOneExplained() throws Exception {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        Verbatim browser = new Verbatim("Cookie", session.cookieHeader());
        String address = coop.url() + "/all-years/new";
        String start = "csrf=" + session.csrf() + "&save=true&year=2568&version=0&before=0&after=0";
        String lines = IntStream.range(0, 400)
                .mapToObj("&lines[%1$d].name=a%1$d&lines[%1$d].category=CASH&lines[%1$d].amount=2"::formatted)
                .collect(Collectors.joining());

        assertReply(browser.send("POST", address, FORM, body(start + "&a=1".repeat(50_000), false)), 413, "50,000");
        assertReply(
                browser.send("POST", address, FORM, body(start + "&lines[99999].name=a", false)), 400, "2,000 rows");
        assertReply(browser.send("POST", address, FORM, body(start + "&a=%zz", false)), 400, "wrongly encoded");
        for (String parts : List.of(
                "--x\r\n",
                "--x\r\nContent-Disposition: form-data\r\n\r\nnameless\r\n--x--\r\n",
                "--x\r\nContent-Disposition: form-data; name=a\r\nContent-Type: text/plain; charset=none\r\n\r\nb\r\n--x--\r\n")) {
            assertReply(
                    browser.send("POST", address, "multipart/form-data; boundary=x", body(parts, false)),
                    400,
                    "cut short");
        }
        assertReply(browser.send("POST", address, FORM, body(start + lines, false)), 303, "");
        assertThat(coop.manager().api().year(coop.id(), 2568).total(Category.CASH))
                .isEqualByComparingTo(BigDecimal.valueOf(800));
    }
}
