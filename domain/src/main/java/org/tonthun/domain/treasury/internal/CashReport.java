package org.tonthun.domain.treasury.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.text.internal.FirstNames;

/** A cash plan in words, a chart and tables. */
public final class CashReport {
    private static final int DAYS_LISTED = 90;
    /** Percent of borrowing by which its maturities may differ from the statement's current part, for instalments and accruals. */
    private static final Figure LEEWAY = Figure.constant(5, Unit.PERCENT);

    private CashReport() {}

    public static Report of(Holdings holdings, CashInputs inputs) {
        CashPlan plan = new CashPlan(holdings, inputs);
        Figure bearable = plan.bearable(plan.cover()).named("withdrawal.bearable");
        Figure fromCash = plan.bearable(plan.lowest()).named("withdrawal.bearableFromCash");
        List<Figure> unrenewed = plan.withNothingRenewed();
        Figure lowestUnrenewed = CashPlan.least(unrenewed).named("cash.lowestUnrenewed");
        boolean renews = IntStream.range(0, unrenewed.size())
                .anyMatch(at -> !unrenewed.get(at).showsAs(plan.balances().get(at)));
        List<Chart.Series> lines = new ArrayList<>(List.of(new Chart.Series(Text.of("cash.closing"), plan.balances())));
        if (renews) {
            lines.add(new Chart.Series(Text.of("cash.nothingRenewed"), unrenewed));
        }
        List<Chart.Series> columns = new ArrayList<>(List.of(new Chart.Series(Text.of("cash.flows"), plan.flows)));
        plan.moved.forEach((kind, months) -> columns.add(new Chart.Series(Text.of("cash." + kind), months)));
        columns.addAll(lines);
        Report.Builder report = Report.titled(Text.of("Section.CASH"))
                .keyFigures(plan.opening, plan.lowest(), plan.backstop.total, bearable)
                .figures(plan.cover(), fromCash, lowestUnrenewed)
                .series("cash.byMonth", plan.balances())
                .chart(Chart.of("cashByMonth", Chart.Kind.LINES, plan.months(), lines))
                .table(Table.ofSeries("cashByMonth", Text.of("column.month"), plan.months(), columns))
                .table(plan.backstop.table())
                .findings(holdings.books().troubles())
                .findings(plan.findings())
                .findings(holdings.findings());
        if (renews) {
            Figure left = lowestUnrenewed.plus(plan.backstop.total);
            report.finding(Finding.note(
                    "NOTHING_RENEWED",
                    Text.of(
                            lowestUnrenewed.shownSign() >= 0
                                    ? "cash.unrenewed.enough"
                                    : left.shownSign() >= 0 ? "cash.unrenewed.covered" : "cash.unrenewed.notCovered",
                            lowestUnrenewed.absolute().text(),
                            left.absolute().text())));
        }
        dueSoon(holdings, report);
        return report.findings(caveats(plan)).answering(plan.cover(), verdict(plan, bearable, fromCash));
    }

    private static Text verdict(CashPlan plan, Figure bearable, Figure fromCash) {
        Text month = plan.lowestMonth().text();
        Text low = plan.lowest().absolute().text();
        if (plan.cover().shownSign() < 0) {
            return Text.of(
                    plan.holdings.all().isEmpty() ? "cash.answer.unknownCover" : "cash.answer.notCovered",
                    month,
                    low,
                    plan.backstop.total.text(),
                    plan.cover().negated().text());
        }
        Text cash = Text.of(
                plan.lowest().shownSign() < 0 ? "cash.answer.covered" : "cash.answer.enough",
                month,
                low,
                plan.backstop.total.text());
        return !plan.hasSavingsAtCall()
                ? cash
                : Text.sentences(
                        cash,
                        Text.of(
                                bearable.showsAs(fromCash) ? "cash.answer.runFromCash" : "cash.answer.run",
                                bearable.text(),
                                fromCash.text()));
    }

    private static List<Finding> caveats(CashPlan plan) {
        Holdings holdings = plan.holdings;
        List<Finding> notes = new ArrayList<>();
        Figure unseen = plan.unlistedAssets();
        if (unseen.shownSign() > 0) {
            notes.add(Finding.note("UNLISTED_LEFT_OUT", Text.of("cash.unlistedAssets", unseen.text())));
        }
        if (!plan.movements.withoutInterest.isEmpty()) {
            notes.add(Finding.note(
                    "INTEREST_LEFT_OUT",
                    Text.of(
                            "cash.noInterest",
                            FirstNames.of(plan.movements.withoutInterest.stream()
                                    .map(held -> held.position.counterparty())))));
        }
        LocalDate yearOn = Days.lastOf(holdings.month().plus(CalendarMonth.A_YEAR));
        Figure due = Holdings.sum(holdings.in(Category.BORROWING)
                .flatMap(held -> held.repayments().stream()
                        .filter(each -> !each.day().isAfter(yearOn))
                        .map(each -> Held.partOf(held.amount, each))));
        Figure current = holdings.books().sumOfLines(line -> line.category() == Category.BORROWING && line.current());
        Figure leeway = holdings.books().total(Category.BORROWING).at(LEEWAY);
        if (due.minus(current).minus(leeway).isPositive()
                || current.minus(due)
                        .minus(plan.undatedBorrowing())
                        .minus(leeway)
                        .isPositive()) {
            notes.add(Finding.note("CURRENT_DIFFERS", Text.of("cash.currentDiffers", due.text(), current.text())));
        }
        return notes;
    }

    /** Month-end balances can hide a gap within a month. */
    private static void dueSoon(Holdings holdings, Report.Builder report) {
        LocalDate last = holdings.date().plusDays(DAYS_LISTED);
        List<Row> rows = holdings.all().stream()
                .filter(held -> !held.overdue)
                .flatMap(held -> held.repayments().stream()
                        .filter(each -> !each.day().isAfter(last))
                        .map(each -> Map.entry(held, each)))
                .sorted(Comparator.comparing(due -> due.getValue().day()))
                .map(due -> {
                    Held held = due.getKey();
                    Cell amount =
                            Cell.of(Held.partOf(held.isAsset() ? held.unpledged(held.face) : held.face, due.getValue())
                                    .labelled(held.name()));
                    return Row.of(
                            held.name(),
                            Cell.of(Days.text(due.getValue().day())),
                            held.isAsset() ? amount : Cell.EMPTY,
                            held.isAsset() ? Cell.EMPTY : amount);
                })
                .toList();
        if (!rows.isEmpty()) {
            report.table(Table.of(
                            "dueSoon",
                            List.of(
                                    Text.of("column.item"),
                                    Text.of("position.maturity"),
                                    Text.of("cash.in"),
                                    Text.of("cash.out")),
                            rows)
                    .noted(Text.of("cash.dueSoonNote")));
        }
    }

    /** How the cash on a later date compares with what an earlier plan expected for it; nothing if that plan doesn't reach so far. */
    public static Optional<Finding> againstPlan(Holdings now, CashPlan earlier) {
        int gone = now.month().monthsSince(earlier.holdings.month());
        if (gone < 1 || gone > CalendarMonth.A_YEAR) {
            return Optional.empty();
        }
        Figure planned = earlier.balances().get(gone - 1);
        Figure off = CashPlan.openingOf(now).minus(planned);
        return Optional.of(Finding.note(
                "AGAINST_PLAN",
                Text.of(
                        off.isNegative() ? "cash.belowPlan" : "cash.abovePlan",
                        earlier.holdings.month().text(),
                        planned.text(),
                        now.month().text(),
                        CashPlan.openingOf(now).text(),
                        off.absolute().text())));
    }
}
