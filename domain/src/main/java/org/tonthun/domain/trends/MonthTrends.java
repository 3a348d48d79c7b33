package org.tonthun.domain.trends;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.MonthNames;
import org.tonthun.domain.books.ProfitToDate;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The months of a fiscal year beside the same months of the year before. */
final class MonthTrends {

    private final History history;
    private final Books latest;
    private final int year;
    private final List<Text> months;
    private final Report.Builder report;

    private MonthTrends(History history) {
        this.history = history;
        latest = history.last();
        year = latest.year().year();
        months = MonthNames.ofYearOf(latest.year());
        report = Report.titled(latest.ofYear(Text.of("monthTrends.title")));
    }

    static Report report(History history) {
        return new MonthTrends(history).build();
    }

    private Report build() {
        compare(
                "profitOfMonth",
                Better.HIGHER,
                Chart.Kind.COLUMNS,
                books -> history.ofMonthAlone(books, Books::profit)
                        .labelled(books.ofYear(Text.of("figure.profit.month"))));
        compare("profitToDate", Better.HIGHER, Chart.Kind.LINES, Books::profit, ProfitToDate::undefinedChange);
        compare(
                "loansByMonth",
                Better.NEITHER,
                Chart.Kind.LINES,
                books -> books.total(List.of(Category.MEMBER_LOAN, Category.COOP_LOAN), Text.of("ratios.loans")));
        compare("savingsByMonth", Better.NEITHER, Chart.Kind.LINES, books -> books.balance(InterestGroup.SAVINGS));
        compare("borrowingByMonth", Better.NEITHER, Chart.Kind.LINES, books -> books.total(Category.BORROWING));
        compare(
                "spreadByMonth",
                Better.HIGHER,
                Chart.Kind.LINES,
                books -> Spread.of(Position.of(books))
                        .accounting()
                        .spread()
                        .labelled(books.ofYear(Text.of("figure.spread.accounting"))));

        Figure toDate = latest.profit().named("profit.toDate");
        Figure before = ProfitToDate.lastYear(history);
        Figure change = ProfitToDate.change(history, toDate, before);
        report.keyFigures(toDate, before, change).findings(latest.troubles());
        history.gaps().ifPresent(report::finding);
        return report.answering(
                toDate,
                Text.sentences(
                        ProfitToDate.said(latest),
                        ProfitToDate.unequal(history).orElseGet(() -> ProfitToDate.againstLastYear(change))));
    }

    private void compare(String key, Better better, Chart.Kind kind, Function<Books, Figure> measure) {
        compare(key, better, kind, measure, (month, before) -> Optional.empty());
    }

    /** Leaves out what no month has, or is nil throughout. */
    private void compare(
            String key,
            Better better,
            Chart.Kind kind,
            Function<Books, Figure> measure,
            BiFunction<Books, Books, Optional<Figure>> undefinedChange) {
        List<Optional<Figure>> now = each(month -> history.monthEnd(year, month).map(measure));
        List<Optional<Figure>> before =
                each(month -> history.sameMonthLastYear(month).map(measure));
        if (Stream.concat(now.stream(), before.stream())
                .flatMap(Optional::stream)
                .allMatch(figure -> !figure.isDefined() || figure.isZero())) {
            return;
        }
        boolean twoYears = before.stream().anyMatch(Optional::isPresent);
        Unit unit = now.get(latest.year().length() - 1).orElseThrow().unit();
        List<Chart.Series> series = new ArrayList<>(List.of(series(year, now, unit)));
        List<Text> headings = new ArrayList<>(List.of(Text.of("column.month"), Text.year(year)));
        if (twoYears) {
            series.add(series(year - 1, before, unit));
            headings.addAll(List.of(Text.year(year - 1), Text.of("column.change")));
        }
        List<Row> rows = new ArrayList<>();
        for (int at = 0; at < months.size(); at++) {
            Optional<Figure> was = before.get(at);
            int month = at + 1;
            Optional<Figure> change = history.monthEnd(year, month)
                    .flatMap(is -> history.sameMonthLastYear(month).flatMap(then -> undefinedChange.apply(is, then)))
                    .or(() -> now.get(month - 1).flatMap(is -> was.map(is::changeFrom)))
                    .map(figure -> figure.judged(better).labelled(Text.of("column.change")));
            if (at < latest.year().length() || was.isPresent()) {
                rows.add(new Row(
                        Row.Style.PLAIN,
                        months.get(at),
                        Stream.of(now.get(at), was, change)
                                .limit(headings.size() - 1L)
                                .map(figure -> figure.map(Cell::of).orElse(Cell.EMPTY))
                                .toList()));
            }
        }
        report.chart(Chart.of(key, kind, months, series))
                .table(new Table(key, Text.of("chart." + key), headings, rows));
    }

    private List<Optional<Figure>> each(IntFunction<Optional<Figure>> ofMonth) {
        return IntStream.rangeClosed(1, months.size()).mapToObj(ofMonth).toList();
    }

    private static Chart.Series series(int year, List<Optional<Figure>> points, Unit unit) {
        Figure gap = Figure.undefined(unit, Text.of("undefined.monthNotIn"));
        return new Chart.Series(
                Text.year(year), points.stream().map(point -> point.orElse(gap)).toList());
    }
}
