package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Furnisher;
import org.tonthun.app.support.Printed;
import org.tonthun.app.support.Routes;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.treasury.ExposureRules;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.web.machinery.export.Format;

@QuarkusTest
class PapersTest {
    @Inject
    World world;

    @Inject
    Furnisher furnisher;

    @Inject
    Documents documents;

    @Inject
    Years years;

    private static byte[] file(Session session, String address) {
        return session.get(address).then().statusCode(200).extract().asByteArray();
    }

    @Test
    void aPageAndItsExportsHoldTheSameNotesAndWarningsInTheSameOrder() throws IOException {
        Furnisher.Furnished ours = furnisher.furnish(world.user(false));
        Session session = ours.coop().manager().session();
        Set<String> notes = new HashSet<>();
        List<String> faults = new ArrayList<>();
        for (Routes.Route route : Routes.all()) {
            if (!route.verb().equals("GET")
                    || !route.path().startsWith("/organisations/{id}")
                    || route.path().matches(".*/(history.*|upload.*|edit|delete|file|papers|report)")) {
                continue;
            }
            String address = ours.address(route);
            Response reply = session.get(address);
            if (reply.statusCode() == 303) {
                address = reply.header("Location");
                reply = session.get(address);
            }
            Element page = Jsoup.parse(reply.asString());
            if (page.select("a[data-export=docx]").isEmpty()) {
                continue;
            }
            List<String> own = page.select("main section.card > :is(.scroll[role=group], .canvas) + small")
                    .eachText();
            notes.addAll(own);
            List<String> said = Stream.concat(
                            own.stream(),
                            page.select("main .notices .notice").stream().map(Element::ownText))
                    .map(Printed::latin)
                    .toList();
            String word = Printed.word(file(session, address + "?format=docx"));
            for (String export : List.of(
                    word,
                    Printed.pdf(file(session, address + "?format=pdf")),
                    Printed.workbook(file(session, address + "?format=xlsx")))) {
                String words = Printed.latin(export);
                said.stream()
                        .filter(note -> !words.contains(note))
                        .forEach(note -> faults.add(route + " loses " + note));
            }
            int from = 0;
            for (String title : page.select("main section.card:has(> .scroll[role=group] > table, > .canvas) > h2")
                    .eachText()) {
                int at = word.indexOf("\n" + title, from);
                if (at < 0) {
                    faults.add(route + " has out of order " + title);
                } else {
                    from = at + 1;
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(notes).hasSizeGreaterThan(20);
    }

    @Test
    void aPackInWordHasRealHeadingsTablesAndCharts() throws IOException {
        World.Coop coop = furnisher.furnish(world.user(false)).coop();
        byte[] content = coop.manager()
                .api()
                .request()
                .accept(Format.WORD)
                .get("/api/v1" + coop.url() + "/months/2568-03/board-pack")
                .then()
                .statusCode(200)
                .contentType(Format.WORD)
                .extract()
                .asByteArray();
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(content))) {
            assertThat(word.getParagraphs().stream()
                            .filter(paragraph -> "Heading1".equals(paragraph.getStyle()))
                            .map(XWPFParagraph::getText))
                    .contains("Movements since last month", "Limits and headroom", "Can we take it?");
            assertThat(word.getTables())
                    .filteredOn(table -> table.getNumberOfRows() > 1)
                    .isNotEmpty()
                    .allMatch(table -> table.getRow(0).isRepeatHeader());
            assertThat(word.getCharts()).hasSizeGreaterThan(2);
            assertThat(word.getFooterList().get(0)._getHdrFtr().xmlText()).contains(">PAGE<");
            assertThat(word.getTables().stream()
                            .flatMap(table -> table.getRows().stream())
                            .flatMap(row -> row.getCell(0).getParagraphs().stream())
                            .flatMap(paragraph -> paragraph.getRuns().stream()))
                    .filteredOn(run -> run.text().matches(".*\\p{IsThai}.*"))
                    .isNotEmpty()
                    .allMatch(run -> run.getCTR().getRPr().sizeOfCsArray() == 1);
        }
        assertThat(Printed.word(content)).contains("What changed", "What needs a decision", Furnisher.MARKUP);
    }

    /** Borrowing of 98 million, and a profit of 10 on shares of 100. */
    private static FiscalYear statements(int year) {
        return new FiscalYear(
                year,
                Stream.of(
                                Map.entry(Category.BANK_DEPOSIT, 23),
                                Map.entry(Category.MEMBER_LOAN, 200),
                                Map.entry(Category.BORROWING, 98),
                                Map.entry(Category.SHARE_CAPITAL, 100),
                                Map.entry(Category.RESERVE, 15),
                                Map.entry(Category.NET_PROFIT, 10),
                                Map.entry(Category.MEMBER_LOAN_INTEREST, 14),
                                Map.entry(Category.OPERATING_EXPENSE, 4))
                        .map(each -> Line.of(
                                each.getKey().name(), each.getKey(), BigDecimal.valueOf(each.getValue() * 1_000_000L)))
                        .toList(),
                Facts.NONE);
    }

    @Test
    void barsOfMuchTheSameLengthStandOnZero() throws IOException {
        World.Coop coop = world.coop(statements(2567), statements(2568));
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(
                file(coop.manager().session(), coop.url(2568, "/general-meeting/papers?format=docx"))))) {
            assertThat(word.getCharts().get(0).getAxes())
                    .filteredOn(XDDFValueAxis.class::isInstance)
                    .singleElement()
                    .matches(axis -> axis.isSetMinimum() && axis.getMinimum() == 0 && !axis.isSetMaximum());
        }
    }

    @Test
    void thePackSaysThatBorrowingIsNearItsCeiling() throws IOException {
        World.Coop coop = world.coop(statements(2568));
        documents.saveOnly(
                Kinds.RISK_LIMITS.of(coop.id()),
                new RiskLimits(
                        List.of(new RiskLimits.Dated(
                                RiskLimits.Kind.BORROWING, new BigDecimal("100000000"), null, null)),
                        ExposureRules.USUAL),
                0,
                "test");
        assertThat(Printed.word(file(coop.manager().session(), coop.url(2568, "/board-pack?format=docx&summary=true"))))
                .contains("is at 98.00% of its ceiling");
    }

    @Test
    void whatTheMeetingResolvesIsAdoptedAndNothingIsTypedTwice() throws IOException {
        World.Coop coop = world.coop(statements(2568));
        Session session = coop.manager().session();
        String meeting = coop.url(2568, "/general-meeting");
        assertThat(session.get(coop.url(2569, "/budget")).header("Location")).isEqualTo(coop.url() + "/budgets/2569");
        session.post(
                        coop.url() + "/budgets/2569/edit",
                        "save",
                        true,
                        "version",
                        0,
                        "lines[0].name",
                        "OPERATING_EXPENSE",
                        "lines[0].side",
                        "EXPENSE",
                        "lines[0].budget",
                        "5,000,000",
                        "lines[0].reason",
                        "A new clerk ✓")
                .then()
                .statusCode(303);
        session.draw(coop.url(2568, "/allocation"), "#editor")
                .with("dividendRate", 6)
                .with("dividendBase", 95_000_000)
                .with("save", true)
                .saved();
        session.draw(meeting + "?item=CEILING", "#editor")
                .with("ceiling", "150,000,000")
                .with("save", true)
                .saved();
        assertThat(Printed.word(file(session, meeting + "/papers?format=docx")))
                .contains(
                        "Dividend at 6.00%: 5,700,000.00 baht (ห้าล้านเจ็ดแสนบาทถ้วน)",
                        "up 1.00 million baht: A new clerk ✓", "(หนึ่งร้อยห้าสิบล้านบาทถ้วน)", "Draft resolution");
        assertThat(Printed.latin(Printed.pdf(file(session, meeting + "/papers"))))
                .contains("Anewclerk[U+2713]", "fontlacks");

        assertThat(session.draw(meeting + "/minutes")
                        .with("heldOn", "1/12/2568")
                        .send()
                        .asString())
                .contains("comes after the year");
        assertThat(years.find(coop.id(), 2568).orElseThrow().content().facts().dividendRate())
                .isNull();
        session.draw(meeting + "/minutes").with("heldOn", "14/2/2569").saved();
        assertThat(years.find(coop.id(), 2568).orElseThrow().content().facts().dividendRate())
                .isEqualByComparingTo("6");
        RiskLimits limits =
                documents.only(Kinds.RISK_LIMITS.of(coop.id())).orElseThrow().content();
        assertThat(limits.valueOf(RiskLimits.Kind.BORROWING, new CalendarMonth(2569, 2)))
                .isEqualByComparingTo("150000000");
        assertThat(limits.valueOf(RiskLimits.Kind.BORROWING, new CalendarMonth(2569, 1)))
                .isNull();
        assertThat(Printed.word(file(session, meeting + "/papers?format=docx")))
                .contains("Resolved on")
                .doesNotContain("Draft resolution", "has changed since");
    }

    @Test
    void aMistypedYearIsKeptButDoesNotTakeOverTheOverview() {
        World.Coop coop = world.coop(statements(2568), statements(2705));
        assertThat(coop.manager().session().read(coop.url())).contains("Fiscal year 2025", "2162 is still far ahead");
    }

    @Test
    void anInvestmentTakesACalendarYearAndABlankSourceIsPassedOver() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        session.post(
                        coop.url() + "/projects/new",
                        "save",
                        true,
                        "name",
                        "Shed",
                        "project.years",
                        3,
                        "project.startYear",
                        2025,
                        "project.discountRate",
                        5,
                        "project.investments[0].name",
                        "Roof",
                        "project.investments[0].kind",
                        "FIXED_ASSET",
                        "project.investments[0].amount",
                        100,
                        "project.investments[0].year",
                        2569)
                .then()
                .statusCode(303);
        assertThat(documents
                        .kept(Kinds.PROJECT.of(coop.id()))
                        .get(0)
                        .content()
                        .project()
                        .investments()
                        .get(0)
                        .year())
                .isEqualTo(1);
        session.post(
                        coop.url() + "/cost-of-capital/new",
                        "save",
                        true,
                        "name",
                        "Ours",
                        "capital.sources[0].name",
                        "Loan",
                        "capital.sources[0].method",
                        "DEBT",
                        "capital.sources[0].amount",
                        100,
                        "capital.sources[0].interest",
                        4,
                        "capital.sources[0].netProceeds",
                        100,
                        "capital.sources[1].method",
                        "DEBT")
                .then()
                .statusCode(303);
        assertThat(documents
                        .kept(Kinds.CAPITAL.of(coop.id()))
                        .get(0)
                        .content()
                        .capital()
                        .sources())
                .hasSize(1);
    }
}
