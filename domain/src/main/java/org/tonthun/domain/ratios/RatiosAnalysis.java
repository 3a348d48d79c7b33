package org.tonthun.domain.ratios;

import java.util.Arrays;
import java.util.List;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** The report on a year's ratios and their trend. */
public final class RatiosAnalysis {
    public static final int YEARS_SHOWN = 5;

    private RatiosAnalysis() {}

    public static Report report(RatiosRequest request) {
        History history = History.of(request.years(), request.monthEnds());
        List<History> shown = history.lastYears(YEARS_SHOWN);
        List<Ratios> years = shown.stream().map(Ratios::of).toList();
        List<Text> labels = shown.stream().map(year -> year.last().heading()).toList();
        Ratios latest = years.get(years.size() - 1);
        Report.Builder report = Report.titled(history.last().ofYear(Text.of("ratios.title")))
                .figures(Arrays.stream(Ratio.values()).map(latest::value).toList())
                .keyFigures(
                        latest.value(history.last().year().trades() ? Ratio.GROSS_MARGIN : Ratio.LOANS_TO_ASSETS),
                        latest.value(Ratio.CURRENT_RATIO),
                        latest.value(Ratio.PROFIT_TO_SHARES),
                        latest.value(Ratio.NPL_TO_LOANS))
                .findings(history.last().findings());
        if (!history.last().isWholeYear()) {
            report.finding(Finding.note("GROWTH_TO_DATE", Text.of("ratios.growthToDate")));
        }
        for (Ratio.Family family : Ratio.Family.values()) {
            List<Row> rows = Arrays.stream(Ratio.values())
                    .filter(ratio -> ratio.family() == family)
                    .filter(ratio -> ratio != Ratio.GROSS_MARGIN
                            || shown.stream()
                                    .anyMatch(year -> year.last().year().trades()))
                    .map(ratio -> Row.of(
                            Text.of(ratio),
                            years.stream().map(year -> year.value(ratio)).toList()))
                    .toList();
            report.table(
                    new Table(family.name(), Text.of(family), Table.headings(Text.of("ratios.ratio"), labels), rows));
        }
        return report.answering(latest.value(Ratio.LOANS_TO_ASSETS), answer(history.last(), latest));
    }

    private static Text answer(Books books, Ratios ratios) {
        if (books.total(Side.EQUITY).isNegative()) {
            return Text.of(
                    "ratios.insolvent",
                    books.total(Side.LIABILITY)
                            .asPercentOf(books.total(Side.ASSET))
                            .bareText());
        }
        Text funding = Text.of(
                "ratios.answer",
                ratios.value(Ratio.LOANS_TO_ASSETS).bareText(),
                ratios.value(Ratio.SHARES_TO_ASSETS).bareText(),
                ratios.value(Ratio.SAVINGS_TO_ASSETS).bareText());
        Figure margin = ratios.value(Ratio.GROSS_MARGIN);
        return margin.isDefined() ? Text.sentences(funding, Text.of("ratios.grossMargin", margin.text())) : funding;
    }
}
