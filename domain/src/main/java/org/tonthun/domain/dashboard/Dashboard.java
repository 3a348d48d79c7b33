package org.tonthun.domain.dashboard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Mark;
import org.tonthun.domain.scorecard.Scorecard;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** A year at a glance: how it stands, what changed since the last, and what needs attention. */
public record Dashboard(Report report, List<Headline> headlines, Scorecard scorecard, List<Concern> concerns) {
    public static final int YEARS_SHOWN = 5;

    private static final List<String> HEADLINES =
            List.of("spread.economic", "netProfit", "totalAssets", "wacc", "warr", "nplToLoans");

    /** The change is null in a first year. */
    public record Headline(
            String key, Figure figure, @Nullable Figure change) {}

    /** The key is that of the figure which it is about; empty where it is about the statements. */
    public record Concern(Matter matter, Text text, String key) {}

    public enum Matter {
        FINDING,
        TARGET,
        WEAKNESS,
        MISSING
    }

    public static Dashboard of(
            List<FiscalYear> years, Scoring scoring, Deductions deductions, List<Policy.Target> targets) {
        History history = History.of(years);
        List<History> shown = history.lastYears(YEARS_SHOWN);
        List<Measures> byYear = shown.stream()
                .map(year -> Measures.of(year, scoring, deductions))
                .toList();
        Measures now = byYear.get(byYear.size() - 1);
        Measures before = history.previous().isPresent() ? byYear.get(byYear.size() - 2) : null;
        Report.Builder report = Report.titled(history.last().ofYear(Text.of("dashboard.summary")))
                .figures(now.scorecard().score());

        List<Headline> headlines = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (String key : HEADLINES) {
            Figure figure = now.get(key);
            Figure was = before == null
                    ? null
                    : before.get(key).labelled(Text.of("dashboard.lastYearOf", Measures.label(key)));
            Figure change = was == null
                    ? null
                    : figure.changeFrom(was).named("change." + key, Text.of("label.changeOf", Measures.label(key)));
            headlines.add(new Headline(key, figure, change));
            rows.add(was == null || change == null ? Row.of(figure) : Row.of(figure, was, change));
            report.figures(figure);
        }
        List<Text> labels =
                shown.stream().map(year -> Text.year(year.last().year().year())).toList();
        Text thisYear = labels.get(labels.size() - 1);
        report.table(Table.of(
                "headlines",
                before == null
                        ? List.of(Text.of("column.item"), thisYear)
                        : List.of(
                                Text.of("column.item"),
                                thisYear,
                                labels.get(labels.size() - 2),
                                Text.of("column.change")),
                rows));
        if (shown.size() > 1) {
            report.chart(Chart.of(
                            "dashboardRates",
                            Chart.Kind.LINES,
                            labels,
                            series(byYear, "warr", "wacc", "spread.economic")))
                    .chart(Chart.of("dashboardProfit", Chart.Kind.COLUMNS, labels, series(byYear, "netProfit")));
        }
        List<Concern> concerns = concerns(history.last(), now, targets);
        report.finding(Finding.note(
                "SCORE",
                Text.of(
                        "dashboard.score",
                        now.scorecard().entry().title(),
                        now.scorecard().verdict(),
                        now.scorecard().caveat().orElse(Text.literal("")))));
        concerns.forEach(
                concern -> report.finding(Finding.warning(concern.matter().name(), concern.text())));
        return new Dashboard(
                report.answering(headlines.get(0).figure(), answer(headlines.get(0))),
                headlines,
                now.scorecard(),
                concerns);
    }

    /** The report with only its first few findings, for a single page. */
    public Report summary(int mostFindings) {
        List<Finding> findings = report.findings();
        if (findings.size() <= mostFindings) {
            return report;
        }
        return report.toBuilder()
                .replacingFindings(findings.subList(0, mostFindings))
                .finding(Finding.note(
                        "MORE", Text.of("dashboard.more", Text.count((long) findings.size() - mostFindings))))
                .answering(report.answer());
    }

    private static Text answer(Headline spread) {
        Figure change = spread.change();
        Text key = Text.of(
                spread.figure().isNegative() ? "dashboard.short" : "dashboard.covers",
                spread.figure().text());
        return change == null || !change.isDefined() ? key : Text.of("dashboard.since", key, change.text());
    }

    private static List<Chart.Series> series(List<Measures> byYear, String... keys) {
        return Stream.of(keys)
                .map(key -> new Chart.Series(
                        Measures.label(key),
                        byYear.stream().map(year -> year.get(key)).toList()))
                .toList();
    }

    private static List<Concern> concerns(Books books, Measures now, List<Policy.Target> targets) {
        List<Concern> concerns = new ArrayList<>();
        books.findings().forEach(finding -> concerns.add(new Concern(Matter.FINDING, finding.message(), "")));
        for (Policy.Target target : targets) {
            Figure actual = now.get(target.figure());
            if (target.isMissedBy(actual)) {
                concerns.add(new Concern(
                        Matter.TARGET,
                        Text.of("dashboard.missed", Measures.label(target.figure()), actual.text(), target.describe()),
                        target.figure()));
            } else if (!actual.isDefined()) {
                concerns.add(new Concern(
                        Matter.MISSING,
                        Text.of("dashboard.targetUnknown", Measures.label(target.figure())),
                        target.figure()));
            }
        }
        for (Mark mark : now.scorecard().weaknesses()) {
            concerns.add(new Concern(
                    Matter.WEAKNESS,
                    Text.of(
                            "dashboard.weakness",
                            Text.of(mark.ratio()),
                            mark.fraction().value().text(),
                            mark.points().text(),
                            mark.weight().text()),
                    mark.ratio().key()));
        }
        for (Figure deduction : now.scorecard().deductions()) {
            if (deduction.isPositive()) {
                concerns.add(new Concern(
                        Matter.FINDING,
                        Text.of("dashboard.deduction", requireNonNull(deduction.label()), deduction.text()),
                        "score"));
            }
        }
        for (String key : List.of("spread.economic", "margin", "score")) {
            Text reason = now.get(key).reason();
            if (reason != null) {
                concerns.add(
                        new Concern(Matter.MISSING, Text.of("dashboard.missing", Measures.label(key), reason), key));
            }
        }
        return concerns;
    }
}
