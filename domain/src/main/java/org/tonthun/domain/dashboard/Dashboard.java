package org.tonthun.domain.dashboard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.MeanBalance;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.bridge.MarginToSpread;
import org.tonthun.domain.bridge.ProfitBridge;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Reservations;
import org.tonthun.domain.scorecard.Scorecard;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/**
 * A year at a glance: how it stands, what changed since the last, and what needs attention.
 *
 * @param verdict the scorecard's, which must be shown with the {@code reservations}
 */
public record Dashboard(
        Report report,
        List<Headline> headlines,
        Scorecard scorecard,
        List<Concern> concerns,
        Text verdict,
        List<Finding> reservations) {
    public static final int YEARS_SHOWN = 5;
    private static final List<String> USUAL_HEADLINES =
            List.of("netProfit", "totalAssets", "nplToLoans", "return", "totalCost.economic", "spread.economic");

    /** What the statements give with no fact entered. */
    private static final List<String> PLAIN_HEADLINES =
            List.of("netProfit", "totalAssets", "equity", "return", "costOfFunds.accounting", "spread.accounting");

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

    public Dashboard(Report report, List<Headline> headlines, Scorecard scorecard, List<Concern> concerns) {
        this(report, headlines, scorecard, concerns, scorecard.verdict(), List.of());
    }

    public static Dashboard of(
            List<FiscalYear> years, Scoring scoring, Deductions deductions, List<Policy.Target> targets) {
        return of(History.of(years), scoring, deductions, targets);
    }

    public static Dashboard of(History history, Scoring scoring, Deductions deductions, List<Policy.Target> targets) {
        return of(history, scoring, deductions, targets, List.of());
    }

    public static Dashboard of(
            History history, Scoring scoring, Deductions deductions, List<Policy.Target> targets, List<Limit> limits) {
        List<History> shown = history.lastYears(YEARS_SHOWN);
        List<Measures> byYear = shown.stream()
                .map(year -> Measures.of(year, scoring, deductions))
                .toList();
        Measures now = byYear.get(byYear.size() - 1);
        Measures before = history.previous().isPresent() ? byYear.get(byYear.size() - 2) : null;
        Report.Builder report = Report.titled(history.last().ofYear(Text.of("dashboard.summary")))
                .figures(now.scorecard().score(), now.get("wacc"), now.get("warr"))
                .figures(USUAL_HEADLINES.stream().map(now::get).toList());

        // Where last year has no opening balance, its implied rates are on closing ones, and only the like compares
        // with them.
        boolean onClosing = before != null && MeanBalance.points(before.books()).size() == 1;
        Measures alike = onClosing ? now.onClosingBalances() : now;
        List<Headline> headlines = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        boolean oneOffs = OneOffs.any(now.books()) || (before != null && OneOffs.any(before.books()));
        for (String key : withoutDashes(besideUnderlying(headlineKeys(now), oneOffs), now)) {
            Figure figure = now.get(key);
            Figure was = before == null
                    ? null
                    : before.get(key).labelled(Text.of("dashboard.lastYearOf", Measures.label(key)));
            Figure change = was == null
                    ? null
                    : alike.get(key)
                            .changeFrom(was)
                            .judged(oneOffs && key.equals("netProfit") ? Better.NEITHER : Measures.better(key))
                            .named("change." + key, Text.of("label.changeOf", Measures.label(key)));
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
            // One method in a chart, and the view that every year shown can give.
            String view =
                    byYear.stream().allMatch(year -> year.get("spread.economic").isDefined())
                            ? "economic"
                            : "accounting";
            report.chart(Chart.of(
                            "dashboardRates",
                            Chart.Kind.LINES,
                            labels,
                            series(byYear, "return", "totalCost." + view, "spread." + view)))
                    .chart(Chart.of("dashboardProfit", Chart.Kind.COLUMNS, labels, series(byYear, "netProfit")));
        }
        OneOffs.note(now.books()).ifPresent(report::finding);
        ProfitBridge.note(history).ifPresent(report::finding);
        DividendRoom room = DividendRoom.of(now.books(), limits);
        report.figures(room.figures());
        room.note().ifPresent(report::finding);
        List<Finding> findings = new ArrayList<>(now.findings());
        OneOffs.doubt(now.books()).ifPresent(findings::add);
        room.shortOf(now.books().dividendRate()).ifPresent(findings::add);
        ImpliedRate.doubtsAbout(now.books()).stream()
                .filter(doubt -> doubt.severity() != Finding.Severity.NOTE)
                .forEach(findings::add);
        List<Concern> others = Concerns.of(now, targets);
        report.findings(findings);
        report.finding(Finding.note(
                "SCORE",
                Text.of(
                        "dashboard.score",
                        now.scorecard().entry().title(),
                        Reservations.verdict(now.scorecard(), history.last().year()),
                        now.scorecard().caveat().orElse(Text.literal("")))));
        MarginToSpread.of(history, now.realised(), now.spread())
                .map(MarginToSpread::note)
                .ifPresent(report::finding);
        report.findings(now.reservations());
        if (alike.get("spread.accounting").minus(now.get("spread.accounting")).shownSign() != 0) {
            report.finding(Finding.note("LIKE_FOR_LIKE", Text.of("dashboard.likeForLike")));
        }
        others.forEach(
                concern -> report.finding(Finding.warning(concern.matter().name(), concern.text())));
        Figure change = before == null ? null : alike.get("spread.economic").changeFrom(before.get("spread.economic"));
        return new Dashboard(
                report.answering(YearInASentence.of(now, change)),
                headlines,
                now.scorecard(),
                Stream.concat(findings.stream().map(Dashboard::concern), others.stream())
                        .toList(),
                Reservations.verdict(now.scorecard(), history.last().year()),
                now.reservations());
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

    /** Where one-offs move profit, it is the profit without them that is better or worse. */
    private static List<String> besideUnderlying(List<String> keys, boolean oneOffs) {
        if (!oneOffs) {
            return keys;
        }
        List<String> with = new ArrayList<>(keys);
        with.remove(with.contains("nplToLoans") ? "nplToLoans" : "totalAssets");
        with.add(with.indexOf("netProfit") + 1, Measures.UNDERLYING);
        return with;
    }

    /** A figure that waits for a fact gives its card to one that doesn't. */
    private static List<String> withoutDashes(List<String> keys, Measures year) {
        return Stream.concat(
                        keys.stream(),
                        Stream.of("equity", "loansToAssets", "reserveToAssets", "savingsToAssets", "sharesToAssets"))
                .distinct()
                .filter(key -> year.get(key).isDefined())
                .limit(keys.size())
                .toList();
    }

    /** What the answer speaks of comes first. */
    private static List<String> headlineKeys(Measures year) {
        if (year.get("equity").isNegative() || year.get("netProfit").isNegative()) {
            return List.of(
                    "equity",
                    "netProfit",
                    "totalAssets",
                    "nplToLoans",
                    "expensesToAssets",
                    year.books().year().trades() ? "grossMargin" : "netMargin");
        }
        if (year.books().year().trades()) {
            return List.of(
                    "netProfit", "grossMargin", "totalAssets", "returnOnEquity", "liabilitiesToEquity", "nplToLoans");
        }
        return year.get("spread.economic").isDefined() ? USUAL_HEADLINES : PLAIN_HEADLINES;
    }

    private static Concern concern(Finding finding) {
        return new Concern(
                Matter.FINDING,
                finding.message(),
                switch (finding.code()) {
                    case "PROFIT_UNLIKE_SPREAD", ImpliedRate.DOUBTFUL -> "spread.accounting";
                    case DividendRoom.SHORT -> "dividendRate.declared";
                    case "IMPLAUSIBLE_RATE", "INTEREST_ESTIMATED" -> "margin";
                    default -> "";
                });
    }

    private static List<Chart.Series> series(List<Measures> byYear, String... keys) {
        return Stream.of(keys)
                .map(key -> new Chart.Series(
                        Measures.label(key),
                        byYear.stream().map(year -> year.get(key)).toList()))
                .toList();
    }
}
