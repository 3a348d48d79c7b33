package org.tonthun.domain.outlook;

import java.util.ArrayList;
import java.util.List;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;

/** The report on where the year will land. */
public final class OutlookAnalysis {

    private OutlookAnalysis() {}

    public static Report report(OutlookRequest request) {
        Outlook outlook = Outlook.of(request);
        Books month = outlook.history().last();
        Outlook.Landing leading = outlook.leading();
        List<Figure> profits =
                outlook.usable().stream().map(Outlook.Landing::profit).toList();
        Figure lowest =
                profits.stream().reduce(Figure::atMost).orElse(leading.profit()).named("outlook.lowest");
        Figure highest = profits.stream()
                .reduce(Figure::atLeast)
                .orElse(leading.profit())
                .named("outlook.highest");
        Report.Builder report = Report.titled(month.ofYear(Text.of("outlook.title")))
                .arranged("outlook")
                .keyFigures(
                        outlook.toDate(),
                        outlook.ofMonth(),
                        leading.profit().named("outlook"),
                        leading.dividendRate().named("dividendRate.affordable"))
                .figures(lowest, highest)
                .findings(month.troubles())
                .findings(outlook.cautions());
        if (!month.isWholeYear()) {
            report.finding(Finding.note(
                    Books.PART_YEAR,
                    Text.of("outlook.partYear", Text.count(month.year().length()))));
        }
        report.findings(month.carriedOver());

        List<Row> rows = new ArrayList<>();
        for (Outlook.Landing landing : outlook.landings()) {
            report.figures(landing.profit(), landing.dividendRate());
            Text reason = landing.profit().reason();
            Text how = reason != null
                    ? Text.of("trace.undefined", reason)
                    : outlook.usable().contains(landing)
                            ? Text.of("Method." + landing.method() + ".how")
                            : Text.of("outlook.leavesOutTrading");
            Row row = Row.of(
                    Text.of(landing.method()),
                    Cell.of(landing.profit()),
                    Cell.of(landing.dividendRate()),
                    Cell.of(how));
            rows.add(landing.equals(leading) && reason == null ? row.subtotal() : row);
        }
        report.table(Table.of(
                "outlook",
                List.of(
                        Text.of("outlook.method"),
                        Text.of("outlook.yearsProfit"),
                        Text.of("figure.dividendRate.affordable"),
                        Text.of("outlook.how")),
                rows));
        if (!profits.isEmpty()) {
            List<Figure> bars = new ArrayList<>(List.of(outlook.toDate()));
            bars.addAll(profits);
            outlook.history()
                    .previous()
                    .map(Books::profit)
                    .filter(Figure::isDefined)
                    .ifPresent(last -> bars.add(last.labelled(Text.of("outlook.lastYear"))));
            report.chart(Chart.of("landings", Chart.Kind.BARS, bars));
        }
        return report.answering(
                leading.profit(),
                outlook.sentence()
                        .map(sentence -> lowest.showsAs(highest)
                                ? sentence
                                : Text.sentences(sentence, Text.of("outlook.range", lowest.text(), highest.text())))
                        .orElse(Text.literal("")));
    }
}
