package org.tonthun.domain.budget.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Passage;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.text.internal.FirstNames;

/** A year's budget beside the budget and the actuals of the year before, with the reasons for its changes. */
public final class BudgetProposal {
    /** A change is large from this percent of the line, and from {@code NOTICEABLE} percent of its side's total. */
    private static final Figure LARGE = Figure.constant(10, Unit.PERCENT);

    private static final Figure NOTICEABLE = Figure.constant(new BigDecimal("0.5"), Unit.PERCENT);

    private enum Part {
        INCOME,
        EXPENSE,
        CAPITAL
    }

    /** A line, or the total of several. What is not known of the year before is absent. */
    private record Amounts(
            Text name, @Nullable Figure before, @Nullable Figure actual, Figure proposed) {}

    private record Entry(Budget.Item item, Amounts amounts) {}

    private final YearBefore last;
    private final Map<Part, List<Entry>> entries = new EnumMap<>(Part.class);
    private final Map<Part, Amounts> totals = new EnumMap<>(Part.class);
    private final List<String> unexplained = new ArrayList<>();

    public BudgetProposal(List<Budget.Item> lines, YearBefore last) {
        this.last = last;
        Map<String, Figure> budgeted = last.budgeted();
        Map<String, Figure> actuals = last.actuals();
        Set<String> kept = lines.stream().map(YearBefore::keyOf).collect(Collectors.toSet());
        // A line that has been dropped is a change too.
        List<Budget.Item> all = Stream.concat(
                        lines.stream(), last.lines().stream().filter(line -> !kept.contains(YearBefore.keyOf(line))))
                .toList();
        for (int at = 0; at < all.size(); at++) {
            Budget.Item item = all.get(at);
            Text name = Text.literal(item.name());
            boolean dropped = at >= lines.size();
            entries.computeIfAbsent(
                            item.capital() ? Part.CAPITAL : item.side() == Side.INCOME ? Part.INCOME : Part.EXPENSE,
                            any -> new ArrayList<>())
                    .add(new Entry(
                            dropped
                                    ? new Budget.Item(
                                            item.name(),
                                            item.side(),
                                            BigDecimal.ZERO,
                                            List.of(),
                                            item.capital(),
                                            null,
                                            item.group(),
                                            null)
                                    : item,
                            new Amounts(
                                    name,
                                    budgeted.get(YearBefore.keyOf(item)),
                                    actuals.get(YearBefore.keyOf(item)),
                                    dropped
                                            ? Figure.constant(0, Unit.MONEY).labelled(name)
                                            : Figure.field(
                                                    "lines[" + at + "].budget", name, Unit.MONEY, item.budget()))));
        }
        for (Part part : Part.values()) {
            Amounts sum = sum(Text.of("proposal.total." + part), entries.getOrDefault(part, List.of()));
            Books books = last.books();
            // The statements' own total includes the accounts that no line has.
            totals.put(
                    part,
                    new Amounts(
                            sum.name,
                            sum.before,
                            part == Part.CAPITAL || books == null
                                    ? sum.actual
                                    : books.sumOfLines(line -> line.category().side()
                                            == (part == Part.INCOME ? Side.INCOME : Side.EXPENSE)),
                            sum.proposed.named("budget." + part.name().toLowerCase(Locale.ROOT), sum.name)));
        }
    }

    public Figure income() {
        return total(Part.INCOME).proposed;
    }

    public Figure expense() {
        return total(Part.EXPENSE).proposed;
    }

    public Figure capital() {
        return total(Part.CAPITAL).proposed;
    }

    private Amounts total(Part part) {
        return Objects.requireNonNull(totals.get(part));
    }

    private Amounts sum(Text name, List<Entry> lines) {
        Function<Function<Amounts, @Nullable Figure>, List<Figure>> known = column -> lines.stream()
                .flatMap(line -> Stream.ofNullable(column.apply(line.amounts)))
                .toList();
        List<Figure> actuals = known.apply(Amounts::actual);
        return new Amounts(
                name,
                last.budget() == null ? null : Figure.sum(Unit.MONEY, known.apply(Amounts::before)),
                actuals.isEmpty() ? null : Figure.sum(Unit.MONEY, actuals),
                Figure.sum(Unit.MONEY, known.apply(Amounts::proposed)));
    }

    public Report report() {
        List<Row> rows = new ArrayList<>();
        List<Row> summary = new ArrayList<>();
        List<Text> reasons = new ArrayList<>();
        unexplained.clear();
        Amounts profit = profit();
        for (Part part : Part.values()) {
            if (part == Part.CAPITAL && entries.containsKey(Part.INCOME)) {
                rows.add(row(profit).total());
                summary.add(row(profit).total());
            }
            if (entries.containsKey(part)) {
                describe(part, rows, summary, reasons);
            }
        }
        Text year = Text.year(last.year() + 1);
        List<Text> headings = List.of(
                Text.of("column.item"),
                last.budgetHeading(),
                last.actualHeading(),
                Text.of("budget.ofYear", year),
                Text.of(last.budget() != null ? "proposal.changeOnBudget" : "proposal.changeOnActual"));
        Report.Builder report = Report.titled(Text.of("budget.ofYear", year))
                .figures(income(), expense(), capital())
                .table(Table.of("budgetTotals", headings, summary))
                .table(Table.of("budgetLines", headings, rows).noted(Text.of("proposal.note")))
                .passage(Passage.list("budgetReasons", reasons));
        if (!unexplained.isEmpty()) {
            report.finding(Finding.warning(
                    "CHANGE_UNEXPLAINED", Text.of("proposal.unexplained", FirstNames.of(unexplained.stream()))));
        }
        Text answer = entries.containsKey(Part.INCOME)
                ? Text.of(
                        profit.proposed.isNegative() ? "proposal.loss" : "proposal.profit",
                        year,
                        income().text(),
                        expense().text(),
                        profit.proposed.absolute().text())
                : Text.of("proposal.expenseOnly", year, expense().text());
        return report.answering(
                capital().isZero()
                        ? answer
                        : Text.sentences(
                                answer, Text.of("proposal.capital", capital().text())));
    }

    private Amounts profit() {
        Amounts income = total(Part.INCOME);
        Amounts expense = total(Part.EXPENSE);
        return new Amounts(
                Text.of("figure.netProfit"),
                less(income.before, expense.before),
                less(income.actual, expense.actual),
                income.proposed.minus(expense.proposed));
    }

    private static @Nullable Figure less(@Nullable Figure income, @Nullable Figure expense) {
        return income == null || expense == null ? null : income.minus(expense);
    }

    private void describe(Part part, List<Row> rows, List<Row> summary, List<Text> reasons) {
        rows.add(Row.heading(Text.of("proposal." + part)));
        Map<String, List<Entry>> groups = entries.getOrDefault(part, List.of()).stream()
                .collect(Collectors.groupingBy(
                        line -> Objects.toString(line.item.group(), "").strip(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        groups.forEach((group, lines) -> {
            lines.forEach(line -> {
                rows.add(row(line.amounts));
                reason(line, total(part).proposed).ifPresent(reasons::add);
            });
            if (groups.size() > 1 || !group.isEmpty()) {
                Row subtotal = row(sum(
                        group.isEmpty()
                                ? Text.of("proposal.ungrouped")
                                : Text.of("statements.totalOf", Text.literal(group)),
                        lines));
                rows.add(subtotal.subtotal());
                summary.add(subtotal);
            }
        });
        rows.add(row(total(part)).subtotal());
        summary.add(row(total(part)).subtotal());
    }

    /** Last year's budget or, where there was none, a whole year's actual. */
    private @Nullable Figure baseOf(Amounts line) {
        Books books = last.books();
        boolean comparable =
                last.budget() != null || (books != null && !books.period().isMonthEnd());
        return comparable
                ? Objects.requireNonNullElse(
                        last.budget() != null ? line.before : line.actual, Figure.constant(0, Unit.MONEY))
                : null;
    }

    private Optional<Text> reason(Entry line, Figure total) {
        Figure base = baseOf(line.amounts);
        Figure change = base == null ? null : line.amounts.proposed.minus(base);
        String reason = line.item.reason();
        if (reason == null || reason.isBlank()) {
            if (base != null
                    && change != null
                    && change.shownSign() != 0
                    && !change.absolute()
                            .minus(base.absolute().at(LARGE).atLeast(total.at(NOTICEABLE)))
                            .isNegative()) {
                unexplained.add(line.item.name());
            }
            return Optional.empty();
        }
        return Optional.of(
                change == null || change.shownSign() == 0
                        ? Text.of("label.partOf", line.amounts.name, Text.literal(reason))
                        : Text.of(
                                change.isPositive() ? "proposal.up" : "proposal.down",
                                line.amounts.name,
                                change.absolute().text(),
                                Text.literal(reason)));
    }

    private Row row(Amounts line) {
        Figure base = baseOf(line);
        return Row.of(
                line.name,
                cell(line.before, line.name, last.budgetHeading()),
                cell(line.actual, line.name, last.actualHeading()),
                Cell.of(line.proposed.label() == null ? line.proposed.labelled(line.name) : line.proposed),
                base == null
                        ? Cell.EMPTY
                        : base.isPositive()
                                ? cell(
                                        line.proposed
                                                .minus(base)
                                                .asPercentOf(base)
                                                .judged(Better.NEITHER),
                                        line.name,
                                        Text.of("movements.change"))
                                : base.isZero() && !line.proposed.isZero()
                                        ? Cell.of(Text.of("proposal.new"))
                                        : Cell.EMPTY);
    }

    private static Cell cell(@Nullable Figure figure, Text name, Text column) {
        return figure == null ? Cell.EMPTY : Cell.of(figure.labelled(Text.of("label.partOf", name, column)));
    }
}
