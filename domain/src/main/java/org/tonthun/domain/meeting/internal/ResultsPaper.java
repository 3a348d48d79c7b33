package org.tonthun.domain.meeting.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The year's results, and five years in brief. */
public final class ResultsPaper {
    private static final int YEARS = 5;

    private ResultsPaper() {}

    public static Paper of(History history) {
        Books year = history.last();
        List<Books> years = history.all().stream()
                .filter(each -> each.year().year() > year.year().year() - YEARS)
                .toList();
        Figure assets = year.total(Side.ASSET).named("totalAssets");
        Figure profit = year.profit().named("netProfit");
        List<Row> rows = new ArrayList<>();
        BiConsumer<Text, Function<Books, Figure>> add = (name, figure) -> {
            List<Figure> figures = years.stream().map(figure).toList();
            if (figures.stream().anyMatch(each -> each.isDefined() && !each.isZero())) {
                rows.add(Row.of(name, figures));
            }
        };
        add.accept(Text.of(Fact.MEMBERS), books -> books.fact(Fact.MEMBERS));
        add.accept(Text.of("figure.totalAssets"), books -> books.total(Side.ASSET));
        Stream.of(
                        Category.MEMBER_LOAN,
                        Category.MEMBER_SAVINGS,
                        Category.BORROWING,
                        Category.SHARE_CAPITAL,
                        Category.RESERVE)
                .forEach(category -> add.accept(Text.of(category), books -> books.total(category)));
        Stream.of(Side.INCOME, Side.EXPENSE)
                .forEach(side -> add.accept(
                        Text.of("statements.totalOf", Text.of(side)),
                        books -> books.hasWholeIncomeStatement()
                                ? books.sumOfLines(line -> line.category().side() == side)
                                        .labelled(books.ofYear(Text.of(side)))
                                : Figure.undefined(Unit.MONEY, Text.of("budget.noIncomeStatement", books.when()))));
        add.accept(Text.of("figure.netProfit"), Books::profit);
        add.accept(Text.of(Fact.DIVIDEND_RATE), books -> books.fact(Fact.DIVIDEND_RATE));
        add.accept(Text.of(Fact.REFUND_RATE), ToMembers::refundRate);
        List<Text> headings = years.stream().map(Books::heading).toList();
        Report.Builder report = Report.titled(Text.of(AgendaItem.RESULTS))
                .keyFigures(assets, profit)
                .findings(year.troubles())
                .table(Table.of("fiveYears", Table.headings(Text.of("column.item"), headings), rows));
        OneOffs.note(year).ifPresent(report::finding);
        Troubles.unequalLengths(years)
                .ifPresent(unequal -> report.finding(Finding.warning("UNEQUAL_PERIODS", unequal)));
        if (years.size() > 1) {
            report.chart(Chart.of(
                    "fiveYearsProfit",
                    Chart.Kind.COLUMNS,
                    headings,
                    List.of(new Chart.Series(
                            Text.of("figure.netProfit"),
                            years.stream().map(Books::profit).toList()))));
        }
        if (!profit.isDefined()) {
            return Paper.waiting(AgendaItem.RESULTS, report.answering(Text.of("dashboard.assets", assets.text())));
        }
        Text result = Text.of(profit.isNegative() ? "meeting.loss" : "meeting.profit");
        Text answer = Text.of(
                "meeting.results",
                Text.year(year.year().year()),
                result,
                profit.absolute().text(),
                assets.text());
        Optional<Figure> change =
                history.previous().map(before -> profit.minus(before.profit())).filter(each -> each.shownSign() != 0);
        return new Paper(
                AgendaItem.RESULTS,
                report.answering(change.map(by -> Text.sentences(
                                answer,
                                Text.of(
                                        by.isPositive() ? "meeting.better" : "meeting.worse",
                                        by.absolute().text())))
                        .orElse(answer)),
                List.of(Text.of(
                        "meeting.resolve.RESULTS",
                        Text.year(year.year().year()),
                        Paper.inWords(assets),
                        result,
                        Paper.inWords(profit.absolute()))),
                List.of(assets, profit));
    }
}
