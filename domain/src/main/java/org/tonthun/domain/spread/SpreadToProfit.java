package org.tonthun.domain.spread;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The items between the accounting spread amount and the profit of a whole income statement, each signed by its effect on profit. */
public record SpreadToProfit(Figure spread, List<Figure> items, Figure profit) {
    private static final int TOLERATED_PERCENT = 25;

    /** Empty where the spread is unknown or the income statement is not whole. */
    public static Optional<SpreadToProfit> of(Books books, Spread spread) {
        Figure amount = spread.accounting().amount();
        if (!amount.isDefined() || !books.hasWholeIncomeStatement()) {
            return Optional.empty();
        }
        Figure profit = OneOffs.yearlyProfit(books);
        List<Figure> items = new ArrayList<>(List.of(
                books.recurring(Category.SALES)
                        .minus(books.recurring(Category.COST_OF_SALES))
                        .labelled(Text.of("label.grossProfit")),
                books.recurring(Category.OTHER_INCOME).labelled(Text.of(Category.OTHER_INCOME)),
                books.recurring(Category.BAD_DEBT_EXPENSE).negated().labelled(Text.of(Category.BAD_DEBT_EXPENSE)),
                books.recurring(Category.OTHER_EXPENSE).negated().labelled(Text.of(Category.OTHER_EXPENSE)),
                OneOffs.net(books).labelled(Text.of("oneOff.net"))));
        items.add(profit.minus(amount).minus(Figure.sum(Unit.MONEY, items)).labelled(Text.of("spread.interestGap")));
        items.removeIf(item -> item.shownSign() == 0);
        return Optional.of(new SpreadToProfit(amount, List.copyOf(items), profit));
    }

    /** A warning where the two differ in sign, or by over a quarter of the profit. */
    public Optional<Finding> finding() {
        Figure tolerated = profit.absolute().at(Figure.constant(TOLERATED_PERCENT, Unit.PERCENT));
        if (items.isEmpty() || !spread.minus(profit).absolute().minus(tolerated).isPositive()) {
            return Optional.empty();
        }
        List<Text> named = items.stream()
                .sorted(Comparator.comparing(
                                (Figure item) -> requireNonNull(item.value()).abs())
                        .reversed())
                .map(item -> Text.of(
                        item.isNegative() ? "spread.lowers" : "spread.raises",
                        requireNonNull(item.label()),
                        item.absolute().text()))
                .toList();
        return Optional.of(Finding.warning(
                "PROFIT_UNLIKE_SPREAD",
                Text.of("spread.unlikeProfit", spread.text(), profit.text(), Text.joined(named))));
    }

    Table table() {
        return Table.of(
                "spreadToProfit",
                List.of(Text.of("column.item"), Text.of("column.baht")),
                Stream.of(
                                Stream.of(Row.of(spread)),
                                items.stream().map(Row::of),
                                Stream.of(Row.of(profit).total()))
                        .flatMap(rows -> rows)
                        .toList());
    }
}
