package org.tonthun.domain.spread;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Gives each balance-sheet line its rate: the stated one, or the one that its group implies. */
final class Rates {
    private final Books books;
    private final Map<InterestGroup, ImpliedRate> implied = new EnumMap<>(InterestGroup.class);

    Rates(Books books) {
        this.books = books;
        ImpliedRate.all(books).forEach(rate -> implied.put(rate.group(), rate));
    }

    List<Holding> holdings() {
        List<Holding> holdings = new ArrayList<>();
        books.indexes(line -> line.category().side().isOnBalanceSheet()).forEach(index -> holdings.add(holding(index)));
        implied.forEach((group, rate) -> rate.onNoBalance().ifPresent(interest -> {
            Category category = group.balances().get(0);
            holdings.add(implied(null, category, books.total(category), rate, interest));
        }));
        return holdings;
    }

    private Holding holding(int index) {
        Line line = books.year().lines().get(index);
        Figure amount = books.amount(index);
        Figure stated = books.statedRate(index);
        Optional<InterestGroup> group =
                InterestGroup.holding(line.category()).filter(any -> line.category() != Category.CASH);
        boolean hidden = group.filter(books::hidesInterest).isPresent();
        // Interest that is hidden in trading implies nothing, so there the rate has to be stated.
        if (stated.isDefined() || (hidden && !amount.isZero())) {
            return Holding.atRate(line.name(), books.name(index), line.category(), amount, stated);
        }
        if (line.category() == Category.SHARE_CAPITAL) {
            return Holding.atRate(line.name(), books.name(index), line.category(), amount, books.dividendRate());
        }
        ImpliedRate rate = group.map(implied::get).orElse(null);
        if (rate == null || hidden) {
            Figure none = Figure.fixed(BigDecimal.ZERO, Unit.PERCENT, Text.of("why.noInterest"));
            return Holding.atRate(
                    line.name(),
                    books.name(index),
                    line.category(),
                    amount,
                    none.labelled(Text.of("label.rateOf", Text.literal(line.name()))));
        }
        return implied(line.name(), line.category(), amount, rate, rate.yearlyOn(index));
    }

    private static Holding implied(
            @Nullable String name, Category category, Figure amount, ImpliedRate rate, Figure interest) {
        Text label = name == null ? Text.of(category) : Text.literal(name);
        return new Holding(
                name,
                category,
                amount,
                rate.ofUnratedLines().labelled(Text.of("label.impliedRateOf", label)),
                interest.labelled(Holding.yearlyLabel(label)),
                true);
    }
}
