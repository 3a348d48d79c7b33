package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.Scenario;

@QuarkusTest
class ForecastPagesTest {

    @Inject
    World world;

    @Inject
    Documents documents;

    @Test
    void aPlanOpensAnsweredFollowsTypingAndBecomesTheBudget() {
        World.Coop coop = world.coop(ExampleFiles.thongEk());
        documents.add(
                Kinds.SCENARIO.of(coop.id(), 2561),
                "Lower dividend",
                new Scenario("Lower dividend", List.of(new Move.SetRate("ทุนเรือนหุ้น", BigDecimal.valueOf(5)))),
                "test");
        try (Tab tab = Tab.of(coop.manager())) {
            tab.go("Decide", "Forecast").sees("No new borrowing is needed", "No history: our guess");
            // A tenth of 1,047,265,866.87.
            tab.fill("Growth: Loans to members, 2019", "10")
                    .fill("Growth: Loans to members, 2020", "0")
                    .sees("1,151,992,453.56", "must be newly borrowed");
            tab.settles()
                    .follow("1,151,992,453.56")
                    .sees("1,047,265,866.87 × (1 + 10%)")
                    .press("Close");
            tab.choose("Start from a what-if", "Lower dividend");
            PlaywrightAssertions.assertThat(tab.field("Dividend rate, 2019")).hasValue("5.00");
            tab.settles()
                    .press("Stress this plan")
                    .sees("If funding rates rise", "assumes no bad debts")
                    .isSound();
            tab.fill("Name", "Growth").press("Save the plan").sees("Lower dividend (as saved with the plan)");
            tab.press("Save, and make it the budget of 2019").sees("is now the budget");
            tab.go("Decide", "Forecast")
                    .follow("Growth")
                    .press("Save, and make it the budget of 2019")
                    .sees("replace it only if you save");
            tab.go("Decide", "Forecast")
                    .press("Save the plan")
                    .follow("All plans")
                    .press("Compare the ticked ones")
                    .sees("Plans side by side", "Growth", "Plan 2019–2023")
                    .isSound();
        }
        assertThat(documents
                        .only(Kinds.BUDGET.of(coop.id(), 2562))
                        .orElseThrow()
                        .content()
                        .lines())
                .anyMatch(line -> line.name().equals("ค่าใช้จ่ายในการดำเนินงาน")
                        && line.budget().intValue() == 6_816_183);
    }

    @Test
    void anOldPlanIsHeldAgainstWhatCameAndAFaultKeepsTheForm() {
        World.Coop coop = world.coop("Planned", world.user(false), World.fiveYears());
        Session session = coop.manager().session();
        String plan = session.submit(coop.url(2566, "/forecast"), "save", true)
                .header("Location")
                .replace("?done=saved", "");

        assertThat(session.get(plan).asString()).contains("How far off the plan was", "2025 has closed");
        assertThat(session.get(plan + "/history").asString()).doesNotContain("⟦");
        assertThat(session.get(coop.url(2568, "/forecast")).asString()).contains("Plans made from other years");
        assertThat(session.post(
                                plan,
                                "name",
                                "Kept",
                                "horizon",
                                5,
                                "assumptions[0].assumed",
                                "DIVIDEND_RATE",
                                "assumptions[0].steps[0].percent",
                                "120",
                                "save",
                                true)
                        .then()
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("value=\"120\"", "from 0 to 100");
    }

    @Test
    void aFundsNeedGoesToGoalSeekAndIsShared() {
        try (Tab tab = Tab.of(world.coop(ExampleFiles.thongEk()).manager())) {
            tab.go("Decide", "Welfare funds")
                    .follow("New study")
                    .fill("Name", "Funeral")
                    .fill("Balance today", "5,000,000")
                    .fill("Allocated each year", "800,000")
                    .fill("Members", "3,000")
                    .fill("Members who claim in a year", "1")
                    .fill("Benefit for each claim", "50,000")
                    .sees("runs out in year 8")
                    .press("Save")
                    .follow("Find this yearly amount by goal seek");
            tab.field("Share: ทุนเรือนหุ้น").check();
            tab.field("Share: เงินรับฝากสินเจริญ").check();
            // 795,097,846.67 × 0.03%, and the rest of 1,500,000.
            tab.fill("Limit: ทุนเรือนหุ้น", "5.42")
                    .press("Share among the ticked")
                    .sees("238,529.35", "1,261,470.65", "at its limit")
                    .isSound();
            tab.press("Make it a scenario").sees("1,500,000.00 baht, shared");
        }
    }
}
