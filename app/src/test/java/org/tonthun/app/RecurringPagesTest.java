package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.statement.Category.BANK_DEPOSIT;
import static org.tonthun.domain.statement.Category.DEPOSIT_INTEREST_INCOME;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN_INTEREST;
import static org.tonthun.domain.statement.Category.MEMBER_SAVINGS;
import static org.tonthun.domain.statement.Category.NET_PROFIT;
import static org.tonthun.domain.statement.Category.OPERATING_EXPENSE;
import static org.tonthun.domain.statement.Category.OTHER_INCOME;
import static org.tonthun.domain.statement.Category.SAVINGS_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.SHARE_CAPITAL;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

@QuarkusTest
class RecurringPagesTest {
    private static final String GAIN = "กำไรจากการจำหน่ายเงินลงทุน";

    @Inject
    World world;

    /** Makes 40,000, of which 10,000 is a gain on a sale. Its bank deposit seems to earn 12%. */
    private static FiscalYear sold() {
        return new FiscalYear(
                2568,
                List.of(
                        of("Loans", MEMBER_LOAN, 900_000),
                        of("Bank", BANK_DEPOSIT, 100_000),
                        of("Savings", MEMBER_SAVINGS, 500_000),
                        of("Shares", SHARE_CAPITAL, 460_000),
                        of("Profit", NET_PROFIT, 40_000),
                        of("Loan interest", MEMBER_LOAN_INTEREST, 45_000),
                        of("Bank interest", DEPOSIT_INTEREST_INCOME, 12_000),
                        of(GAIN, OTHER_INCOME, 10_000),
                        of("Paid", SAVINGS_INTEREST_EXPENSE, 10_000),
                        of("Salaries", OPERATING_EXPENSE, 17_000)),
                Facts.of(Map.of(Fact.DIVIDEND_RATE, BigDecimal.valueOf(5), Fact.REFUND_RATE, BigDecimal.ZERO)));
    }

    private static Line of(String name, Category category, long amount) {
        return Line.of(name, category, BigDecimal.valueOf(amount));
    }

    @Test
    void theOverviewAsksAboutALikelyOneOffAndThenGivesUnderlyingProfit() {
        World.Coop coop = world.coop(sold());
        Session session = coop.manager().session();
        assertThat(session.read(coop.url(2568, "/forecast"))).contains(GAIN);

        session.draw(coop.url(2568, ""), "form[action$=one-offs]").send().then().statusCode(303);

        // 89% of 40,000 or of 30,000, on shares of 460,000.
        assertThat(session.read(coop.url(2568, ""))).contains("30,000", "7.73%", "5.80%");
        assertThat(coop.manager().api().year(coop.id(), 2568).lines())
                .filteredOn(Line::countsAsOneOff)
                .extracting(Line::name)
                .containsExactly(GAIN);
    }

    @Test
    void aChoiceIsRememberedInNextYearsUpload() {
        FiscalYear year = sold();
        World.Coop coop = world.coop(year.withLines(year.lines().stream()
                .map(line -> line.name().equals(GAIN)
                        ? line.withOneOff(false)
                        : line.name().equals("Salaries") ? line.withOneOff(true) : line)
                .toList()));
        Session session = coop.manager().session();
        String file = year.lines().stream()
                .map(line -> line.name() + "," + line.category() + "," + line.amount())
                .collect(Collectors.joining("\n", "name,category,2569\n", ""));

        session.submit(session.upload(coop.url() + "/upload", file), "confirm", true)
                .then()
                .statusCode(303);

        assertThat(coop.manager().api().year(coop.id(), 2569).lines())
                .filteredOn(Line::countsAsOneOff)
                .extracting(Line::name)
                .containsExactly("Salaries");
    }

    @Test
    void aDoubtfulRateIsReplacedWhereItIsShown() {
        World.Coop coop = world.coop(sold());
        Session session = coop.manager().session();
        String spread = coop.url(2568, "/spread");
        assertThat(session.read(spread)).contains("12.00%");

        session.draw(spread, "#rates form")
                .with("rates[1].rate", "2")
                .send()
                .then()
                .statusCode(303);

        // 45,000 and 2,000 earned, less 10,000 and 17,000.
        assertThat(session.read(spread)).contains("20,000.00").doesNotContain("12.00%");
    }

    @Test
    void theApiProposesThePlanThatThePageOpensWith() {
        List<FiscalYear> years = World.fiveYears();
        World.Coop coop = world.coop("Planned", world.user(false), years);
        Api api = coop.manager().api();
        String request = api.json(Map.of("years", years))
                .post("/api/v1/plans/propose")
                .then()
                .statusCode(200)
                .extract()
                .asString();
        JsonNode forecast = StoredJson.read(api.calculate("forecast", request).asString(), JsonNode.class);

        assertThat(coop.manager().session().read(coop.url(2568, "/forecast")))
                .contains(String.format(
                        Locale.ROOT,
                        "%,.2f",
                        forecast.at("/figures/profit.last").decimalValue()));
    }

    @Test
    void aPlansHistoryShowsItsAmounts() {
        World.Coop coop = world.coop(sold());
        Session session = coop.manager().session();
        String plan = session.draw(coop.url(2568, "/forecast"), "main form:has(#amounts)")
                .with("amounts[0].purpose", "BUILDING")
                .with("amounts[0].amount", "123,456")
                .with("amounts[0].inYear", 2)
                .with("save", true)
                .saved()
                .replace("?done=saved", "");

        assertThat(session.read(plan + "/history")).contains("A building or equipment", "123,456.00");
    }
}
