package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.Party;
import org.tonthun.domain.treasury.internal.PositionList;

@QuarkusTest
class StressPagesTest {
    @Inject
    World world;

    @Inject
    Documents documents;

    /** A profit of 10 million on shares of 100, with a reserve of 15. */
    private static FiscalYear statements(int year) {
        return new FiscalYear(
                        year,
                        List.of(
                                line("Bank", Category.BANK_DEPOSIT, 25, 0),
                                line("Placed", Category.COOP_DEPOSIT, 50, 2),
                                line("Loans", Category.MEMBER_LOAN, 150, 6),
                                line("Savings", Category.MEMBER_SAVINGS, 100, 0),
                                Line.of("Shares", Category.SHARE_CAPITAL, millions(100)),
                                Line.of("Reserve", Category.RESERVE, millions(15)),
                                Line.of("Profit", Category.NET_PROFIT, millions(10)),
                                Line.of("Interest", Category.MEMBER_LOAN_INTEREST, millions(9)),
                                Line.of("On deposits", Category.DEPOSIT_INTEREST_INCOME, millions(1)),
                                Line.of("Costs", Category.OPERATING_EXPENSE, millions(0))),
                        Facts.NONE)
                .with(Fact.DIVIDEND_RATE, BigDecimal.valueOf(5))
                .with(Fact.REFUND_RATE, BigDecimal.ZERO);
    }

    private static Line line(String name, Category category, int amount, int rate) {
        return new Line(name, category, millions(amount), BigDecimal.valueOf(rate), false);
    }

    private static BigDecimal millions(int amount) {
        return BigDecimal.valueOf(amount * 1_000_000L);
    }

    private void place(World.Coop coop, int year, String counterparty, int amount) {
        documents.saveOnly(
                Kinds.POSITIONS.of(coop.id(), year),
                new PositionList(
                        List.of(new ListedPosition(
                                counterparty,
                                null,
                                Party.COOPERATIVE,
                                Category.COOP_DEPOSIT,
                                millions(amount),
                                null,
                                null,
                                null,
                                BigDecimal.valueOf(2),
                                null,
                                null,
                                null,
                                null,
                                false,
                                null,
                                null,
                                null)),
                        List.of()),
                0,
                "test");
    }

    @Test
    void fromAFailureToTheYearsThatTheReserveNeeds() {
        World.Coop coop = world.coop(statements(2567), statements(2568));
        place(coop, 2567, "River", 20);
        place(coop, 2568, "River", 50);
        try (Tab tab = Tab.of(coop.manager())) {
            // 10 less 50 of principal and 1 of interest; the reserve bears 15 of the 41.
            tab.open(coop.url())
                    .follow("Risks")
                    .sees(
                            "River fails, and nothing is recovered",
                            "a loss of 41.0 million baht",
                            "each 100 baht of shares is worth 74.00")
                    .isSound();
            tab.fill("Never recovered", "30")
                    .sees("a loss of 6.00 million baht", "falls to 9.00 million baht")
                    .settles();
            // A year earlier it held 20, which would have cost 6.4.
            tab.fill("Name of this test", "River at 30")
                    .press("Save the test")
                    .sees("December 2024", "3,600,000.00")
                    .settles();
            tab.press("Carry into the plan").sees("The reserve falls from");
        }
    }

    @Test
    void withStatementsAloneALossIsTypedAgainstALine() {
        World.Coop coop = world.coop(statements(2568));
        Session session = coop.manager().session();
        assertThat(session.read(coop.url())).contains("are not known yet");
        assertThat(session.read(coop.url(2568, "/stress")))
                .contains("who holds it is not known", "is not listed as positions");
        // 4 million, and 2% on it.
        assertThat(session.post(
                                coop.url(2568, "/stress"),
                                "events.losses[0].line",
                                "Placed",
                                "events.losses[0].amount",
                                "4,000,000",
                                "events.losses[0].loss",
                                "100")
                        .asString())
                .contains("Profit falls to 5.92 million baht");
    }

    @Test
    void exposureIsAddedUpOnlyOverTheOrganisationsOfTheUser() {
        World.User both = world.user(false);
        place(world.coop("First", both, List.of(statements(2568))), 2568, "สหกรณ์ออมทรัพย์ริมน้ำ จำกัด", 20);
        place(world.coop("Second", both, List.of(statements(2568))), 2568, "สอ.ริมน้ำ", 30);
        place(world.coop("Foreign", world.user(false), List.of(statements(2568))), 2568, "สอ.ริมน้ำ", 7);
        assertThat(both.session().read("/counterparties"))
                .contains("holds 50.0 million baht, of 2 of your organisations", "First", "Second")
                .doesNotContain("Foreign");
        assertThat(world.user(true).session().read("/counterparties")).doesNotContain("ริมน้ำ");
    }
}
