package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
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
        Baseline base = Baseline.of(History.of(request.years(), request.monthEnds()), request.limits());
        Outcome outcome = Outcome.of(base, request.moves(), "");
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
                .keyFigures(spread.economic().spread(), outcome.spreadChange(), outcome.amountChange())
                .figures(outcome.dividendCash())
                .table(Table.of(
                        "scenario",
                        List.of(
                                Text.of("column.item"),
                                Text.of("whatIf.base"),
                                Text.of("whatIf.scenario"),
                                Text.of("column.change")),
                        rows))
                .findings(base.findings())
                .findings(outcome.objections());
        if (outcome.savesDividendCash()) {
            report.keyFigures(outcome.dividendCash());
        }
        Text answer = Text.of(
                "whatIf.answer",
                base.spread().economic().spread().text(),
                spread.economic().spread().text(),
                outcome.amountChange().text());
        if (!outcome.objections().isEmpty()) {
            answer = Text.sentences(answer, Text.of("whatIf.objected"));
        }
        return new Attempt(report.answering(outcome.amountChange(), answer), outcome.problems());
    }

    /** A move that no longer applies to the year is left out, and a finding says which. */
    public static Report compare(List<FiscalYear> years, List<Scenario> scenarios) {
        return compare(History.of(years), scenarios, List.of());
    }

    public static Report compare(History history, List<Scenario> scenarios, List<Limit> limits) {
        Baseline base = Baseline.of(history, limits);
        Report.Builder report =
                Report.titled(base.books().ofYear(Text.of("whatIf.comparison"))).findings(base.findings());
        List<Text> names = scenarios.stream()
                .map(scenario -> Text.literal(scenario.name()))
                .toList();
        List<Outcome> outcomes = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Outcome outcome = Outcome.of(base, scenario.moves(), "scenarios[" + outcomes.size() + "]");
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
            outcome.objections()
                    .forEach(objection -> report.finding(Finding.warning(
                            objection.code(),
                            Text.of("label.partOf", Text.literal(scenario.name()), objection.message()))));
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
        rows.add(changes("figure.change.spread", outcomes, outcome -> Cell.of(outcome.spreadChange())));
        rows.add(changes("figure.change.amount", outcomes, outcome -> Cell.of(outcome.amountChange()))
                .total());
        if (outcomes.stream().anyMatch(Outcome::savesDividendCash)) {
            rows.add(changes(
                    "figure.change.dividendCash",
                    outcomes,
                    outcome -> outcome.savesDividendCash() ? Cell.of(outcome.dividendCash()) : Cell.EMPTY));
        }
        Figure spread = base.spread().economic().spread();
        report.figures(spread)
                .table(Table.of(
                        "comparison",
                        Table.headings(Text.of("column.item"), Table.headings(Text.of("whatIf.base"), names)),
                        rows));
        Optional<Integer> best = IntStream.range(0, outcomes.size())
                .boxed()
                .filter(index -> outcomes.get(index).amountChange().isDefined())
                .max(Comparator.comparing((Integer index) ->
                                outcomes.get(index).objections().isEmpty())
                        .thenComparing(index -> requireNonNull(
                                outcomes.get(index).amountChange().value())));
        if (best.isEmpty()) {
            return report.answering(spread, Text.of("whatIf.noScenarios", spread.text()));
        }
        Outcome winner = outcomes.get(best.get());
        Text answer = Text.of(
                winner.amountChange().shownSign() > 0 ? "whatIf.best" : "whatIf.noneHelps",
                names.get(best.get()),
                spread.text(),
                winner.spread().economic().spread().text(),
                winner.amountChange().text());
        if (outcomes.stream().anyMatch(outcome -> !outcome.objections().isEmpty())) {
            answer = Text.sentences(
                    answer, Text.of(winner.objections().isEmpty() ? "whatIf.passedOver" : "whatIf.objected"));
        }
        return report.chart(Chart.of(
                        "comparison",
                        Chart.Kind.BARS,
                        names,
                        List.of(new Chart.Series(
                                Text.of("figure.change.amount"),
                                outcomes.stream().map(Outcome::amountChange).toList()))))
                .answering(answer);
    }

    private static Row changes(String labelKey, List<Outcome> outcomes, Function<Outcome, Cell> cell) {
        return new Row(
                Row.Style.PLAIN,
                Text.of(labelKey),
                Stream.concat(Stream.of(Cell.EMPTY), outcomes.stream().map(cell))
                        .toList());
    }
}
