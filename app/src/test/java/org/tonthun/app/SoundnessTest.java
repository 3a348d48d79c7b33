package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.scorecard.Band;
import org.tonthun.domain.scorecard.Benchmark;
import org.tonthun.domain.scorecard.Criterion;
import org.tonthun.domain.scorecard.Segment;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

@QuarkusTest
class SoundnessTest {
    @Inject
    World world;

    @Inject
    Organisations organisations;

    @Inject
    Documents documents;

    /** Nothing is being repaid. */
    private static List<FiscalYear> troubled() {
        List<FiscalYear> years = new ArrayList<>(World.fiveYears());
        years.set(4, years.get(4).with(Fact.NON_PERFORMING_LOANS, years.get(4).total(Category.MEMBER_LOAN)));
        return years;
    }

    private static Benchmark allOrNothing(int edge) {
        List<Band> bands = List.of(
                new Band(null, BigDecimal.valueOf(edge), null, BigDecimal.TEN),
                new Band(BigDecimal.valueOf(edge), null, null, BigDecimal.ZERO));
        return new Benchmark(
                "Ours",
                Benchmark.Provenance.OWN,
                BigDecimal.TEN,
                null,
                false,
                false,
                false,
                List.of(new Criterion(Segment.ALL, Ratio.NPL_TO_LOANS, BigDecimal.TEN, bands)),
                List.of());
    }

    @Test
    void aManagerFollowsAWeaknessToTheLinesBehindIt() {
        World.Coop coop = world.coop("Troubled", world.user(false), troubled());
        try (Tab tab = Tab.of(coop.manager())) {
            tab.sees("Needs attention", "starter bands")
                    .isSound()
                    .follow("Non-performing loans to loans is 100.00%, for 0 of 10 points");
            tab.sees("Weaknesses, and what would mend them")
                    .isSound()
                    .follow("Loans, 2025")
                    .sees("Loans to members, 2025");
            tab.page().locator("dialog[open]").waitFor();
            tab.follow("Loans to members, 2025")
                    .follow("เงินกู้สามัญ")
                    .follow("Line 5 of the 2025 statements")
                    .sees("Approve and lock");

            tab.go("Settings", "Policy and limits")
                    .follow("Edit")
                    .press("+ Add a target")
                    .choose("Figure, row 1", "Economic spread")
                    .choose("Should be, row 1", "At least")
                    .fill("Value, row 1", "9%");
            tab.press("+ Add a core policy")
                    .fill("Core policy", "Earn our keep")
                    .press("+ Add a measure")
                    .fill("Measure", "Review the rates")
                    .choose("Tied to the target on", "Current ratio")
                    .press("Save")
                    .sees("No target is set on this figure")
                    .choose("Tied to the target on", "Economic spread");
            tab.press("Save")
                    .sees("1. Earn our keep", "Review the rates", "Missed")
                    .follow("Overview")
                    .sees("the target is at least 9.00%");
        }
    }

    @Test
    void anApprovedYearKeepsItsBenchmarkAndItsDeductions() {
        World.Coop coop = world.coop("Troubled", world.user(false), troubled());
        Session manager = coop.manager().session();
        long own = documents.add(Kinds.BENCHMARK.of(coop.id()), "Ours", allOrNothing(101), "test");
        String scorecard = coop.url(2568, "/scorecard?benchmark=" + own);
        manager.post(coop.url(2568, "/statements/approve"), "version", 1).then().statusCode(303);
        documents.update(Kinds.BENCHMARK.of(coop.id()), own, "Ours", allOrNothing(50), 1, "test");

        manager.get(scorecard).then().body(containsString("\"polite\">10 of 10 points"), containsString("version 1"));
        manager.post(coop.url(2568, "/scorecard/deductions"), "version", 0, "legal", 2, "legalReason", "late")
                .then()
                .statusCode(409);
        manager.post(coop.url(2568, "/statements/reopen"), "version", 2, "reason", "new table");
        manager.get(scorecard).then().body(containsString("\"polite\">0 of 10 points"));
    }

    @Test
    void aDownloadedBenchmarkUploadsAgainAndAGapIsRefused() {
        World.Coop coop = world.coop();
        byte[] sheet = coop.manager()
                .session()
                .get(coop.url() + "/benchmarks/FEDERATION/sheet")
                .asByteArray();
        try (Tab tab = Tab.of(coop.manager())) {
            tab.open(coop.url() + "/benchmarks/new?from=PEARLS")
                    .fill("Points in all", "100")
                    .page()
                    .getByText("Take the bands from a sheet")
                    .click();
            tab.field("File").setInputFiles(new FilePayload("bands.xlsx", "application/octet-stream", sheet));
            tab.press("Fill in the form from this")
                    .sees("Ratio 17")
                    .field("To, row 1")
                    .first()
                    .fill("50");
            tab.press("Save")
                    .sees("There is a gap between the bands (< 50) and (≥ 55, < 65)")
                    .field("To, row 1")
                    .first()
                    .fill("55");
            tab.press("Save").sees("Saved.");
        }
        Benchmark saved =
                documents.only(Kinds.BENCHMARK.of(coop.id())).orElseThrow().content();
        assertThat(saved.criteria()).isEqualTo(Standard.FEDERATION.benchmark().criteria());
        assertThat(saved.grades()).isEqualTo(Standard.FEDERATION.benchmark().grades());
    }

    @Test
    void theLeagueHoldsOnlyMyOrganisationsAndFollowsTheirEdits() {
        World.User auditor = world.user(false);
        World.Coop sound = world.coop("Sound coop", auditor, World.fiveYears());
        world.coop("Troubled coop", auditor, troubled());
        world.coop("Secret coop", world.user(false), World.fiveYears());
        Session session = auditor.session();

        session.get("/league?sort=nplToLoans")
                .then()
                .body(
                        stringContainsInOrder("Troubled coop", "100.00%", "Sound coop"),
                        not(containsString("Secret coop")));
        session.get("/league?q=sound").then().body(not(containsString("Troubled coop")));
        auditor.api().putYear(sound.id(), World.fiveYears().get(4).with(Fact.NON_PERFORMING_LOANS, BigDecimal.ZERO));
        session.get("/league").then().body(stringContainsInOrder("Median", "50.00%"));
        session.get(sound.url(2568, "/peers")).then().body(containsString("among 2 organisations"));

        organisations.update(sound.id(), "Renamed coop", OrganisationKind.SAVINGS, SizeClass.MEDIUM);
        session.get("/league").then().body(containsString("Renamed coop"));
        organisations.setRole(sound.id(), auditor.id(), null);
        session.get("/league").then().body(containsString("Troubled coop"), not(containsString("Renamed coop")));
    }
}
