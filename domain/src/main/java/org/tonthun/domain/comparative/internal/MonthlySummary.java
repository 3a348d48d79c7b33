package org.tonthun.domain.comparative.internal;

import java.util.ArrayList;
import java.util.List;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** The monthly summary of assets and liabilities, with its memo lines. The layout is ours, and no official form. */
public final class MonthlySummary {
    private static final List<Fact> MEMO_LINES = List.of(
            Fact.NON_PERFORMING_LOANS,
            Fact.PLEDGED_ASSETS,
            Fact.PLEDGED_SECURITIES,
            Fact.LARGE_COOP_DEPOSITS,
            Fact.INVESTMENTS_OUTSIDE_ACT,
            Fact.CONTINGENT_LIABILITIES);

    private MonthlySummary() {}

    public static Report report(Books books) {
        List<Text> headings = List.of(Text.of("column.item"), Text.of("column.baht"));
        List<Row> rows = new ArrayList<>();
        for (Side side : List.of(Side.ASSET, Side.LIABILITY, Side.EQUITY)) {
            rows.add(Row.heading(Text.of(side)));
            Category.on(side).stream()
                    .filter(books.year()::has)
                    .forEach(category -> rows.add(Row.of(
                            Text.of(category),
                            Cell.of(
                                    category == Category.LOAN_ALLOWANCE
                                            ? books.total(category).judged(Better.NEITHER)
                                            : books.total(category)))));
            Row total = Row.of(Text.of("statements.totalOf", Text.of(side)), Cell.of(books.total(side)));
            rows.add(side == Side.ASSET ? total.total() : total.subtotal());
        }
        rows.add(Row.of(Text.of("comparative.funds"), Cell.of(books.totalFunds()))
                .total());
        List<Row> memo = MEMO_LINES.stream()
                .map(fact -> Row.of(
                        Text.of(fact),
                        books.fact(fact).isDefined()
                                ? Cell.of(books.fact(fact))
                                : Cell.of(Text.of("monthlySummary.notEntered"))))
                .toList();
        return Report.titled(books.ofYear(Text.of("pack.monthlySummary")))
                .findings(books.troubles())
                .table(Table.of("monthlySummary", headings, rows))
                .table(Table.of("memoLines", headings, memo).noted(Text.of("monthlySummary.note")))
                .answering(Text.of("dashboard.assets", books.total(Side.ASSET).text()));
    }
}
