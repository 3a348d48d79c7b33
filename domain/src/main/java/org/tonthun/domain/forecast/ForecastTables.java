package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A forecast's three statements, its assumptions and its measures, with a column for each year. */
final class ForecastTables {

    private static final List<Category> CASH = InterestGroup.DEPOSITS.balances();
    private static final List<String> MEASURES = List.of(
            "spread.economic",
            "spread.accounting",
            "returnOnAssets",
            "liabilitiesToEquity",
            "currentRatio",
            "loansToAssets",
            "reserveToAssets",
            "liquidAssetsToSavings");

    private final Forecast forecast;
    private final List<ForecastYear> years;
    private final List<ForecastYear> withBase;

    ForecastTables(Forecast forecast) {
        this.forecast = forecast;
        years = forecast.years;
        withBase = Stream.concat(Stream.of(forecast.base), years.stream()).toList();
    }

    Table income() {
        List<Row> rows = new ArrayList<>();
        for (Side side : List.of(Side.INCOME, Side.EXPENSE)) {
            rows.add(Row.heading(Text.of(side)));
            Category.on(side).stream()
                    .filter(category -> years.stream().anyMatch(year -> year.flows.containsKey(category)))
                    .forEach(category -> rows.add(row(Text.of(category), years, year -> year.flow(category))));
        }
        rows.add(row(Text.of("forecast.profitBeforeGap"), years, year -> year.profitBeforeGap)
                .subtotal());
        rows.add(plain(Text.of("forecast.gapEffect"), years, year -> year.gapInterest.negated()));
        rows.add(row(Text.of("figure.netProfit"), years, year -> year.profit).total());
        return table("forecastIncome", years, rows);
    }

    Table balanceSheet() {
        List<Row> rows = new ArrayList<>();
        for (Side side : List.of(Side.ASSET, Side.LIABILITY, Side.EQUITY)) {
            rows.add(Row.heading(Text.of(side)));
            Category.on(side).stream()
                    .filter(forecast.base.balances::containsKey)
                    .forEach(category -> rows.add(row(Text.of(category), withBase, year -> year.balance(category))));
            if (side == Side.ASSET) {
                rows.add(row(Text.of("forecast.surplus"), withBase, year -> year.surplus));
                rows.add(row(Text.of("figure.totalAssets"), withBase, ForecastYear::totalAssets)
                        .total());
            } else if (side == Side.LIABILITY) {
                if (years.stream().anyMatch(year -> year.repaid.shownSign() > 0)) {
                    rows.add(plain(Text.of("forecast.lessRepaid"), withBase, year -> year.repaid.negated()));
                }
                rows.add(row(Text.of("forecast.borrowed"), withBase, year -> year.borrowed));
            }
        }
        rows.add(row(
                        Text.of("comparative.funds"),
                        withBase,
                        year -> year.total(Side.LIABILITY)
                                .plus(year.borrowed)
                                .minus(year.repaid)
                                .plus(year.total(Side.EQUITY))
                                .labelled(year.label(Text.of("comparative.funds"))))
                .total());
        return table("forecastBalanceSheet", withBase, rows);
    }

    /** By the indirect method. Lending and taking savings are a cooperative's trade, and so count as operating. */
    Table cashFlow() {
        List<Row> rows = new ArrayList<>();
        List<Row> activities = new ArrayList<>();
        List<Row> operating = new ArrayList<>(List.of(row(Text.of("figure.netProfit"), years, year -> year.profit)));
        operating.addAll(changes(
                Category.LOAN_ALLOWANCE,
                Category.MEMBER_LOAN,
                Category.COOP_LOAN,
                Category.OTHER_ASSET,
                Category.MEMBER_SAVINGS,
                Category.COOP_SAVINGS,
                Category.PROVISION,
                Category.OTHER_LIABILITY));
        List<Row> financing = new ArrayList<>(changes(Category.BORROWING, Category.SHARE_CAPITAL));
        financing.add(plain(
                Text.of("forecast.paidOut"),
                years,
                year -> before(year).payout.paid().negated()));
        for (Map.Entry<String, List<Row>> activity : List.of(
                Map.entry("forecast.operating", operating),
                Map.entry("forecast.investing", changes(Category.SECURITIES, Category.FIXED_ASSET)),
                Map.entry("forecast.financing", financing))) {
            rows.addAll(activity.getValue());
            activities.add(sum(activity.getKey(), activity.getValue()).subtotal());
            rows.add(activities.get(activities.size() - 1));
        }
        Row gap = plain(Text.of("forecast.gapChange"), years, year -> year.gap.minus(before(year).gap));
        activities.add(gap);
        rows.add(gap);
        rows.add(sum("forecast.cashChange", activities).total());
        rows.add(plain(
                Text.of("forecast.closingCash"),
                years,
                year -> Figure.sum(
                        Unit.MONEY,
                        CASH.stream()
                                .filter(year.balances::containsKey)
                                .map(year::balance)
                                .toList())));
        return table("forecastCashFlow", years, rows);
    }

    Table measures(List<Figure> highestDividends) {
        List<Row> rows = new ArrayList<>(List.of(
                row(
                        Text.of(Assumed.DIVIDEND_RATE),
                        years,
                        year -> forecast.premises
                                .get(Assumed.DIVIDEND_RATE, year.year - forecast.base.year)
                                .labelled(year.label(Text.of(Assumed.DIVIDEND_RATE)))),
                Row.of(Text.of("figure.dividendRate.affordable"), highestDividends),
                row(Text.of("forecast.planned"), years, year -> year.payout.planned()),
                cells(
                        Text.of("forecast.paid"),
                        index -> new Cell.Value(
                                years.get(index).payout.paid(),
                                years.get(index).payout.isCut() ? Text.of("forecast.cut") : null))));
        MEASURES.forEach(key -> rows.add(cells(Measures.label(key), index -> Cell.of(measure(index, key)))));
        rows.add(cells(
                Text.of(
                        "label.partOf",
                        Measures.label("score"),
                        forecast.yardsticks.scoring().mainEntry().title()),
                index -> new Cell.Value(
                        measure(index, "score"),
                        forecast.measures(index).scorecard().gradeLabel().orElse(null))));
        if (!forecast.yardsticks.targets().isEmpty()) {
            rows.add(Row.heading(Text.of("policy.targets")));
        }
        for (Policy.Target target : forecast.yardsticks.targets()) {
            rows.add(cells(
                    Text.of("label.partOf", Measures.label(target.figure()), target.describe()),
                    index -> new Cell.Value(
                            measure(index, target.figure()),
                            forecast.measures(index).misses(target) ? Text.of("scorecard.missed") : null)));
        }
        return table("forecastMeasures", years, rows);
    }

    Table assumptions() {
        List<Row> rows = new ArrayList<>();
        for (Premise premise : forecast.premises.given()) {
            rows.add(cells(
                    forecast.premises.unconfirmed().contains(premise)
                            ? Text.of("forecast.unconfirmed", premise.label())
                            : premise.label(),
                    index -> forecast.premises
                            .find(premise, index + 1)
                            .map(Cell::of)
                            .orElse(Cell.EMPTY)));
        }
        Stream.of(PlannedAmount.Purpose.values())
                .filter(forecast.premises::plans)
                .forEach(purpose -> rows.add(cells(
                        Text.of(purpose),
                        index -> forecast.premises
                                .amount(purpose, index + 1)
                                .map(Cell::of)
                                .orElse(Cell.EMPTY))));
        return table("forecastAssumptions", years, rows);
    }

    private Figure measure(int index, String key) {
        return forecast.measures(index).get(key).labelled(years.get(index).label(Measures.label(key)));
    }

    /** An asset that grows takes cash, and a source that grows brings it. */
    private List<Row> changes(Category... categories) {
        return Stream.of(categories)
                .filter(category -> years.stream()
                        .anyMatch(year ->
                                !year.balance(category).equals(before(year).balance(category))))
                .map(category -> plain(
                        Text.of("label.changeOf", Text.of(category)),
                        years,
                        year -> category.side() == Side.ASSET
                                ? before(year).balance(category).minus(year.balance(category))
                                : year.balance(category).minus(before(year).balance(category))))
                .toList();
    }

    private Row sum(String key, List<Row> rows) {
        return plain(Text.of(key), years, year -> Row.sumAt(rows, years.indexOf(year)));
    }

    private ForecastYear before(ForecastYear year) {
        return withBase.get(year.year - forecast.base.year - 1);
    }

    private Row cells(Text label, IntFunction<Cell> cell) {
        return new Row(
                Row.Style.PLAIN,
                label,
                IntStream.range(0, years.size()).mapToObj(cell).toList());
    }

    /** Cash that goes out is no loss. */
    private static Row plain(Text label, List<ForecastYear> columns, Function<ForecastYear, Figure> amount) {
        return row(
                label,
                columns,
                year -> amount.apply(year).judged(Better.NEITHER).labelled(year.label(label)));
    }

    private static Row row(Text label, List<ForecastYear> columns, Function<ForecastYear, Figure> amount) {
        return Row.of(label, columns.stream().map(amount).toList());
    }

    private static Table table(String key, List<ForecastYear> columns, List<Row> rows) {
        return Table.of(
                key,
                Table.headings(
                        Text.of("column.item"),
                        columns.stream().map(year -> Text.year(year.year)).toList()),
                rows);
    }
}
