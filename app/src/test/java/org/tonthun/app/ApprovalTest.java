package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.MadeUpCooperative;
import org.tonthun.app.examples.MadeUpMonths;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.Years;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.scorecard.Benchmark;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

@QuarkusTest
class ApprovalTest {
    private static final List<FiscalYear> YEARS = World.fiveYears();
    private static final List<String> VERDICTS = List.of(
            "",
            "/side-by-side",
            "/realised",
            "/why",
            "/trends",
            "/eva",
            "/ratios",
            "/scorecard",
            "/peers",
            "/allocation");

    @Inject
    World world;

    @Inject
    Years years;

    @Inject
    Documents documents;

    @Inject
    Organisations organisations;

    private World.Coop coop;
    private Session manager;

    @BeforeEach
    void start() {
        coop = world.coop("Approved", world.user(false), YEARS);
        manager = coop.manager().session();
    }

    /** The page's figures, sentences and warnings, without the notice and the choice of years. */
    private String verdict(String address) {
        Element main = Jsoup.parse(
                        manager.get(address).then().statusCode(200).extract().asString())
                .selectFirst("main");
        main.select(".notice:has(a[href*=asOf]), .periods, select, #banner").remove();
        return main.text();
    }

    private List<String> verdicts() {
        return Stream.concat(
                        VERDICTS.stream().map(page -> coop.url(2568, page)),
                        Stream.of("/league?year=2568&figure=shareGrowth"))
                .map(this::verdict)
                .toList();
    }

    private static FiscalYear halved(FiscalYear year) {
        return year.withLines(year.lines().stream()
                .map(line -> line.withAmount(line.amount().divide(BigDecimal.valueOf(2))))
                .toList());
    }

    private void setTarget(String figure, int atLeast) {
        documents.saveOnly(
                Kinds.POLICY.of(coop.id()),
                new Policy(
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        List.of(new Policy.Target(figure, Policy.Bound.AT_LEAST, BigDecimal.valueOf(atLeast)))),
                0,
                "test");
    }

    @Test
    void editingOrDeletingTheYearBeforeChangesNoVerdictAndIsSaid() throws IOException {
        manager.draw(coop.url(2568, "/statements")).saved();
        List<String> approved = verdicts();
        String scorecard = coop.url(2568, "/scorecard");
        assertThat(manager.read(scorecard)).doesNotContain("Changed since");

        years.save(coop.id(), halved(YEARS.get(3)), 1, "staff");
        assertThat(verdicts()).isEqualTo(approved);
        assertThat(manager.read(scorecard))
                .contains("as it was approved. Changed since then: the statements of the year 2024.");
        String ratios = coop.url(2568, "/ratios");
        BigDecimal growth = YEARS.get(4)
                .total(Category.SHARE_CAPITAL)
                .multiply(BigDecimal.valueOf(200))
                .divide(YEARS.get(3).total(Category.SHARE_CAPITAL), 2, RoundingMode.HALF_UP)
                .subtract(BigDecimal.valueOf(100));
        assertThat(manager.read(ratios + "?asOf=today")).contains("today's view", growth + "%");
        assertThat(manager.read(ratios)).doesNotContain(growth + "%");

        manager.draw(coop.url(2567, "/statements/delete")).saved();
        assertThat(verdicts()).isEqualTo(approved);
        for (String file : List.of(scorecard + "?format=pdf", coop.url(2568, "/board-pack?format=pdf&summary=true"))) {
            try (PDDocument pdf = Loader.loadPDF(manager.get(file).asByteArray())) {
                assertThat(new PDFTextStripper().getText(pdf)).contains("Changed since then");
            }
        }

        manager.draw(coop.url(2568, "/statements/reopen"))
                .with("reason", "To take the correction")
                .saved();
        assertThat(verdict(ratios)).isNotIn(approved);
    }

    @Test
    void laterTargetsLimitsAndSizeAreOfferedAsTodaysView() {
        manager.draw(coop.url(2568, "/statements")).saved();
        List<String> approved = verdicts();

        setTarget("spread.economic", 77);
        documents.saveOnly(
                Kinds.LIMITS.of(coop.id()),
                new Limits(List.of(new Limit(Limit.Rule.DIVIDEND_RATE_CAP, BigDecimal.ONE, 2560, "Made-up by-law"))),
                0,
                "test");
        organisations.update(coop.id(), "Approved", OrganisationKind.SAVINGS, SizeClass.SMALL);

        assertThat(verdicts()).isEqualTo(approved);
        assertThat(manager.read(coop.url(2568, "")))
                .contains("the targets, the legal limits, the benchmark, type or size class")
                .doesNotContain("77.00%");
        assertThat(manager.read(coop.url(2568, "?asOf=today"))).contains("77.00%");
        assertThat(manager.read(coop.url(2568, "/allocation?asOf=today"))).contains("Made-up by-law");
    }

    @Test
    void anApprovedMonthKeepsItsEarlierMonthsAndItsBudget() {
        List<FiscalYear> months = MadeUpMonths.between(YEARS.get(3), YEARS.get(4), 4);
        months.subList(0, 3).forEach(month -> years.save(coop.id(), PeriodKey.of(month, true), month, 0, "test"));
        documents.saveOnly(Kinds.BUDGET.of(coop.id(), 2568), MadeUpMonths.budget(YEARS.get(4)), 0, "test");
        String march = coop.url() + "/years/2568-03";
        manager.draw(march + "/statements").saved();
        Supplier<List<String>> pages = () -> Stream.of("", "/budget", "/trends", "/outlook")
                .map(page -> verdict(march + page))
                .toList();
        List<String> approved = pages.get();

        years.save(coop.id(), PeriodKey.of(months.get(3), true), months.get(3), 0, "test");
        assertThat(manager.read(march)).as("a later month is no change").doesNotContain("Changed since");
        years.save(coop.id(), PeriodKey.of(months.get(1), true), halved(months.get(1)), 1, "staff");
        documents.saveOnly(Kinds.BUDGET.of(coop.id(), 2568), MadeUpMonths.budget(halved(YEARS.get(4))), 1, "staff");

        assertThat(pages.get()).isEqualTo(approved);
        assertThat(manager.read(march)).contains("the statements of February 2025, the budget");
    }

    @Test
    void theSizeClassIsTheSameOnEveryPage() {
        World.Coop unsized = world.coop("Unsized", world.user(false), MadeUpCooperative.years(1, 2e9, 2568, 1));
        organisations.update(unsized.id(), "Unsized", OrganisationKind.SAVINGS, null);
        Session session = unsized.manager().session();

        for (String page :
                List.of(unsized.url() + "/policy", unsized.url(2568, "/scorecard"), "/league?sizeClass=LARGE")) {
            assertThat(session.read(page)).as(page).contains("Savings cooperative · Large");
        }
    }

    @Test
    void changedBandsAreNotCalledTheStarterBands() {
        ObjectNode copy = StoredJson.tree(Standard.FEDERATION.benchmark());
        ((ObjectNode) copy.at("/grades/0")).put("above", 90);
        long changed = documents.add(
                Kinds.BENCHMARK.of(coop.id()), "Ours", StoredJson.read(copy.toString(), Benchmark.class), "test");

        assertThat(manager.read(coop.url(2568, "/scorecard?benchmark=" + changed)))
                .contains("this organisation's own")
                .doesNotContain("starter bands");
        assertThat(manager.read(coop.url(2568, "/scorecard"))).contains("starter bands");
        assertThat(manager.draw(coop.url() + "/benchmarks/new?from=PEARLS").valueOf("provenance"))
                .isEqualTo("OWN");
    }
}
