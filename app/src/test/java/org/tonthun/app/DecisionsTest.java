package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.organisations.Role;
import org.tonthun.domain.statement.FiscalYear;

@QuarkusTest
class DecisionsTest {
    @Inject
    World world;

    @Test
    void fromATargetToASavedAndComparedScenario() {
        World.Coop coop = world.coop(ExampleFiles.thongEk());
        try (Tab tab = Tab.of(coop.manager())) {
            tab.go("Decide", "Scenarios")
                    .choose("Aim at", "SPREAD")
                    .fill("Target, in baht or percent", "1,200,000")
                    .press("Find the rates")
                    .sees("5.299%", "6.156%", "Shareholders", "Can't get there")
                    .isSound();
            // 795,097,846.67 × (5.45 − 5.2990)%
            tab.press("Make it a scenario")
                    .sees("Side by side", "ทุนเรือนหุ้น at 5.2990%", "1,200,597.75")
                    .isSound();
        }
    }

    @Test
    void aScenarioFollowsTypingAndKeepsItsGoodMovesWhenOneIsRefused() {
        World.Coop coop = world.coop(ExampleFiles.thongEk());
        try (Tab tab = Tab.of(coop.manager())) {
            tab.go("Decide", "Scenarios")
                    .follow("New scenario")
                    .choose("Line", "เงินรับฝากสินเจริญ")
                    .fill("Rate", "1.75")
                    .sees("1.34 million baht", "1,338,465.92");
            tab.follow("1,338,465.92").sees("10,544,636.16 − 9,206,170.24").press("Close");
            tab.press("+ Move money between lines")
                    .choose("From", "เงินสด")
                    .fill("Amount", "20,000")
                    .choose("To", "เงินกู้พิเศษ");
            tab.sees("holds only 16,871.54 baht", "1,338,465.92").isSound();
            tab.fill("Name", "Cheaper savings").press("Save and compare").sees("There is something to mend");
            tab.press("Remove row 2").noLongerSees("2. Move money");
            tab.press("Save and compare").sees("“Cheaper savings” does most");
        }
        FiscalYear year = ExampleFiles.thongEk();
        coop.manager()
                .api()
                .putYear(
                        coop.id(),
                        year.withLines(year.lines().stream()
                                .filter(line -> !line.name().equals("เงินรับฝากสินเจริญ"))
                                .toList()));
        assertThat(coop.manager().session().get(coop.url(2561, "/what-if")).asString())
                .contains("move 1 no longer applies");
    }

    @Test
    void aViewerTriesButDoesNotSave() {
        World.Coop coop = world.coop(ExampleFiles.thongEk());
        Session viewer = world.member(coop, Role.VIEWER).session();
        String address = coop.url(2561, "/what-if/new");

        assertThat(viewer.post(address, "moves[0].type", "setRefundRate", "moves[0].rate", "10.25")
                        .asString())
                .contains("622,056.57");
        viewer.post(address, "name", "mine", "moves[0].type", "setRefundRate", "moves[0].rate", "10.25", "save", true)
                .then()
                .statusCode(403);
    }

    @Test
    void anAdoptedPlanSuppliesTheYearsFacts() {
        World.Coop coop = world.coop(ExampleFiles.thongEk());
        try (Tab tab = Tab.of(coop.manager())) {
            tab.go("Decide", "Dividend")
                    .fill("Dividend rate", "9")
                    .sees("unlawful", "Broken")
                    .press("Adopt it")
                    .sees("can't be adopted")
                    .isSound();
            tab.fill("Dividend rate", "5").press("Adopt it").sees("Adopted:", "39,754,892.33");
            tab.follow("A member's dividend")
                    .fill("Shares at the start of the year", "50,000")
                    .fill("Shares bought each month", "500")
                    .sees("2,637.50");
        }
        assertThat(coop.manager().api().year(coop.id(), 2561).facts().refundPaid())
                .isEqualByComparingTo("6998136.40");
    }
}
