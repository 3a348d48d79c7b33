package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.app.support.Furnisher;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.organisations.Role;

@QuarkusTest
class BoardPackTest {

    @Inject
    World world;

    @Inject
    Furnisher furnisher;

    private static List<String> pages(Session session, String address) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                session.get(address).then().statusCode(200).extract().asByteArray())) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper text = new PDFTextStripper();
            text.setSortByPosition(true);
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                text.setStartPage(page);
                text.setEndPage(page);
                pages.add(text.getText(pdf));
            }
            return pages;
        }
    }

    @ParameterizedTest
    @CsvSource({"2568, Federation method", "2568-03, Outlook"})
    void theContentsLeadToEachSectionAndNoPageIsNearlyEmpty(String period, String ownSection) throws IOException {
        World.Coop coop = furnisher.furnish(world.user(false)).coop();
        Session session = coop.manager().session();
        List<String> pages = pages(
                session,
                session.submit(coop.url() + "/years/" + period + "/board-pack", "format", "pdf")
                        .header("Location"));

        List<MatchResult> contents = Pattern.compile("(?m)^(.+) (\\d{1,2})\\s*$")
                .matcher(pages.get(0).substring(pages.get(0).indexOf("Contents")))
                .results()
                .toList();
        assertThat(contents)
                .hasSizeGreaterThan(8)
                .allSatisfy(entry -> assertThat(pages.get(Integer.parseInt(entry.group(2)) - 1))
                        .contains(entry.group(1)));
        assertThat(pages.get(0)).contains(ownSection, "Budget", "Limits and headroom", "Can we take it?");
        assertThat(pages.get(0).contains("Scenarios"))
                .as("a month has them on request")
                .isEqualTo(period.equals("2568"));
        assertThat(contents.get(1).group(2)).as("the summary takes one page").isEqualTo("3");
        assertThat(pages).allMatch(page -> page.lines().count() > 12);
        assertThat(pages.get(pages.size() - 1)).contains("Sources, methods and approval", "Methods");
    }

    @Test
    void theReleasedAddressGivesItsSectionsAndSaysWhoApproved() throws IOException {
        World.Coop coop = world.coop("Packed", world.user(false), World.fiveYears());
        Session session = coop.manager().session();
        String pack = coop.url(2568, "/board-pack?format=pdf&summary=true&spread=true");

        assertThat(pages(session, pack))
                .allMatch(page -> page.contains("Packed") && page.contains("Draft"))
                .noneMatch(page -> page.contains("Points by ratio"))
                .anyMatch(page -> page.contains("no manager has approved"));
        session.post(coop.url(2568, "/statements/approve"), "version", 1);
        assertThat(pages(session, pack))
                .allMatch(page -> page.contains("Approved"))
                .anyMatch(page -> page.contains("approved by " + coop.manager().name()));
        session.get(coop.url(2568, "/board-pack?format=pdf")).then().statusCode(422);
    }

    @Test
    void theCommentaryStaysWithItsPeriodAndTheChoiceWithTheOrganisation() throws IOException {
        World.Coop coop = world.coop("Packed", world.user(false), World.fiveYears());
        Session manager = coop.manager().session();
        String page = coop.url(2568, "/board-pack");
        manager.post(page, "commentary", "A quiet year.", "version", 0, "withCommentary", true)
                .then()
                .statusCode(303);
        world.member(coop, Role.STAFF)
                .session()
                .post(page, "commentary", "Not mine to say.", "version", 1, "withCommentary", true);
        Response late =
                world.member(coop, Role.MANAGER).session().post(page, "commentary", "Written meanwhile.", "version", 0);

        assertThat(late.then().statusCode(409).extract().asString()).contains("Written meanwhile.");
        assertThat(pages(manager, page + "?format=pdf&withCommentary=true").get(1))
                .contains("A quiet year.");
        Element lastYear =
                Jsoup.parse(manager.get(coop.url(2567, "/board-pack")).asString());
        assertThat(lastYear.select("textarea").text()).isEmpty();
        assertThat(lastYear.select("input[checked]").eachAttr("name")).containsExactly("withCommentary");
    }
}
