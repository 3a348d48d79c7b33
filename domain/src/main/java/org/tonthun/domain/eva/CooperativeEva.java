package org.tonthun.domain.eva;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.MeanBalance;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * A lender's EVA for up to the last five of these years: net profit, less the refund, less a charge on equity. Interest
 * is a lender's trade, so it stays in profit. Equity is the average where the previous year is given, else the closing.
 */
public record CooperativeEva(List<FiscalYear> years) {
    public static final int YEARS_SHOWN = 5;

    public Report report() {
        List<History> shown = History.of(years).lastYears(YEARS_SHOWN);
        List<List<Figure>> columns =
                shown.stream().map(CooperativeEva::statement).toList();
        List<Text> labels =
                shown.stream().map(year -> Text.year(year.last().year().year())).toList();
        List<Figure> last = columns.get(columns.size() - 1);
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, last.size()).forEach(at -> rows.add(Row.across(columns, column -> column.get(at))));
        int bottom = last.size() - 1;
        rows.set(bottom, rows.get(bottom).total());
        Figure eva = last.get(bottom);
        Report.Builder report = Report.titled(shown.get(shown.size() - 1).last().ofYear(Text.of("eva.cooperative")))
                .figures(last)
                .keyFigures(eva, last.get(0), last.get(bottom - 1))
                .table(Table.of("eva", Table.headings(Text.of("column.item"), labels), rows));
        if (shown.size() > 1) {
            report.chart(Chart.of(
                    "eva",
                    Chart.Kind.COLUMNS,
                    labels,
                    List.of(new Chart.Series(
                            Text.of("figure.eva"),
                            columns.stream().map(column -> column.get(bottom)).toList()))));
        }
        Books books = shown.get(shown.size() - 1).last();
        report.findings(books.findings());
        if (eva.isPositive() && books.dividendRate().isZero()) {
            report.finding(Finding.warning("SHARES_UNCHARGED", Text.of("eva.noDividend")));
        }
        return report.answering(eva, answer(books, eva));
    }

    private static Text answer(Books books, Figure eva) {
        Text period = EvaVerdict.period(Text.year(books.year().year()));
        if (books.profit().isNegative()) {
            return Text.of("eva.loss", period, eva.text());
        }
        return eva.shownSign() >= 0 && !books.total(Side.EQUITY).isPositive()
                ? Text.of("eva.noEquity", period, eva.text())
                : EvaVerdict.of(period, eva);
    }

    /** Only equity above 0 is charged, and where there is none its rate need not be known. */
    private static Figure charge(Figure equity, Figure rate) {
        Figure charged = equity.notBelowZero();
        return charged.isZero() && !rate.isDefined() ? charged : charged.at(rate);
    }

    private static List<Figure> statement(History year) {
        Books books = year.last();
        List<Category> rest = Category.on(Side.EQUITY).stream()
                .filter(category -> category != Category.SHARE_CAPITAL)
                .toList();
        Figure profit = OneOffs.yearlyProfit(books).named("netProfit");
        Figure refund = books.refund().named("refund");
        Figure onShares = charge(
                        balance(year, List.of(Category.SHARE_CAPITAL), Text.of(Category.SHARE_CAPITAL)),
                        books.dividendRate())
                .named("charge.shares");
        Figure onRest = charge(balance(year, rest, Text.of("eva.otherEquity")), books.fact(Fact.BOND_YIELD))
                .named("charge.otherEquity");
        Figure charge = onShares.plus(onRest).named("capitalCharge");
        return List.of(
                profit,
                refund,
                onShares,
                onRest,
                charge,
                profit.minus(refund).minus(charge).named("eva"));
    }

    private static Figure balance(History year, List<Category> categories, Text label) {
        return MeanBalance.over(
                Stream.concat(year.previous().stream(), Stream.of(year.last())).toList(), categories, label);
    }
}
