package org.tonthun.domain.budget;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on the year to date, and on its last month, against the budget. */
public final class BudgetAnalysis {

    public static final String RUN_OUT = "BUDGET_RUN_OUT";
    public static final String UNMATCHED = "BUDGET_UNMATCHED";

    private static final int MOST_CHARTED = 10;

    private final List<BudgetLine> lines;
    private final int months;
    private final BudgetLine income;
    private final BudgetLine expense;

    private BudgetAnalysis(List<BudgetLine> lines, int months) {
        this.lines = lines;
        this.months = months;
        income = BudgetLine.total(Side.INCOME, on(Side.INCOME));
        expense = BudgetLine.total(Side.EXPENSE, on(Side.EXPENSE));
    }

    public static Report report(BudgetRequest request) {
        List<BudgetLine> lines = new ArrayList<>();
        for (BudgetRequest.Entry entry : request.lines()) {
            String path = "lines[" + lines.size() + "]";
            Text name = Text.literal(entry.name());
            Figure actual =
                    Figure.field(path + ".actual", Text.of("budget.actualOf", name), Unit.MONEY, entry.actual());
            Figure inMonth = request.months() == 1
                    ? actual
                    : actual.minus(Figure.field(
                            path + ".actualBefore",
                            Text.of("budget.actualBeforeOf", name),
                            Unit.MONEY,
                            entry.actualBefore()));
            BudgetLine.Status status = entry.capital()
                    ? BudgetLine.Status.CAPITAL
                    : entry.budget() == null ? BudgetLine.Status.UNBUDGETED : BudgetLine.Status.BUDGETED;
            lines.add(BudgetLine.of(
                    name,
                    entry.side(),
                    status,
                    path,
                    entry.budget(),
                    entry.phasing(),
                    request.months(),
                    actual,
                    inMonth));
        }
        BudgetAnalysis analysis = new BudgetAnalysis(lines, request.months());
        return analysis.build(
                Report.titled(Text.of("budget.title")), BudgetLine.profit(analysis.income, analysis.expense));
    }

    /** For the last statements of a history. Of a year that has closed, however long it was, the whole budget is due. */
    public static Report report(History history, Budget budget) {
        Books books = history.last();
        int months = books.period().isMonthEnd() ? books.year().length() : CalendarMonth.A_YEAR;
        BudgetAnalysis analysis = new BudgetAnalysis(BudgetActuals.of(history, budget, months), months);
        Report.Builder report =
                Report.titled(books.ofYear(Text.of("budget.title"))).findings(books.troubles());
        if (!books.hasWholeIncomeStatement()) {
            report.finding(Finding.note("NO_INCOME_STATEMENT", Text.of("budget.profitOnly")));
        }
        Matching matching = new Matching(budget);
        long unsettled = Matching.accountsOf(List.of(books.year())).stream()
                .filter(account -> account.amount().signum() != 0 && !matching.isSettled(account))
                .count();
        if (unsettled > 0) {
            report.finding(Finding.warning(UNMATCHED, Text.of("budget.unsettled", Text.count(unsettled))));
        }
        // A balance sheet alone shows the profit too.
        return analysis.build(
                report,
                BudgetLine.profit(analysis.income, analysis.expense)
                        .withActuals(books.profit(), history.ofMonthAlone(books, Books::profit)));
    }

    /** The budgeted profit to the end of each of the twelve months. */
    public static List<Figure> profitDue(Budget budget) {
        Map<Side, List<Phasing>> sides = new EnumMap<>(Side.class);
        for (int index = 0; index < budget.lines().size(); index++) {
            Budget.Item item = budget.lines().get(index);
            Text name = Text.literal(item.name());
            if (!item.capital()) {
                sides.computeIfAbsent(item.side(), side -> new ArrayList<>())
                        .add(new Phasing(
                                Figure.constant(item.budget(), Unit.MONEY),
                                "lines[" + index + "]",
                                name,
                                item.phasing()));
            }
        }
        BiFunction<Side, Integer, Figure> due = (side, month) -> Figure.sum(
                Unit.MONEY,
                sides.getOrDefault(side, List.of()).stream()
                        .map(line -> line.dueBy(month))
                        .toList());
        return IntStream.rangeClosed(1, CalendarMonth.A_YEAR)
                .mapToObj(month -> due.apply(Side.INCOME, month).minus(due.apply(Side.EXPENSE, month)))
                .toList();
    }

    /** How profit stands against the budget, given its variance. */
    public static Text verdict(Figure variance) {
        return switch (variance.shownSign()) {
            case 1 -> Text.of("budget.ahead", variance.text());
            case -1 -> Text.of("budget.behind", variance.negated().text());
            default -> Text.of("budget.onTrack");
        };
    }

    private Report build(Report.Builder report, BudgetLine profit) {
        Map<String, BudgetLine> totals = new LinkedHashMap<>();
        totals.put("profit", profit);
        totals.put("income", income);
        totals.put("expense", expense);
        totals.forEach((key, total) -> report.keyFigures(total.variance().named(key + ".variance"))
                .figures(
                        total.budget(),
                        total.due(),
                        total.actual(),
                        total.dueInMonth(),
                        total.actualInMonth(),
                        total.varianceInMonth()
                                .named(
                                        key + ".variance.month",
                                        Text.of("budget.inMonthOf", Text.of("figure." + key + ".variance")))));
        lines.stream()
                .filter(line -> line.hasRunOut()
                        && (months < CalendarMonth.A_YEAR || !line.actual().showsAs(line.budget())))
                .forEach(line -> report.finding(Finding.warning(
                        RUN_OUT,
                        Text.of(
                                "budget.runOut",
                                line.name(),
                                line.actual().text(),
                                line.budget().text()))));

        report.table(table(
                        "budgetToDate",
                        profit,
                        List.of("budget.forYear", "budget.due", "budget.actual", "budget.variance"),
                        line -> List.of(line.budget(), line.due(), line.actual(), line.variance()))
                .noted(Text.of("budget.varianceNote")));
        if (months > 1 && profit.actualInMonth().isDefined()) {
            report.table(table(
                    "budgetMonth",
                    profit,
                    List.of("budget.dueInMonth", "budget.actual", "budget.variance"),
                    line -> List.of(line.dueInMonth(), line.actualInMonth(), line.varianceInMonth())));
        } else if (months > 1 && months < CalendarMonth.A_YEAR) {
            report.finding(Finding.note("NO_MONTH_BEFORE", Text.of("budget.noMonthBefore")));
        }
        capital(report);
        chart(report);

        Figure variance = profit.variance();
        Text answer = verdict(variance);
        if (income.variance().isDefined() && expense.variance().isDefined()) {
            answer = Text.sentences(
                    answer,
                    Text.of("budget.because", side("income", income.variance()), side("expense", expense.variance())));
        }
        return report.answering(variance, answer);
    }

    private static Text side(String key, Figure variance) {
        int sign = variance.shownSign();
        return sign == 0
                ? Text.of("budget." + key + ".onBudget")
                : Text.of(
                        "budget." + key + (sign > 0 ? ".favourable" : ".adverse"),
                        variance.absolute().text());
    }

    /** The last figure of a row is its variance, which is also said in words. */
    private Table table(
            String key, BudgetLine profit, List<String> columns, Function<BudgetLine, List<Figure>> figures) {
        Function<BudgetLine, Row> row = line -> {
            List<Figure> shown = figures.apply(line);
            return new Row(
                    Row.Style.PLAIN,
                    line.name(),
                    Stream.concat(
                                    shown.stream().map(Cell::of),
                                    Stream.of(Cell.of(inWords(line, shown.get(shown.size() - 1)))))
                            .toList());
        };
        List<Row> rows = new ArrayList<>();
        for (BudgetLine total : List.of(income, expense)) {
            rows.add(Row.heading(Text.of(total.side())));
            on(total.side()).stream()
                    .filter(line -> line.status() != BudgetLine.Status.UNBUDGETED
                            || !line.actual().isZero()
                            || line.actualInMonth().shownSign() != 0)
                    .map(row)
                    .forEach(rows::add);
            rows.add(row.apply(total).subtotal());
        }
        rows.add(row.apply(profit).total());
        return Table.of(
                key,
                Table.headings(
                        Text.of("column.item"),
                        Stream.concat(columns.stream(), Stream.of("column.status"))
                                .map(Text::of)
                                .toList()),
                rows);
    }

    private static Text inWords(BudgetLine line, Figure variance) {
        if (line.status() == BudgetLine.Status.UNMATCHED) {
            return Text.of("budget.unmatched");
        }
        if (!variance.isDefined()) {
            return Text.literal("");
        }
        Text word = Text.of(
                variance.shownSign() > 0
                        ? "budget.favourable"
                        : variance.shownSign() < 0 ? "budget.adverse" : "budget.onBudget");
        return line.status() == BudgetLine.Status.UNBUDGETED
                ? Text.joined(List.of(word, Text.of("budget.unbudgeted")))
                : line.hasRunOut() ? Text.joined(List.of(word, Text.of("budget.used"))) : word;
    }

    private void capital(Report.Builder report) {
        List<Row> rows = lines.stream()
                .filter(line -> line.status() == BudgetLine.Status.CAPITAL)
                .map(line -> Row.of(
                        line.name(),
                        List.of(
                                line.budget(),
                                line.actual(),
                                line.budget().minus(line.actual()).labelled(Text.of("budget.left")))))
                .toList();
        if (!rows.isEmpty()) {
            report.table(Table.of(
                    "capitalItems",
                    List.of(
                            Text.of("column.item"),
                            Text.of("budget.forYear"),
                            Text.of("budget.spent"),
                            Text.of("budget.left")),
                    rows));
        }
    }

    private void chart(Report.Builder report) {
        List<BudgetLine> largest = lines.stream()
                .filter(line ->
                        (line.status() == BudgetLine.Status.BUDGETED || line.status() == BudgetLine.Status.UNBUDGETED)
                                && line.variance().shownSign() != 0)
                .sorted(Comparator.comparing((BudgetLine line) ->
                                requireNonNull(line.variance().value()).abs())
                        .reversed())
                .limit(MOST_CHARTED)
                .toList();
        if (!largest.isEmpty()) {
            report.chart(Chart.of(
                    "variances",
                    Chart.Kind.BARS,
                    largest.stream().map(BudgetLine::name).toList(),
                    List.of(new Chart.Series(
                            Text.of("budget.variance"),
                            largest.stream().map(BudgetLine::variance).toList()))));
        }
    }

    private List<BudgetLine> on(Side side) {
        return lines.stream()
                .filter(line -> line.side() == side && line.status() != BudgetLine.Status.CAPITAL)
                .toList();
    }
}
