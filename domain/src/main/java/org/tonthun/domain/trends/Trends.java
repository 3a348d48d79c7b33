package org.tonthun.domain.trends;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.realised.Realised;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Where funds came from and went, and what they cost and earned, over the years. */
public final class Trends {
    private static final List<Category> INTERNAL = Category.on(Side.EQUITY);
    private static final List<Category> EXTERNAL = Category.on(Side.LIABILITY);
    private static final List<Category> FROM_MEMBERS =
            Stream.concat(INTERNAL.stream(), Stream.of(Category.MEMBER_SAVINGS)).toList();
    private static final List<Category> FROM_OUTSIDERS = EXTERNAL.stream()
            .filter(category -> !FROM_MEMBERS.contains(category))
            .toList();

    private final List<History> years;
    private final List<Text> labels;

    private record Item(Row.Style style, Text name, Function<Books, Figure> amount, Function<Books, Figure> whole) {}

    private Trends(List<History> years) {
        this.years = years;
        this.labels =
                years.stream().map(year -> Text.year(year.last().year().year())).toList();
    }

    public static Report report(TrendsRequest request) {

        History history = History.of(request.years(), request.monthEnds());
        if (history.last().period().isMonthEnd()) {
            return MonthTrends.report(history);
        }
        return new Trends(history.lastYears(Objects.requireNonNullElse(
                        request.span(), request.years().size())))
                .build();
    }

    private static List<Chart.Series> rates(List<History> years, List<Realised> realised) {
        return List.of(
                new Chart.Series(
                        Text.of("figure.warr"),
                        realised.stream().map(Realised::warr).toList()),
                new Chart.Series(
                        Text.of("figure.wacc"),
                        realised.stream().map(Realised::wacc).toList()),
                new Chart.Series(
                        Text.of("figure.margin"),
                        realised.stream().map(Realised::margin).toList()),
                new Chart.Series(
                        Text.of("figure.spread.economic"),
                        years.stream()
                                .map(year -> Spread.of(Position.of(year.last()))
                                        .economic()
                                        .spread())
                                .toList()));
    }

    private Report build() {
        Item internal = sources("trends.internal", INTERNAL);
        Item external = sources("trends.external", EXTERNAL);
        List<Item> bands = List.of(
                internal,
                sources("trends.savings", List.of(Category.MEMBER_SAVINGS)),
                sources("trends.outsiders", FROM_OUTSIDERS));
        List<Item> inside = held(INTERNAL, Trends::funds);
        List<Item> outside = held(EXTERNAL, Trends::funds);
        List<Item> uses = held(Category.on(Side.ASSET), Trends::assets);
        List<Item> items = new ArrayList<>(inside);
        items.add(internal);
        items.addAll(outside);
        items.addAll(List.of(
                external, new Item(Row.Style.TOTAL, Text.of("figure.totalSources"), Trends::funds, Trends::funds)));
        items.addAll(uses);
        items.add(new Item(Row.Style.TOTAL, Text.of("figure.totalUses"), Trends::assets, Trends::assets));

        List<Realised> realised =
                years.stream().map(year -> Realised.of(year, null)).toList();
        List<Chart.Series> rates = rates(years, realised);
        History latest = years.get(years.size() - 1);
        Figure funds = funds(latest.last()).named("totalFunds");
        Figure internalShare = share(internal, latest).named("internalShare.equity");
        Figure membersShare =
                share(sources("trends.fromMembers", FROM_MEMBERS), latest).named("internalShare");
        Report.Builder report = Report.titled(latest.last().ofYear(Text.of("trends.title")))
                .keyFigures(funds, internalShare, membersShare);
        for (Chart.Series series : rates) {
            for (int index = 0; index < years.size(); index++) {
                Figure rate = series.points().get(index);
                report.figures(rate.named(
                        rate.key() + "." + years.get(index).last().year().year(),
                        years.get(index).last().ofYear(series.name())));
            }
        }
        for (int index = 0; index < years.size(); index++) {
            report.findings(years.get(index).last().findings())
                    .findings(realised.get(index).findings());
        }
        List<Text> monthly = years.stream()
                .filter(year -> Realised.bases(year).contains(Basis.MONTHLY))
                .map(year -> year.last().heading())
                .toList();
        if (!monthly.isEmpty()) {
            report.finding(Finding.note("BASIS", Text.of("trends.monthlyBasis", Text.joined(monthly))));
        }
        // The spread is of another method, so it stays off this chart.
        report.chart(Chart.of("rates", Chart.Kind.LINES, labels, rates.subList(0, rates.size() - 1)))
                .chart(Chart.of("internal", Chart.Kind.STACKED_COLUMNS, labels, series(bands))
                        .noted(Text.of("trends.internalNote")))
                .chart(Chart.of(
                        "sourcesOverYears",
                        Chart.Kind.STACKED_COLUMNS,
                        labels,
                        series(Stream.concat(inside.stream(), outside.stream()).toList())))
                .chart(Chart.of("usesOverYears", Chart.Kind.STACKED_COLUMNS, labels, series(uses)))
                .table(Table.of(
                                "rates",
                                Table.headings(Text.of("column.item"), labels),
                                rates.stream()
                                        .map(series -> Row.of(series.name(), series.points()))
                                        .toList())
                        .noted(Text.of("trends.ratesNote")));
        RatesByKind.describe(
                report,
                "costBySource",
                labels,
                realised.stream().map(Realised::costs).toList(),
                Text.of("trends.sameRateNote"),
                null);
        RatesByKind.describe(
                report,
                "returnByUse",
                labels,
                realised.stream().map(Realised::returns).toList(),
                null,
                Text.of("realised.returnNote"));
        report.table(table(
                        "amounts", items, years, (item, year) -> item.amount().apply(year.last())))
                .table(table("shares", items, years, Trends::share));
        List<History> withPrevious =
                years.stream().filter(year -> year.previous().isPresent()).toList();
        if (!withPrevious.isEmpty()) {
            report.table(table("changes", items, withPrevious, Trends::change));
        }
        Text within = internal.amount().apply(latest.last()).isPositive()
                ? Text.of("trends.within", internalShare.text())
                : Text.of("trends.noneWithin");
        if (years.size() == 1) {
            return report.answering(internalShare, Text.sentences(within, Text.of("trends.oneYear")));
        }
        Figure first = funds(years.get(0).last());
        Figure growth = funds.minus(first)
                .asPercentOf(first.ifPositive())
                .named("fundsGrowth", Text.of("trends.growthSince", labels.get(0)));
        Text change = Text.of("trends.answer", labels.get(0), labels.get(labels.size() - 1), growth.text());
        return report.keyFigures(growth)
                .answering(internalShare, growth.isDefined() ? Text.sentences(change, within) : within);
    }

    private static Item sources(String labelKey, List<Category> categories) {
        return new Item(
                Row.Style.SUBTOTAL,
                Text.of(labelKey),
                books -> books.total(categories, Text.of(labelKey)),
                Trends::funds);
    }

    private List<Item> held(List<Category> categories, Function<Books, Figure> whole) {
        return categories.stream()
                .filter(category -> years.stream()
                        .anyMatch(year -> !year.last().total(category).isZero()))
                .map(category -> new Item(Row.Style.PLAIN, Text.of(category), books -> books.total(category), whole))
                .toList();
    }

    private List<Chart.Series> series(List<Item> items) {
        return items.stream()
                .map(item -> new Chart.Series(
                        item.name(),
                        years.stream()
                                .map(year -> item.amount().apply(year.last()))
                                .toList()))
                .toList();
    }

    private static Table table(
            String key, List<Item> items, List<History> columns, BiFunction<Item, History, Figure> cell) {
        List<Text> headings = Table.headings(
                Text.of("column.item"),
                columns.stream()
                        .map(year -> Text.year(year.last().year().year()))
                        .toList());
        return Table.of(
                key,
                headings,
                items.stream()
                        .map(item -> new Row(
                                item.style(),
                                item.name(),
                                columns.stream()
                                        .map(year -> Cell.of(cell.apply(item, year)))
                                        .toList()))
                        .toList());
    }

    private static Figure share(Item item, History year) {
        return item.amount()
                .apply(year.last())
                .asPercentOf(item.whole().apply(year.last()))
                .labelled(Text.of("label.shareOf", item.name()));
    }

    private static Figure change(Item item, History year) {
        return item.amount()
                .apply(year.last())
                .changeFrom(item.amount().apply(year.previous().orElseThrow()))
                .labelled(Text.of("label.changeOf", item.name()));
    }

    private static Figure funds(Books books) {
        return books.totalFunds().labelled(books.ofYear(Text.of("figure.totalFunds")));
    }

    private static Figure assets(Books books) {
        return books.total(Side.ASSET);
    }
}
