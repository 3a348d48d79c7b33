package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.tonthun.domain.statement.Category.*;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.MadeUpCooperative;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.Years;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.web.machinery.form.Binder;

/** What the pages ask before they judge, and whom they compare. All figures are made up. */
@QuarkusTest
class HardTimesPagesTest {
    @Inject
    World world;

    @Inject
    Organisations organisations;

    @Inject
    Years years;

    @Inject
    Documents documents;

    private static Line line(String name, Category category, long amount) {
        return Line.of(name, category, BigDecimal.valueOf(amount));
    }

    private static FiscalYear year(Line... lines) {
        return new FiscalYear(
                2568,
                List.of(lines),
                Facts.of(Map.of(Fact.DIVIDEND_RATE, BigDecimal.valueOf(4), Fact.REFUND_PAID, BigDecimal.ZERO)));
    }

    @Test
    void noDividendIsApprovedOverADeficit() {
        World.Coop coop = world.coop(year(
                        line("Loans", MEMBER_LOAN, 1_650_000),
                        line("Shares", SHARE_CAPITAL, 2_000_000),
                        line("Losses", OTHER_EQUITY, -450_000),
                        line("Profit", NET_PROFIT, 100_000))
                .with(Fact.DIVIDEND_BASE, BigDecimal.valueOf(2_000_000)));
        Session manager = coop.manager().session();
        String page = coop.url(2568, "/allocation");
        manager.get(page)
                .then()
                .body(containsString("One question comes first"), not(containsString("within the limits")));
        Function<Integer, Response> answered = deficit -> manager.post(
                page, "profit", "ACTUAL", "dividendBase", 2_000_000, "dividendRate", 4, "lossBroughtForward", deficit);
        // The fee is 1,000, and the other 99,000 goes to the deficit.
        answered.apply(450_000)
                .then()
                .body(containsString("pays out 80,000.00 baht more"), containsString("351,000.00 would remain"));
        answered.apply(0)
                .then()
                .body(containsString("with 9,000.00 baht to spare"), containsString("no manager has confirmed"));

        manager.post(page + "/limits", "version", 0, "confirmed", true, "save", true)
                .then()
                .statusCode(303);
        answered.apply(0).then().body(not(containsString("no manager has confirmed")));
    }

    @Test
    void aTradingCooperativeIsAskedForTheRatesThatItsStatementsHide() {
        World.Coop coop = world.coop(year(
                line("Loans", MEMBER_LOAN, 500),
                line("Stock", OTHER_ASSET, 500),
                line("Shares", SHARE_CAPITAL, 960),
                line("Profit", NET_PROFIT, 40),
                line("Sales", SALES, 800),
                line("Goods", COST_OF_SALES, 700),
                line("Pay", OPERATING_EXPENSE, 60)));
        Session manager = coop.manager().session();
        manager.get(coop.url())
                .then()
                .body(containsString("gross profit of 100.00"), containsString("Strength grading"));
        manager.get(coop.url(2568, "/spread"))
                .then()
                .body(containsString("Rate: Loans"), containsString("name=\"rates[0].rate\""));
        manager.post(coop.url(2568, "/missing"), "version", 1, "rates[0].line", 0, "rates[0].rate", 101)
                .then()
                .statusCode(422)
                .body(containsString("Rate: Loans"));
        manager.post(coop.url(2568, "/missing"), "version", 1, "rates[0].line", 0, "rates[0].rate", 8)
                .then()
                .statusCode(303);
        manager.get(coop.url(2568, "/spread")).then().body(containsString("earns 4.00 and costs 9.84"));
    }

    @Test
    void theSizeClassIsAskedForWithOurSuggestion() {
        World.User owner = world.user(true);
        int id = owner.api()
                .json(Map.of("name", "Large and new"))
                .post("/api/v1/organisations")
                .then()
                .body("sizeClass", equalTo("MEDIUM"))
                .extract()
                .path("id");
        owner.api().putYear(id, MadeUpCooperative.years(3, 12.8e9, 2568, 1).get(0));
        Session session = owner.session();
        String overview = "/organisations/" + id;
        session.get(overview)
                .then()
                .body(containsString("we suggest “Very large”"), containsString("scored as “Very large”"));
        session.post(overview + "/policy/details", "kind", "SAVINGS", "sizeClass", "LARGE", "back", overview)
                .then()
                .header("Location", equalTo(overview + "?done=saved"));
        session.get(overview + "/years/2568/scorecard")
                .then()
                .body(containsString("· Large ·"), not(containsString("suggest")));
    }

    @Test
    void examplesAreComparedOnlyWithExamples() {
        World.User user = world.user(false);
        World.Coop real = world.coop("Real coop", user, World.fiveYears());
        List<Long> examples = Stream.of("First example", "Second example")
                .map(name -> organisations
                        .create(name, OrganisationKind.SAVINGS, SizeClass.LARGE, true, user.id())
                        .id())
                .toList();
        examples.forEach(id -> years.save(id, World.fiveYears().get(4), 0, "test"));
        Session session = user.session();
        Function<String, String> table =
                address -> Jsoup.parse(session.get(address).asString())
                        .select("main table")
                        .text();

        assertThat(table.apply("/league")).contains("Real coop").doesNotContain("example");
        assertThat(table.apply("/league?group=EXAMPLES"))
                .contains("First example", "Second example")
                .doesNotContain("Real coop");
        assertThat(session.get(real.url(2568, "/peers")).asString())
                .contains("Beside the sector")
                .doesNotContain("Median");
        session.get("/organisations/" + examples.get(0) + "/years/2568/peers")
                .then()
                .body(containsString("among 2 organisations"));
    }

    @Test
    void aBookValueBecomesTheResidualInOneStep() {
        World.Coop coop = world.coop();
        FeasibilityStudy study = Binder.fromJson(StoredJson.read("""
   {"name": "Hall", "project": {"years": 5, "discountRate": 0, "revenues": [{"name": "Rent", "first": 100}],
    "investments": [{"name": "Building", "kind": "FIXED_ASSET", "amount": 1000, "life": 20}]}}""", JsonNode.class), FeasibilityStudy.class);
        String page = coop.url() + "/projects/" + documents.add(Kinds.PROJECT.of(coop.id()), "Hall", study, "test");
        Session manager = coop.manager().session();
        manager.get(page)
                .then()
                .body(containsString("the NPV is −500.00"), containsString("Take the book value as the residual"));
        manager.post(page + "/residuals").then().statusCode(303);
        manager.get(page).then().body(containsString("the NPV is 250.00"), not(containsString("outlives")));
    }
}
