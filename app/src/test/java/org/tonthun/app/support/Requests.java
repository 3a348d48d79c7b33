package org.tonthun.app.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.examples.MadeUpMonths;
import org.tonthun.app.examples.MadeUpPositions;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.budget.BudgetRequest;
import org.tonthun.domain.capital.CapitalWorksheet;
import org.tonthun.domain.dashboard.MonthRequest;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.eva.EvaStudy;
import org.tonthun.domain.loanfund.FundStudy;
import org.tonthun.domain.outlook.OutlookRequest;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.Review;
import org.tonthun.domain.project.RiskRequest;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.welfare.WelfareFund;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.domain.whatif.WhatIfRequest;

/** A request for every calculation, with one of its inputs: where it is in the JSON and in the workbook, and another value for it. */
public final class Requests {
    public record Example(String name, JsonNode request, String pointer, String cellName, double changedTo) {
        public JsonNode changed() {
            JsonNode copy = request.deepCopy();
            int cut = pointer.lastIndexOf('/');
            JsonNode parent = copy.at(pointer.substring(0, cut));
            if (parent instanceof ArrayNode list) {
                list.set(Integer.parseInt(pointer.substring(cut + 1)), changedTo);
            } else {
                ((ObjectNode) parent).put(pointer.substring(cut + 1), changedTo);
            }
            return copy;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    public static final WelfareFund WELFARE_FUND = new WelfareFund(
            "Funeral",
            new BigDecimal(5000),
            new BigDecimal(800),
            new BigDecimal(3000),
            BigDecimal.ONE,
            new BigDecimal(50),
            BigDecimal.ONE,
            null);

    private Requests() {}

    public static List<Example> all() {
        List<FiscalYear> thongEk = List.of(ExampleFiles.thongEk());
        Map<String, Object> five = Map.of("years", World.fiveYears());
        FiscalYear closed = World.fiveYears().get(4);
        Map<String, Object> positions = Map.of(
                "years",
                List.of(closed),
                "date",
                "2568-12-31",
                "positions",
                MadeUpPositions.of(closed, new CalendarMonth(2568, 12), true));
        Map<String, Object> cash = new HashMap<>(positions);
        cash.putAll(Map.of(
                "renewal",
                60,
                "withdrawal",
                Map.of("members", 5),
                "flows",
                List.of(Map.of("name", "Made up", "monthly", -1e6)),
                "creditLines",
                List.of(Map.of("name", "Made up", "unused", 5e6))));
        Map<String, Object> stress = new HashMap<>(cash);
        stress.putAll(Map.of(
                "profit",
                3e7,
                "dividendBase",
                4e8,
                "dividendRate",
                4.5,
                "otherPayout",
                4e6,
                "shift",
                1,
                "failures",
                List.of(Map.of("counterparty", "ชุมนุมสหกรณ์สมมติ จำกัด", "loss", 5))));
        FeasibilityStudy branch = ExampleFiles.read("bank-branch", FeasibilityStudy.class);
        Project clinic = ExampleFiles.read("clinic", FeasibilityStudy.class).project();
        EvaStudy mill = ExampleFiles.read("eva", EvaStudy.class);
        List<FiscalYear> years = World.fiveYears();
        List<FiscalYear> monthEnds = Stream.concat(
                        MadeUpMonths.between(years.get(2), years.get(3), 12).stream(),
                        MadeUpMonths.between(years.get(3), years.get(4), 3).stream())
                .toList();
        OutlookRequest months = new OutlookRequest(years.subList(2, 4), monthEnds, null, null, List.of());
        MonthRequest monthReport = MonthRequest.of(
                months, MadeUpMonths.budget(years.get(4)), List.of(WatchedLimit.BORROWING.at(BigDecimal.TEN)));
        Map<String, Object> plan = Map.of(
                "years",
                years,
                "horizon",
                5,
                "growth",
                List.of(Map.of("category", "MEMBER_LOAN", "percent", 12)),
                "rateChanges",
                List.of(Map.of("category", "MEMBER_SAVINGS", "points", 0.5, "fromYear", 2)),
                "badDebtRate",
                0.1,
                "otherPayout",
                5,
                "borrowingRate",
                4,
                "surplusRate",
                1.5);
        String loans = "/years/4/lines/4/amount";
        String loansCell = "2568.line5.amount";
        return List.of(
                of("spread", Map.of("years", thongEk), "/years/0/lines/7/rate", "2561.line8.rate", 5.1),
                of("realised", five, loans, loansCell, 2e8),
                of("outlook", months, "/monthEnds/14/lines/4/amount", "2568.month3.line5.amount", 2e8),
                of("month", monthReport, "/budget/lines/0/budget", "lines.0.budget", 3e7),
                of(
                        "budget",
                        new BudgetRequest(
                                2,
                                List.of(
                                        new BudgetRequest.Entry(
                                                "Interest",
                                                Side.INCOME,
                                                new BigDecimal(1200),
                                                new BigDecimal(190),
                                                BigDecimal.TEN,
                                                List.of(),
                                                false),
                                        new BudgetRequest.Entry(
                                                "Meeting",
                                                Side.EXPENSE,
                                                new BigDecimal(60),
                                                new BigDecimal(63),
                                                BigDecimal.ONE,
                                                IntStream.rangeClosed(1, 12)
                                                        .mapToObj(month ->
                                                                new BigDecimal(month == 2 ? 90 : month == 12 ? 10 : 0))
                                                        .toList(),
                                                false))),
                        "/lines/0/actual",
                        "lines.0.actual",
                        250),
                of("trends", five, loans, loansCell, 2e8),
                // The change turns a gap into a surplus, and cuts the payout.
                of("forecast", plan, "/growth/0/percent", "growth.0.percent", -8),
                of(
                        "forecast-stress",
                        Map.of("forecast", plan, "stress", Map.of("fundingRates", 2)),
                        "/stress/fundingRates",
                        "stress.fundingRates",
                        3),
                of("welfare-fund", WELFARE_FUND, "/benefit", "benefit", 60),
                of("profit-bridge", five, loans, loansCell, 2e8),
                of("ratios", five, loans, loansCell, 2e8),
                of("scorecard", five, "/years/4/facts/nonPerformingLoans", "2568.nonPerformingLoans", 1000),
                of("cooperative-eva", five, "/years/4/facts/bondYield", "2568.bondYield", 3.5),
                of(
                        "what-if",
                        new WhatIfRequest(
                                thongEk,
                                ExampleFiles.read("thong-ek-lend", Scenario.class)
                                        .moves()),
                        "/moves/0/to/rate",
                        "moves.0.to.rate",
                        5.25),
                of(
                        "goal-seek",
                        Map.of("years", thongEk, "target", 1200000, "line", "ทุนเรือนหุ้น"),
                        "/target",
                        "target",
                        3e6),
                of("positions", positions, "/positions/3/amount", "positions.3.amount", 1e6),
                of("cash-plan", cash, "/renewal", "renewal", 20),
                of("stress-test", stress, "/failures/0/loss", "failures.0.loss", 12),
                of("rate-shock", Map.of("years", thongEk), "/years/0/facts/refundRate", "2561.refundRate", 20),
                of(
                        "allocation",
                        Map.of("netProfit", 59993294.43, "dividendBase", 795097846.67, "dividendRate", 5.45),
                        "/netProfit",
                        "netProfit",
                        2345678.91),
                of(
                        "member-dividend",
                        Map.of("openingShares", 50000, "monthlyShares", List.of(500, 700), "dividendRate", 7),
                        "/monthlyShares/1",
                        "monthlyShares.1",
                        12345),
                of(
                        "project",
                        StoredJson.tree(clinic).put("carryLosses", true),
                        "/revenues/0/values/1",
                        "revenues.0.values.1",
                        1.4e7),
                of(
                        "cash-flow",
                        Map.of("flows", List.of(-1000, -4000, 5000, 2000), "rate", 10, "reinvestRate", 12),
                        "/flows/2",
                        "flows.2",
                        6500),
                of("project-risk", new RiskRequest(branch.project(), branch.risk()), "/project/taxRate", "taxRate", 30),
                of(
                        "project-review",
                        new Review(branch.project(), branch.actuals()),
                        "/actuals/0/tax",
                        "actuals.0.tax",
                        0.5),
                of("break-even", Map.of("price", 50, "variableCost", 20, "fixedCost", 330000), "/price", "price", 65),
                of(
                        "cost-of-capital",
                        ExampleFiles.read("cost-of-capital", CapitalWorksheet.class)
                                .capital(),
                        "/sources/1/beta",
                        "sources.1.beta",
                        1.4),
                of("eva", mill.years().get(1), "/taxRate", "taxRate", 30),
                of("eva-study", mill, "/years/2/wacc", "years.2.wacc", 12),
                of(
                        "loan-fund",
                        ExampleFiles.read("student-loan-fund", FundStudy.class).fund(),
                        "/cohorts/growth",
                        "cohorts.growth",
                        12));
    }

    private static Example of(String name, Object request, String pointer, String cellName, double changedTo) {
        return new Example(
                name,
                StoredJson.read(StoredJson.write(request), JsonNode.class),
                pointer,
                "input." + cellName,
                changedTo);
    }
}
