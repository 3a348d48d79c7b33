package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** Reports on one scenario, or on several side by side. */
public final class WhatIf {
    private record Compared(Function<Spread, Figure> figure, Better better) {}

    private static final List<Compared> COMPARED = List.of(
            new Compared(Spread::returnOnAssets, Better.HIGHER),
            new Compared(spread -> spread.economic().costOfFunds(), Better.LOWER),
            new Compared(Spread::adminCost, Better.LOWER),
            new Compared(Spread::refundCost, Better.LOWER),
            new Compared(spread -> spread.economic().spread(), Better.HIGHER),
            new Compared(spread -> spread.economic().amount(), Better.HIGHER),
            new Compared(spread -> spread.accounting().amount(), Better.HIGHER),
            new Compared(Spread::totalFunds, Better.NEITHER));
    private static final int SPREAD_ROW = 4;

    /** The report on the moves that could be made, and the problems with the others. */
    public record Attempt(Report report, List<Problem> problems) {}

    private WhatIf() {}

    /** Refuses a move that can't be made. */
    public static Report report(WhatIfRequest request) {
        Attempt attempt = attempt(request);
        if (!attempt.problems().isEmpty()) {
            throw new InvalidInput(attempt.problems());
        }
        return attempt.report();
    }

    public static Attempt attempt(WhatIfRequest request) {
        Baseline base =
                Baseline.of(History.of(request.years(), request.monthEnds()), request.limits(), request.outlook());
        Outcome outcome = new Outcome(base, request.moves(), "");
        Spread spread = outcome.spread();
        List<Row> rows = new ArrayList<>();
        for (Compared part : COMPARED) {
            Figure before = part.figure().apply(base.spread());
            Figure after = part.figure().apply(spread);
            rows.add(Row.of(
                    before,
                    after,
                    after.changeFrom(before)
                            .judged(part.better())
                            .labelled(Text.of("label.changeOf", requireNonNull(after.label())))));
        }
        rows.set(SPREAD_ROW, rows.get(SPREAD_ROW).total());
        Report.Builder report = Report.titled(base.books().ofYear(Text.of("whatIf.title")))
                .figures(spread.figures())
                .figures(
                        outcome.profitChange,
                        outcome.highestBefore,
                        outcome.highestAfter,
                        outcome.spreadChange,
                        outcome.amountChange,
                        outcome.dividendCash)
                .table(Table.of(
                        "scenario",
                        List.of(
                                Text.of("column.item"),
                                Text.of("whatIf.base"),
                                Text.of("whatIf.scenario"),
                                Text.of("column.change")),
                        rows))
                .findings(outcome.objections())
                .findings(outcome.remarks())
                .findings(base.findings());
        outcome.firstYear.ifPresent(report::figures);
        outcome.newMoneyRate().ifPresent(report::figures);
        if (!outcome.restsOnDoubtfulRate()) {
            report.keyFigures(outcome.profitChange);
            outcome.firstYear.ifPresent(report::keyFigures);
            Stream.of(outcome.highestBefore, outcome.highestAfter, outcome.amountChange)
                    .filter(Figure::isDefined)
                    .forEach(report::keyFigures);
            if (outcome.savesDividendCash()) {
                report.keyFigures(outcome.dividendCash);
            }
        }
        return new Attempt(report.answering(outcome.profitChange, outcome.sentence()), outcome.problems());
    }

    /** A move that no longer applies to the year is left out, and a finding says which. */
    public static Report compare(List<FiscalYear> years, List<Scenario> scenarios) {
        return compare(History.of(years), scenarios, List.of());
    }

    public static Report compare(History history, List<Scenario> scenarios, List<Limit> limits) {
        return compare(history, scenarios, limits, null);
    }

    /** The outlook's inputs are used only from a month-end. */
    public static Report compare(
            History history, List<Scenario> scenarios, List<Limit> limits, @Nullable OutlookInputs outlook) {
        Baseline base = Baseline.of(history, limits, outlook);
        Report.Builder report =
                Report.titled(base.books().ofYear(Text.of("whatIf.comparison"))).findings(base.findings());
        List<Text> names = scenarios.stream()
                .map(scenario -> Text.literal(scenario.name()))
                .toList();
        List<Outcome> outcomes = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Outcome outcome = new Outcome(base, scenario.moves(), "scenarios[" + outcomes.size() + "]");
            for (Problem problem : outcome.problems()) {
                int move = Integer.parseInt(problem.field()
                        .substring("moves[".length(), problem.field().indexOf(']')));
                report.finding(Finding.warning(
                        "MOVE_NO_LONGER_APPLIES",
                        Text.of(
                                "whatIf.stale",
                                Text.literal(scenario.name()),
                                Text.count(move + 1L),
                                problem.message())));
            }
            Stream.concat(outcome.objections().stream(), outcome.remarks().stream())
                    .forEach(remark -> report.finding(new Finding(
                            remark.code(),
                            remark.severity(),
                            Text.of("label.partOf", Text.literal(scenario.name()), remark.message()),
                            null)));
            outcomes.add(outcome);
        }
        List<Row> rows = new ArrayList<>();
        for (Compared part : COMPARED) {
            rows.add(Row.of(
                    part.figure().apply(base.spread()),
                    outcomes.stream()
                            .map(outcome -> part.figure().apply(outcome.spread()))
                            .toArray(Figure[]::new)));
        }
        rows.set(SPREAD_ROW, rows.get(SPREAD_ROW).subtotal());
        rows.add(changes("figure.change.spread", outcomes, outcome -> Cell.of(outcome.spreadChange)));
        rows.add(changes("figure.change.amount", outcomes, outcome -> Cell.of(outcome.amountChange)));
        Figure highest = base.room().highest().named("dividendRate.affordable");
        rows.add(
                0,
                changes("figure.change.profit", outcomes, outcome -> Cell.of(outcome.profitChange))
                        .total());
        rows.add(
                1,
                Row.of(
                                highest,
                                outcomes.stream()
                                        .map(outcome -> outcome.highestAfter)
                                        .toArray(Figure[]::new))
                        .total());
        if (outcomes.stream().anyMatch(Outcome::savesDividendCash)) {
            rows.add(changes(
                    "figure.change.dividendCash",
                    outcomes,
                    outcome -> outcome.savesDividendCash() ? Cell.of(outcome.dividendCash) : Cell.EMPTY));
        }
        Figure spread = base.spread().economic().spread();
        report.figures(spread, highest)
                .table(Table.of(
                        "comparison",
                        Table.headings(Text.of("column.item"), Table.headings(Text.of("whatIf.base"), names)),
                        rows));
        // A lower dividend adds nothing to profit, so among equals the one that leaves more after it is ahead.
        Optional<Integer> best = IntStream.range(0, outcomes.size())
                .boxed()
                .filter(index -> outcomes.get(index).profitChange.isDefined())
                .max(Comparator.comparing((Integer index) ->
                                outcomes.get(index).objections().isEmpty())
                        .thenComparing(index -> inSatang(outcomes.get(index).profitChange))
                        .thenComparing(index -> inSatang(outcomes.get(index).amountChange)));
        if (best.isEmpty()) {
            Figure profit = base.room().profit();
            Text standing = Text.of(
                    profit.isNegative() ? "whatIf.standsAtLoss" : "whatIf.standsAt",
                    profit.absolute().text());
            return report.answering(
                    profit,
                    base.room()
                            .note()
                            .map(note -> Text.sentences(standing, note.message()))
                            .orElse(standing));
        }
        Outcome winner = outcomes.get(best.get());
        Text answer = Text.sentences(
                Text.of(
                        winner.profitChange.shownSign() > 0 ? "whatIf.best" : "whatIf.noneHelps",
                        names.get(best.get())),
                winner.sentence());
        if (winner.objections().isEmpty()
                && outcomes.stream().anyMatch(outcome -> !outcome.objections().isEmpty())) {
            answer = Text.sentences(answer, Text.of("whatIf.passedOver"));
        }
        return report.chart(Chart.of(
                        "comparison",
                        Chart.Kind.BARS,
                        names,
                        List.of(
                                new Chart.Series(
                                        Text.of("figure.change.profit"),
                                        outcomes.stream()
                                                .map(outcome -> outcome.profitChange)
                                                .toList()),
                                new Chart.Series(
                                        Text.of("figure.change.amount"),
                                        outcomes.stream()
                                                .map(outcome -> outcome.amountChange)
                                                .toList()))))
                .answering(answer);
    }

    private static BigDecimal inSatang(Figure amount) {
        return Objects.requireNonNullElse(amount.rounded(Operation.ROUND, 2).value(), BigDecimal.ZERO);
    }

    private static Row changes(String labelKey, List<Outcome> outcomes, Function<Outcome, Cell> cell) {
        return new Row(
                Row.Style.PLAIN,
                Text.of(labelKey),
                Stream.concat(Stream.of(Cell.EMPTY), outcomes.stream().map(cell))
                        .toList());
    }
}
