package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.capital.CapitalWorksheet;

@QuarkusTest
class StudiesTest {
    @Inject
    World world;

    @Inject
    Documents documents;

    private static Locator field(Tab tab, String group, String label) {
        return tab.page()
                .getByRole(AriaRole.GROUP, new Page.GetByRoleOptions().setName(group))
                .getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    @Test
    void fromAnEmptyFormToAVerdict() {
        World.Coop coop = world.coop();
        documents.add(
                Kinds.CAPITAL.of(coop.id()),
                "Capital",
                ExampleFiles.read("cost-of-capital", CapitalWorksheet.class),
                "test");
        try (Tab tab = Tab.of(coop.manager())) {
            tab.follow("Feasibility studies")
                    .follow("New study")
                    .field("Name")
                    .first()
                    .fill("Kiosk");
            tab.fill("Years of operation", "2")
                    .fill("Name, row 1", "Stall")
                    .fill("Amount, row 1", "1,000")
                    .choose("Or take the discount rate from", "Capital: 9.00%");
            PlaywrightAssertions.assertThat(tab.field("Discount rate")).hasValue("9.0000");
            field(tab, "Costs 1", "Given as").selectOption("A percent of another line");
            field(tab, "Costs 1", "Percent").fill("40");
            field(tab, "Costs 1", "Name").fill("Goods");
            field(tab, "Costs 1", "Of the line").fill("Goods");
            tab.fill("Discount rate", "10")
                    .press("Save")
                    .sees("depend on each other in a circle: Goods, Goods")
                    .isSound();

            field(tab, "Costs 1", "Of the line").fill("Sales");
            tab.page().getByText("Paste or upload lines").click();
            tab.fill("Paste the table here", "Line\t2569\t2570\nSales\t1,100\t1,210")
                    .press("Fill in the form from this");
            // −1,000 + 660 ÷ 1.1 + 726 ÷ 1.21
            tab.sees("Worth it: at 10.00% the NPV is 200.00")
                    .press("Save")
                    .sees("Saved.", "Projected balance sheet", "1 yr 6 mo")
                    .isSound();
            tab.follow("Risk").sees("The chance of a loss is").isSound();
            tab.follow("Plan against actual").sees("A line left empty is taken as planned.");
            // The result follows even what is typed in the instant that its row appears.
            tab.page().evaluate("""
                    document.addEventListener("htmx:afterSwap", () => queueMicrotask(() => {
                      document.querySelector("[name='actuals[0].year']").value = "1";
                      const sales = document.querySelector("[name='actuals[0].amounts[0].amount']");
                      sales.value = "990";
                      sales.dispatchEvent(new Event("input", { bubbles: true }));
                    }), { once: true })""");
            tab.press("+ Add a year").sees("NPV now looks like 100.00");
            PlaywrightAssertions.assertThat(tab.field("Year")).hasValue("1");
            PlaywrightAssertions.assertThat(tab.field("Sales")).hasValue("990");
            tab.press("Save").sees("Saved.");
            tab.follow("Appraisal")
                    .follow("Edit")
                    .press("Save")
                    .sees("Saved.")
                    .follow("Plan against actual")
                    .sees("NPV now looks like 100.00");
        }
    }

    @Test
    void aStudyStartsFromAnExampleAndTakesALoan() {
        try (Tab tab = Tab.of(world.coop().manager())) {
            tab.follow("Feasibility studies")
                    .page()
                    .locator("a[href$='example=0']")
                    .click();
            tab.sees("the NPV is 0.73")
                    .press("+ Add a loan")
                    .fill("Amount borrowed", "10")
                    .fill("Interest rate", "10")
                    .fill("Years to repay", "2")
                    .choose("Instalments", "Equal principal");
            tab.press("Save")
                    .sees("Saved.", "the NPV is 0.73", "does not cover the debt service", "Loan 1: 10.00 at 10.00%")
                    .isSound();
        }
    }

    @Test
    void aQuickStudyIsCopiedRankedAndKeptWithItsHistory() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        String projects = coop.url() + "/projects";
        assertThat(session.post(
                                projects + "/new",
                                "save",
                                true,
                                "quick",
                                true,
                                "name",
                                "Pump",
                                "cashFlow.flows",
                                "-160\nten")
                        .then()
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("Item 2, “ten”", "-160\nten");
        String pump = session.post(
                        projects + "/new",
                        "save",
                        true,
                        "name",
                        "Pump",
                        "cashFlow.flows",
                        "(160)\t1,000\t-1,000",
                        "cashFlow.rate",
                        "100")
                .header("Location")
                .replace("?done=saved", "");
        assertThat(session.get(pump).asString()).contains("the NPV is 90.00", "each of 25.00%, 400.00%");

        session.post(pump + "/copy");
        session.post(
                        pump + "/edit",
                        "save",
                        true,
                        "version",
                        1,
                        "name",
                        "Pump",
                        "cashFlow.flows",
                        "-200; 1,000; -1,000",
                        "cashFlow.rate",
                        "100")
                .then()
                .statusCode(303);
        assertThat(session.get(projects).asString()).contains("“Pump (copy)” ranks first");
        session.post(pump + "/history/1", "version", 2).then().statusCode(303);
        assertThat(session.get(pump).asString()).contains("the NPV is 90.00");
    }
}
