package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.organisations.Role;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

@QuarkusTest
class YearRecordTest {
    private static final FiscalYear SMALL = new FiscalYear(
            2568,
            List.of(
                    Line.of("loans", Category.MEMBER_LOAN, new BigDecimal("100")),
                    Line.of("shares", Category.SHARE_CAPITAL, new BigDecimal("100"))),
            Facts.NONE);

    @Inject
    World world;

    private World.Coop coop;
    private Session manager;
    private String statements;

    @BeforeEach
    void start() {
        coop = world.coop(SMALL);
        manager = coop.manager().session();
        statements = coop.url(2568, "/statements");
    }

    private Response edit(Session session, int version, String loans) {
        return session.post(
                statements + "/edit",
                "save",
                true,
                "version",
                version,
                "before",
                0,
                "after",
                0,
                "lines[0].name",
                "loans",
                "lines[0].category",
                "MEMBER_LOAN",
                "lines[0].amount",
                loans,
                "lines[1].name",
                "",
                "lines[1].amount",
                "",
                "lines[2].name",
                "shares",
                "lines[2].category",
                "SHARE_CAPITAL",
                "lines[2].amount",
                "100");
    }

    private BigDecimal loans() {
        return coop.manager().api().year(coop.id(), 2568).total(Category.MEMBER_LOAN);
    }

    @Test
    void amountsAreTakenAsTheyArePrinted() {
        edit(manager, 1, "๑,๒๓๔.๕๐ บาท").then().statusCode(303);
        assertThat(loans()).isEqualByComparingTo("1234.5");
        edit(manager, 2, "lots")
                .then()
                .statusCode(422)
                .body(containsString("value=\"lots\""), containsString("href=\"#year-lines-0-amount\""));
    }

    @Test
    void theLaterOfTwoEditorsIsToldAndKeepsTheirInput() {
        edit(manager, 1, "110").then().statusCode(303);
        edit(world.member(coop, Role.STAFF).session(), 1, "120")
                .then()
                .statusCode(409)
                .body(
                        containsString(coop.manager().name() + " changed this"),
                        containsString("value=\"120\""),
                        containsString("name=\"version\" value=\"2\""));
        assertThat(loans()).isEqualByComparingTo("110");
    }

    @Test
    void historyShowsWhoChangedWhatAndRestoresIt() {
        edit(manager, 1, "110");
        manager.get(statements + "/history")
                .then()
                .body(
                        containsString("Edited by " + coop.manager().name()),
                        stringContainsInOrder("loans", "100.00", "110.00"));
        manager.post(statements + "/history/1", "version", 2).then().statusCode(303);

        assertThat(coop.manager().api().year(coop.id(), 2568)).isEqualTo(SMALL);
        manager.get(statements + "/history").then().body(containsString("Restore version 2"));
    }

    @Test
    void anApprovedYearIsLockedUntilReopenedWithAReason() {
        world.member(coop, Role.STAFF)
                .session()
                .post(statements + "/approve", "version", 1)
                .then()
                .statusCode(403);
        manager.post(statements + "/approve", "version", 1).then().statusCode(303);

        edit(manager, 2, "110").then().statusCode(409);
        coop.manager().api().putYear(coop.id(), SMALL).then().statusCode(409).contentType("application/problem+json");
        manager.post(statements + "/delete", "version", 2).then().statusCode(409);
        manager.post(statements + "/reopen", "version", 2, "reason", " ").then().statusCode(422);
        manager.post(statements + "/reopen", "version", 2, "reason", "Audit adjustment")
                .then()
                .statusCode(303);

        edit(manager, 3, "110").then().statusCode(303);
        manager.get(statements + "/history").then().body(containsString("Audit adjustment"));
    }

    @Test
    void aYearOutOfBalanceStaysADraft() {
        edit(manager, 1, "110");
        manager.post(statements + "/approve", "version", 2)
                .then()
                .statusCode(400)
                .body(containsString("stay a draft"));
    }

    @Test
    void deletingCanBeUndone() {
        manager.post(statements + "/delete", "version", 1).then().statusCode(303);
        manager.get(statements).then().statusCode(404);
        manager.post(statements + "/undelete").then().statusCode(303);
        assertThat(loans()).isEqualByComparingTo("100");
    }

    @Test
    void aLineThatJoinsTwoCategoriesIsSplitBetweenThem() {
        try (Tab tab = Tab.of(coop.manager())) {
            tab.go("Books", "Statements")
                    .follow("Split loans")
                    .fill("Name, row 2", "bonds")
                    .choose("Category, row 2", "Securities")
                    .fill("Amount, row 2", "30")
                    .press("Split the line")
                    .sees("Saved.");
        }

        assertThat(loans()).isEqualByComparingTo("70");
        assertThat(coop.manager().api().year(coop.id(), 2568).total(Category.SECURITIES))
                .isEqualByComparingTo("30");
    }

    @Test
    void aNewYearStartsFromTheLastOnesLinesAndIsTypedByKeyboard() {
        try (Tab tab = Tab.of(coop.manager())) {
            tab.go("Books", "Statements")
                    .follow("Split loans")
                    .fill("Name, row 2", "emergency")
                    .fill("Amount, row 2", "30")
                    .fill("Rate, row 2", "7%")
                    .isSound();
            tab.press("Split the line").sees("Saved.", "70.00", "7.00%");
            tab.follow("Books")
                    .follow("Start from the lines of 2025")
                    .field("Amount, row 1")
                    .pressSequentially("80");
            tab.page().keyboard().press("Enter");
            tab.page().keyboard().type("40\n120");
            tab.sees("Assets 120.00", "In balance").isSound().press("Save").sees("Saved.");
        }
        assertThat(coop.manager().api().year(coop.id(), 2569).lines().get(1))
                .isEqualTo(
                        new Line("emergency", Category.MEMBER_LOAN, new BigDecimal("40"), new BigDecimal("7"), false));
    }
}
