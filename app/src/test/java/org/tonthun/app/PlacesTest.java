package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Furnisher;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Section;

@QuarkusTest
class PlacesTest {

    @Inject
    World world;

    @Inject
    Furnisher furnisher;

    @Inject
    Organisations organisations;

    private static Element open(Session session, String address) {
        Response reply = session.get(address);
        // Loans opens on its latest month.
        return Jsoup.parse((address.endsWith("/loans") ? session.get(reply.header("Location")) : reply)
                .then()
                .statusCode(200)
                .extract()
                .asString());
    }

    private static String upload(Session session, String content) {
        return session.request()
                .multiPart("csrf", session.csrf())
                .multiPart("file", "a.csv", content.getBytes(StandardCharsets.UTF_8))
                .post("/admin/organisations/from-file")
                .header("Location");
    }

    @Test
    void everyTabIsAtMostTwoClicksFromTheOverview() {
        World.Coop coop = furnisher.furnish(world.user(false)).coop();
        Session session = coop.manager().session();
        Set<String> reached = new HashSet<>();
        for (Element place : open(session, coop.url()).select("#menu li a")) {
            reached.add(place.text());
            for (Element tab : open(session, place.attr("href")).select(".place a")) {
                assertThat(open(session, tab.attr("href"))
                                .select("#menu [aria-current], .place [aria-current]")
                                .eachText())
                        .containsExactly(place.text(), tab.text());
                reached.add(tab.text());
                reached.addAll(open(session, tab.attr("href"))
                        .select("nav[aria-label=Views] a")
                        .eachText());
            }
        }
        assertThat(reached)
                .containsAll(Stream.of(Section.values())
                        .map(section -> Language.EN.say(Text.of(section)))
                        .toList());
    }

    @Test
    void aFirstFileThatIsRefusedOrDiscardedLeavesNoOrganisation() throws IOException {
        World.User administrator = world.user(true);
        Session session = administrator.session();
        assertThat(open(session, "/organisations").text())
                .contains("Upload your statements")
                .doesNotContain("Ask an administrator");
        assertThat(upload(session, "")).isNull();

        String preview = upload(session, Files.readString(Path.of("src/test/resources/made-up-annual-report.csv")));
        assertThat(organisations.of(administrator.id())).hasSize(1);
        session.post(preview, "discard", true).then().statusCode(303);
        assertThat(organisations.of(administrator.id())).isEmpty();
    }

    @Test
    void theFactsOfAllYearsAreSavedTogetherOrNotAtAll() {
        List<FiscalYear> years = World.fiveYears().stream()
                .skip(3)
                .map(year -> year.withFacts(Facts.NONE))
                .toList();
        World.Coop coop = world.coop("Factless", world.user(false), years);
        Session session = coop.manager().session();
        Api api = coop.manager().api();
        api.putYear(coop.id(), years.get(0).with(Fact.BOND_YIELD, BigDecimal.ONE));
        assertThat(open(session, coop.url() + "/facts")
                        .select(".proposed input")
                        .eachAttr("value"))
                .containsExactly("1");

        String again = session.post(
                        coop.url() + "/facts",
                        "years[0].year",
                        2568,
                        "years[0].version",
                        1,
                        "years[0].facts.members",
                        70,
                        "years[1].year",
                        2567,
                        "years[1].version",
                        1,
                        "years[1].facts.members",
                        60)
                .then()
                .statusCode(409)
                .extract()
                .asString();
        assertThat(again).contains("value=\"70\"", "value=\"60\"");
        assertThat(api.year(coop.id(), 2568).facts().members()).isNull();
    }

    @Test
    void anEnteredAverageIsComparedWithAndTheLeagueIsExported() throws IOException {
        World.Coop coop = world.coop("=Ours", world.user(false), World.fiveYears());
        Session session = coop.manager().session();
        session.post(
                        coop.url() + "/sector-averages",
                        "version",
                        0,
                        "save",
                        true,
                        "averages[0].year",
                        2565,
                        "averages[0].figure",
                        "nplToLoans",
                        "averages[0].value",
                        "99")
                .then()
                .statusCode(303);
        assertThat(open(session, coop.url(2565, "/peers")).select(".strips").text())
                .contains("Sector average 99.00% · you do better");

        try (Workbook book = new XSSFWorkbook(session.get("/league?format=xlsx").asInputStream())) {
            List<String> cells = new ArrayList<>();
            book.getSheetAt(0).forEach(row -> row.forEach(cell -> cells.add(cell.toString())));
            assertThat(cells).contains("=Ours", "Percentile: Non-performing loans to loans");
        }
    }
}
