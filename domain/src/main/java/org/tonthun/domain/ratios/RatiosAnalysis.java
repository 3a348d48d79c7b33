package org.tonthun.domain.ratios;

import java.util.Arrays;
import java.util.List;
import org.tonthun.domain.books.History;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;

/** The report on a year's ratios and their trend. */
public final class RatiosAnalysis {
    public static final int YEARS_SHOWN = 5;

    private RatiosAnalysis() {}

    public static Report report(RatiosRequest request) {
        History history = History.of(request.years());
        List<History> shown = history.lastYears(YEARS_SHOWN);
        List<Ratios> years = shown.stream().map(Ratios::of).toList();
        List<Text> labels =
                shown.stream().map(year -> Text.year(year.last().year().year())).toList();
        Ratios latest = years.get(years.size() - 1);
        Report.Builder report = Report.titled(history.last().ofYear(Text.of("ratios.title")))
                .figures(Arrays.stream(Ratio.values()).map(latest::value).toList())
                .keyFigures(
                        latest.value(Ratio.LOANS_TO_ASSETS),
                        latest.value(Ratio.CURRENT_RATIO),
                        latest.value(Ratio.PROFIT_TO_SHARES),
                        latest.value(Ratio.NPL_TO_LOANS))
                .findings(history.last().findings());
        for (Ratio.Family family : Ratio.Family.values()) {
            List<Row> rows = Arrays.stream(Ratio.values())
                    .filter(ratio -> ratio.family() == family)
                    .map(ratio -> Row.of(
                            Text.of(ratio),
                            years.stream().map(year -> year.value(ratio)).toList()))
                    .toList();
            report.table(
                    new Table(family.name(), Text.of(family), Table.headings(Text.of("ratios.ratio"), labels), rows));
        }
        Figure loans = latest.value(Ratio.LOANS_TO_ASSETS);
        return report.answering(
                loans,
                Text.of(
                        "ratios.answer",
                        loans.bareText(),
                        latest.value(Ratio.SHARES_TO_ASSETS).bareText(),
                        latest.value(Ratio.SAVINGS_TO_ASSETS).bareText()));
    }
}
