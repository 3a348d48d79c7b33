package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** How far off a plan was, in the years that have closed since. */
record PlanReview(Table table, Finding finding) {

    private record Item(Text name, Better better, Function<Books, Figure> amount) {}

    private static final List<Item> ITEMS = List.of(
            new Item(Text.of("figure.netProfit"), Better.HIGHER, books -> OneOffs.yearlyProfit(books)),
            of(Category.MEMBER_LOAN, Better.NEITHER),
            of(Category.MEMBER_SAVINGS, Better.NEITHER),
            of(Category.SHARE_CAPITAL, Better.HIGHER),
            of(Category.BORROWING, Better.LOWER),
            of(Category.OPERATING_EXPENSE, Better.LOWER),
            of(Category.BAD_DEBT_EXPENSE, Better.LOWER));

    /** Empty until one of the plan's years is among the actual ones. */
    static Optional<PlanReview> of(Forecast forecast, List<FiscalYear> actual) {
        List<Row> rows = new ArrayList<>();
        Text sentence = null;
        for (FiscalYear year : actual) {
            int index = year.year() - forecast.base.year - 1;
            if (index < 0 || index >= forecast.years.size()) {
                continue;
            }
            Books closed = Books.of(year);
            rows.add(Row.heading(
                    closed.isWholeYear() ? closed.heading() : Text.of("label.annualised", closed.heading())));
            for (Item item : ITEMS) {
                Figure planned = item.amount.apply(forecast.books(index));
                Figure came = item.amount.apply(closed);
                Figure off = came.changeFrom(planned)
                        .judged(item.better)
                        .labelled(closed.ofYear(Text.of("planReview.offBy", item.name)));
                rows.add(Row.of(
                        item.name,
                        Cell.of(planned),
                        Cell.of(came),
                        Cell.of(off),
                        planned.isPositive()
                                ? Cell.of(off.asPercentOf(planned)
                                        .judged(item.better)
                                        .labelled(Text.of("planReview.offPercent")))
                                : Cell.EMPTY));
                if (item.equals(ITEMS.get(0))) {
                    sentence = came.isDefined()
                            ? Text.of("planReview.profitCame", closed.heading(), came.text(), planned.text())
                            : Text.of("planReview.closed", closed.heading());
                }
            }
        }
        return Optional.ofNullable(sentence)
                .map(latest -> new PlanReview(
                        Table.of(
                                "planReview",
                                Stream.of(
                                                "column.item",
                                                "planReview.planned",
                                                "forecast.actual",
                                                "planReview.off",
                                                "planReview.offPercent")
                                        .map(Text::of)
                                        .toList(),
                                rows),
                        Finding.note("PLAN_REVIEW", latest)));
    }

    private static Item of(Category category, Better better) {
        return new Item(Text.of(category), better, books -> books.total(category));
    }
}
