package org.tonthun.domain.comparative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Statements in columns, the latest first, with its change from the one before and each line's share of its total. */
public final class ComparativeStatements {

    /** What stands beside a month-end. Beside a year stand the years before it. */
    public enum Beside {
        /** Each with that month's own income and expense. */
        EARLIER_MONTHS,
        /** Both for the year to date. */
        SAME_MONTH_LAST_YEAR
    }

    /** A line as it is matched between periods; with no name, its whole category. */
    private record Account(Category category, String name) {}

    private final History history;
    private final List<Books> periods;
    private final boolean monthsAlone;
    private final Map<Books, Map<Account, List<Integer>>> lines = new HashMap<>();
    private final Map<Account, Text> names = new LinkedHashMap<>();

    private ComparativeStatements(History history, List<Books> periods, boolean monthsAlone, int mostLines) {
        this.history = history;
        this.periods = periods;
        this.monthsAlone = monthsAlone;
        periods.forEach(books -> linesOf(books)
                .forEach((account, indexes) -> names.putIfAbsent(
                        account,
                        Text.literal(books.year().lines().get(indexes.get(0)).name()))));
        if (names.size() > mostLines) {
            List<Category> held = names.keySet().stream()
                    .map(Account::category)
                    .distinct()
                    .sorted()
                    .toList();
            names.clear();
            held.forEach(category -> names.put(new Account(category, ""), Text.of(category)));
        }
    }

    /** With more than {@code mostLines} different lines, it shows their categories. */
    public static Report report(History history, Beside beside, int mostPeriods, int mostLines) {
        Books latest = history.last();
        boolean monthsAlone = latest.period().isMonthEnd() && beside == Beside.EARLIER_MONTHS;
        List<Books> periods = new ArrayList<>(
                !latest.period().isMonthEnd()
                        ? history.all().subList(0, history.all().size() - 1)
                        : monthsAlone
                                ? history.monthsBefore()
                                : history.comparable().stream().toList());
        periods.add(latest);
        Collections.reverse(periods);
        return new ComparativeStatements(
                        history, periods.subList(0, Math.min(periods.size(), mostPeriods)), monthsAlone, mostLines)
                .build();
    }

    private Report build() {
        Books latest = periods.get(0);
        Report.Builder report =
                Report.titled(latest.ofYear(Text.of("comparative.title"))).findings(latest.troubles());
        if (!monthsAlone) {
            Troubles.unequalLengths(periods)
                    .ifPresent(unequal -> report.finding(Finding.warning("UNEQUAL_PERIODS", unequal)));
        }
        List<Row> position = rows(List.of(Side.ASSET, Side.LIABILITY, Side.EQUITY));
        position.add(row(Text.of("comparative.funds"), Side.EQUITY, Better.NEITHER, Books::totalFunds)
                .total());
        report.table(table("balanceSheet", position));
        if (names.keySet().stream().anyMatch(account -> !account.category.side().isOnBalanceSheet())) {
            List<Row> flows = rows(List.of(Side.INCOME, Side.EXPENSE));
            flows.add(row(Text.of("figure.netProfit"), Side.INCOME, Better.HIGHER, Books::profit)
                    .total());
            report.table(table(
                    monthsAlone ? "incomeOfMonths" : latest.period().isMonthEnd() ? "incomeToDate" : "incomeStatement",
                    flows));
        }
        Figure assets = latest.total(Side.ASSET).named("totalAssets");
        Text answer = Text.of("dashboard.assets", assets.text());
        if (periods.size() > 1) {
            Figure change = assets.minus(periods.get(1).total(Side.ASSET));
            answer = change.shownSign() == 0
                    ? answer
                    : Text.of(
                            change.isPositive() ? "comparative.more" : "comparative.less",
                            assets.text(),
                            (change.isPositive() ? change : change.negated()).text(),
                            periods.get(1).when());
        }
        return report.figures(assets).answering(answer);
    }

    private Table table(String key, List<Row> rows) {
        List<Text> headings = new ArrayList<>(List.of(Text.of("column.item")));
        for (int at = 0; at < periods.size(); at++) {
            headings.addAll(List.of(periods.get(at).heading(), Text.of("column.share")));
            if (at == 1) {
                headings.addAll(List.of(
                        Text.of("comparative.change", periods.get(0).heading()), Text.of("comparative.changePercent")));
            }
        }
        return Table.of(key, headings, rows);
    }

    private List<Row> rows(List<Side> sides) {
        List<Row> rows = new ArrayList<>();
        for (Side side : sides) {
            rows.add(Row.heading(Text.of(side)));
            names.forEach((account, name) -> {
                if (account.category.side() == side) {
                    rows.add(row(
                            name,
                            side,
                            account.category == Category.LOAN_ALLOWANCE ? Better.HIGHER : better(side),
                            books -> amount(books, account)));
                }
            });
            rows.add(row(Text.of("statements.totalOf", Text.of(side)), side, better(side), books -> total(books, side))
                    .subtotal());
        }
        return rows;
    }

    private Row row(Text name, Side side, Better better, Function<Books, Figure> toDate) {
        // An allowance, or an expense that was released, is negative and no loss.
        List<Figure> amounts = periods.stream()
                .map(books -> shown(books, side, toDate).labelled(books.ofYear(name)))
                .map(amount -> side == Side.ASSET || side == Side.EXPENSE ? amount.judged(Better.NEITHER) : amount)
                .toList();
        List<Cell> cells = new ArrayList<>();
        for (int at = 0; at < periods.size(); at++) {
            Figure whole = shown(
                    periods.get(at), side, books -> total(books, side.isOnBalanceSheet() ? Side.ASSET : Side.INCOME));
            cells.add(Cell.of(amounts.get(at)));
            cells.add(percent(amounts.get(at), whole, Better.NEITHER, Text.of("label.shareOf", name)));
            if (at == 1) {
                Figure change = amounts.get(0)
                        .changeFrom(amounts.get(1))
                        .judged(better)
                        .labelled(Text.of("label.changeOf", name));
                cells.add(Cell.of(change));
                cells.add(percent(change, amounts.get(1), better, Text.of("comparative.changePercent")));
            }
        }
        return new Row(Row.Style.PLAIN, name, cells);
    }

    /** A percentage of nothing, or of a loss, would say the opposite of what happened. */
    private static Cell percent(Figure part, Figure whole, Better better, Text label) {
        return part.isDefined() && whole.isPositive()
                ? Cell.of(part.asPercentOf(whole).judged(better).labelled(label))
                : Cell.EMPTY;
    }

    private Figure shown(Books books, Side side, Function<Books, Figure> toDate) {
        return monthsAlone && !side.isOnBalanceSheet() ? history.ofMonthAlone(books, toDate) : toDate.apply(books);
    }

    private Figure amount(Books books, Account account) {
        List<Integer> indexes = linesOf(books).getOrDefault(account, List.of());
        // The category's total knows whether no line means nothing, or that it is missing.
        return account.name.isEmpty() || !books.year().has(account.category)
                ? books.toDate(account.category)
                : Figure.sum(Unit.MONEY, indexes.stream().map(books::amount).toList());
    }

    private static Figure total(Books books, Side side) {
        return side.isOnBalanceSheet()
                ? books.total(side)
                : Figure.sum(
                                Unit.MONEY,
                                Category.on(side).stream()
                                        .filter(category ->
                                                books.year().has(category) || !books.hasWholeIncomeStatement())
                                        .map(books::toDate)
                                        .toList())
                        .labelled(books.ofYear(Text.of(side)));
    }

    private Map<Account, List<Integer>> linesOf(Books books) {
        return lines.computeIfAbsent(books, key -> {
            List<Line> all = books.year().lines();
            return IntStream.range(0, all.size())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            index -> new Account(
                                    all.get(index).category(),
                                    all.get(index).name().replaceAll("\\s+", "")),
                            LinkedHashMap::new,
                            Collectors.toList()));
        });
    }

    private static Better better(Side side) {
        return switch (side) {
            case EQUITY, INCOME -> Better.HIGHER;
            case EXPENSE -> Better.LOWER;
            case ASSET, LIABILITY -> Better.NEITHER;
        };
    }
}
