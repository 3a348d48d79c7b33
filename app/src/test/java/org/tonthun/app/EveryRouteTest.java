package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.app.examples.MadeUpMonths;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Furnisher;
import org.tonthun.app.support.Routes;
import org.tonthun.app.support.Routes.Route;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.Verbatim;
import org.tonthun.app.support.World;
import org.tonthun.db.organisations.Role;
import org.tonthun.domain.statement.Fact;
import org.tonthun.web.machinery.page.Paged;

/** Walks every route as each kind of visitor. A route that no rule below names gets the strictest expectation. */
@QuarkusTest
class EveryRouteTest {
    private static final List<Route> ROUTES = Routes.all();
    private static final Pattern OPEN =
            Pattern.compile("(GET|POST) /(sign-in|sign-in/code|set-up/.*)|GET /language/.*|POST /api/v1/tokens");
    private static final Pattern FOR_ADMINISTRATORS = Pattern.compile("\\w+ /admin/.*|POST /api/v1/organisations");
    private static final Pattern FOR_MANAGERS = Pattern.compile(
            ".*/(approve|reopen|policy/edit|limits/edit|pool|(policy|limits|rules|board-pack|general-meeting)/history/.*)|POST .*/(limits|rules|general-meeting|minutes)");
    private static final Pattern FORMS_OF_STAFF = Pattern.compile(
            "GET .*/(edit|delete|renumber|history/.*|contracts|details|facts|deductions|upload.*|split/.*|(?<!what-if/)new)");
    private static final Pattern STORES_NOTHING = Pattern.compile("POST .*/(break-even|member-dividend)");

    @Inject
    World world;

    @Inject
    Furnisher furnisher;

    private Furnisher.Furnished ours;

    @BeforeEach
    void furnish() {
        ours = furnisher.furnish(world.user(false));
    }

    private static boolean is(Pattern kind, Route route) {
        return kind.matcher(route.toString()).matches();
    }

    private static boolean isOfAnOrganisation(Route route) {
        return route.path().contains("{id}") && !route.path().startsWith("/admin");
    }

    private static Response ask(Route route, String address, Session session, Api api) {
        if (address.startsWith("/api/")) {
            Object body = route.path().contains("/budgets/")
                    ? MadeUpMonths.budget(World.fiveYears().get(4))
                    : route.verb().equals("PUT")
                            ? World.fiveYears().get(4).with(Fact.MEMBERS, BigDecimal.ONE)
                            : Map.of("name", "Made up");
            return (route.verb().equals("GET") ? api.request() : api.json(body)).request(route.verb(), address);
        }
        return route.verb().equals("GET") ? session.get(address) : session.post(address, "save", true, "version", 999);
    }

    /** The walk stays signed in, and leaves the installation's examples alone. */
    private void walk(World.User user, BiConsumer<Route, Response> expectation) {
        Session session = user.session();
        Api api = user.api();
        ROUTES.stream()
                .filter(route -> !is(OPEN, route)
                        && !route.path().equals("/sign-out")
                        && !(route.path().contains("/examples")
                                && session.get("/admin/users").statusCode() == 200))
                .forEach(route -> expectation.accept(route, ask(route, ours.address(route), session, api)));
    }

    private static void assertAllowed(Route route, Response reply) {
        // The year is not deleted, and nobody has token 0.
        boolean nothingThere =
                route.path().endsWith("/statements/undelete") || route.path().endsWith("/revoke");
        assertThat(reply.statusCode())
                .as("%s", route)
                .isIn(
                        nothingThere
                                ? List.of(404)
                                : route.path().startsWith("/api/")
                                        ? (route.verb().equals("GET") ? List.of(200) : List.of(200, 201, 400, 422))
                                        : route.verb().equals("GET")
                                                ? List.of(200, 303)
                                                : List.of(200, 303, 400, 409, 422));
        // Being sent to sign in is a refusal too, and so is an error that names no fault of the input.
        if (reply.statusCode() == 303) {
            assertThat(reply.header("Location")).as("%s", route).startsWith("/").doesNotStartWith("/sign-in");
        } else if (reply.statusCode() == 422 && !route.path().startsWith("/api/")) {
            assertThat(Jsoup.parse(reply.asString()).select("form"))
                    .as("%s shows its form again", route)
                    .isNotEmpty();
        } else if (reply.statusCode() == 400 && !route.path().startsWith("/api/")) {
            assertThat(route.path())
                    .as("only a form whose hidden fields are missing is malformed")
                    .matches(".*/(all-years/new|statements/edit|upload/.*|facts|missing)");
        } else if (reply.statusCode() == 400) {
            assertThat(reply.jsonPath().getList("errors")).as("%s", route).isNotEmpty();
        }
    }

    @Test
    void anAnonymousVisitorGetsOnlyTheOpenRoutes() {
        assertThat(ROUTES).hasSizeGreaterThan(150);
        Session session = Session.anonymous();
        for (Route route : ROUTES.stream().filter(each -> !is(OPEN, each)).toList()) {
            Response reply = ask(route, ours.address(route), session, new Api(""));
            if (route.path().startsWith("/api/")) {
                assertThat(reply.statusCode()).as("%s", route).isEqualTo(401);
            } else {
                assertThat(reply.header("Location")).as("%s", route).startsWith("/sign-in");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void eachRoleMayDoItsPartAndNoMore(Role role) {
        long before = furnisher.revisionOf(ours.coop()) + 1;
        walk(world.member(ours.coop(), role), (route, reply) -> {
            boolean writes = isOfAnOrganisation(route)
                    && (is(FORMS_OF_STAFF, route) || (!route.verb().equals("GET") && !is(STORES_NOTHING, route)));
            if (is(FOR_ADMINISTRATORS, route)
                    || (role != Role.MANAGER && is(FOR_MANAGERS, route))
                    || (role == Role.VIEWER && writes)) {
                assertThat(reply.statusCode()).as("%s", route).isEqualTo(403);
            } else {
                assertAllowed(route, reply);
            }
        });
        assertThat(furnisher.revisionOf(ours.coop()) == before)
                .as("nothing was written")
                .isEqualTo(role == Role.VIEWER);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutARoleTheOrganisationDoesNotExist(boolean administrator) {
        World.User outsider = world.user(administrator);
        World.Coop theirs = world.coop("Theirs", outsider, World.fiveYears());
        walk(outsider, (route, reply) -> {
            if (isOfAnOrganisation(route) || (!administrator && is(FOR_ADMINISTRATORS, route))) {
                assertThat(reply.statusCode()).as("%s", route).isEqualTo(isOfAnOrganisation(route) ? 404 : 403);
            } else {
                assertAllowed(route, reply);
            }
        });
        Session session = outsider.session();
        ROUTES.stream()
                .filter(route -> route.path().matches(".*\\{(document|key|upload|batch|scan)}.*"))
                .forEach(route -> assertThat(ask(route, ours.address(route, theirs.id()), session, null)
                                .statusCode())
                        .as("%s", route)
                        .isEqualTo(404));
    }

    @Test
    void everyPageTakesLongListsSearchesAndLaterPages() {
        World.User administrator = world.user(true);
        ours = furnisher.furnish(administrator);
        for (int more = 0; more < 2 * Paged.SIZE; more++) {
            world.coop("Listed " + more, administrator, World.fiveYears().subList(4, 5));
        }
        Session session = administrator.session();

        for (Route route : ROUTES) {
            if (route.verb().equals("GET") && !is(OPEN, route) && !route.path().startsWith("/api/")) {
                for (String query : List.of("?q=Listed&page=2", "?q=<nothing>&page=999")) {
                    assertThat(session.get(ours.address(route) + query).statusCode())
                            .as("%s%s", route, query)
                            .isIn(200, 303);
                }
            }
        }
        for (String list : List.of("/organisations", "/admin/organisations", "/league")) {
            assertThat(session.get(list + "?q=Listed 49").asString())
                    .as(list)
                    .contains("Listed 49<")
                    .doesNotContain("Listed 48<");
        }
        assertThat(session.get("/organisations?page=3").asString()).contains("Page 3 of 3");
    }

    @Test
    void everyFormThatChangesWhatItShowsNamesWhatItSaw() {
        ours = furnisher.furnish(world.user(true));
        Session session = ours.coop().manager().session();
        // These make something new, store nothing, or are commands that carry no stored value.
        Pattern carriesNothing = Pattern.compile(
                ".*/(new|from-file|upload.*|break-even|member-dividend|counterparties|roles|delete)|/(account|admin/backup|admin/users$).*|/organisations");

        for (Route route : ROUTES) {
            if (route.verb().equals("GET") && !is(OPEN, route) && !route.path().startsWith("/api/")) {
                String page = ours.address(route);
                for (Element form : Jsoup.parse(session.get(page).asString())
                        .select("form[method=post]:has(input[type=text], input[type=checkbox], select, textarea)")) {
                    String action = form.hasAttr("action") ? form.attr("action") : page;
                    assertThat(carriesNothing.matcher(action).matches()
                                    || !form.select("[name$=version], [name=seen]")
                                            .isEmpty())
                            .as("%s on %s", action, page)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void noFormIsTakenWithoutItsToken() {
        Session session = ours.coop().manager().session();
        ROUTES.stream()
                .filter(route -> !route.verb().equals("GET") && !route.path().startsWith("/api/"))
                .forEach(route -> assertThat(session.request()
                                .formParam("save", true)
                                .request(route.verb(), ours.address(route))
                                .statusCode())
                        .as("%s", route)
                        // A spent set-up link is refused before its form is read.
                        .isEqualTo(route.path().matches("/set-up/.*/restore") ? 404 : 403));
    }

    /** Routing reads each of these as the address itself. */
    private static List<String> spellingsOf(String address) {
        String encoded = "/%" + Integer.toHexString(address.charAt(1)) + address.substring(2);
        return List.of(
                "/api/.." + address,
                "/api/%2e%2e" + address,
                "/x/.." + address,
                "/" + address,
                "/." + address,
                encoded);
    }

    @Test
    void noSpellingOfAnAddressLetsATokenOpenAPageOrACookieTheApi() throws Exception {
        World.User administrator = world.user(true);
        ours = furnisher.furnish(administrator);
        Verbatim byToken =
                new Verbatim("Authorization", "Bearer " + administrator.api().token());
        Verbatim byCookie = new Verbatim("Cookie", administrator.session().cookieHeader());
        for (Route route : ROUTES) {
            if (is(OPEN, route) || route.path().equals("/")) {
                continue;
            }
            boolean api = route.path().startsWith("/api/");
            for (String address : spellingsOf(ours.address(route))) {
                HttpResponse<String> reply = (api ? byCookie : byToken).send(route.verb(), address);
                assertThat(reply.statusCode())
                        .as("%s %s", route.verb(), address)
                        .isEqualTo(api ? 401 : 303);
                assertThat(reply.headers()
                                .firstValue(api ? "WWW-Authenticate" : "Location")
                                .orElseThrow())
                        .startsWith(api ? "Bearer" : "/sign-in");
            }
        }
        for (String address : spellingsOf("/api/v1/organisations")) {
            assertThat(byToken.send("GET", address).statusCode()).as(address).isEqualTo(200);
        }
        for (String address : spellingsOf(ours.coop().url() + "/break-even")) {
            assertThat(byCookie.send("GET", address).body())
                    .contains("action=\"" + ours.coop().url() + "/break-even\"");
            assertThat(byCookie.send("POST", address).statusCode()).as(address).isEqualTo(403);
        }
    }

    @Test
    void noReplyOfTheApiMayBeStored() {
        Api api = ours.coop().manager().api();
        for (Route route : ROUTES) {
            if (route.path().startsWith("/api/")) {
                assertThat(ask(route, ours.address(route), null, api).header("Cache-Control"))
                        .as("%s", route)
                        .isEqualTo("no-store");
            }
        }
        Api.requestToken(ours.coop().manager().name(), World.PASSWORD).then().header("Cache-Control", "no-store");
        api.request().get("/api/v1/nothing").then().statusCode(404).header("Cache-Control", "no-store");
    }

    @Test
    void repliesCarryTheirSecurityHeaders() {
        Response reply = RestAssured.get("/sign-in");
        assertThat(reply.header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.header("Set-Cookie")).containsIgnoringCase("HttpOnly").contains("SameSite=Lax");
    }

    /** Axe takes a second a page, so it runs in one pass; the journeys run it wide and in English. */
    @Test
    void everyPageIsAccessibleTranslatedAndKeepsMarkupAsText() throws Exception {
        ours = furnisher.furnish(world.user(true));
        Session session = ours.coop().manager().session();
        List<String> routed = ROUTES.stream()
                .filter(route -> route.verb().equals("GET")
                        && !is(OPEN, route)
                        && !route.path().startsWith("/api/"))
                .map(route -> ours.address(route) + (route.path().endsWith("goal-seek") ? "?target=100000" : ""))
                .filter(address -> session.get(address).contentType().startsWith("text/html"))
                .toList();
        assertThat(routed).hasSizeGreaterThan(60);
        // The other pages of a month are those of a year.
        List<String> pages = Stream.concat(
                        routed.stream(),
                        Stream.of("", "/statements", "/statements/edit", "/trends", "/budget")
                                .map(page -> ours.coop().url() + "/years/2568-03" + page))
                .toList();

        for (String language : List.of("th", "en")) {
            session.get("/language/" + language);
            pages.forEach(address -> assertThat(session.get(address).asString())
                    .as(address)
                    .doesNotContain("⟦", "{0}", "เดือนเดือน", "<img src=x"));
        }

        // A browser is slow. Every kind of document shares its history and delete pages, so it sees one of each; and on
        // a wide screen, only the pages of the menu.
        Set<String> shared = new HashSet<>();
        Queue<String> inThai = pages.stream()
                .filter(address -> !address.matches(".*/(history(/\\d+)?|delete)")
                        || address.contains("/statements/")
                        || shared.add(address.replaceFirst(".*/(history|delete)", "$1")))
                .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
        Queue<String> inEnglish = pages.stream()
                .filter(address -> address.matches("/organisations/\\d+(/years/[^/]+)?(/[^/]+)?"))
                .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
        // A browser keeps one core busy, so two share the pages.
        Runnable browse = () -> {
            visit(inThai, "th", 390, Tab::isSound);
            visit(inEnglish, "en", 1360, Tab::isIntact);
        };
        FutureTask<Void> other = new FutureTask<>(browse, null);
        new Thread(other).start();
        try {
            browse.run();
        } finally {
            other.get();
        }
    }

    private void visit(Queue<String> pages, String language, int width, UnaryOperator<Tab> check) {
        try (Tab tab = Tab.of(ours.coop().manager())) {
            tab.open("/language/" + language).page().setViewportSize(width, 800);
            for (String address = pages.poll(); address != null; address = pages.poll()) {
                tab.open(address);
                assertThat(check.apply(tab)
                                .page()
                                .locator("html[lang=" + language + "]:not(:has(img[src=x]))")
                                .count())
                        .as(address)
                        .isOne();
            }
        }
    }
}
