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
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Gives each balance-sheet line its rate: the stated one, or one implied by what its group really earned or paid. */
final class Rates {

    private final Books books;
    private final List<Line> lines;
    private final Map<InterestGroup, Sharing> sharings = new EnumMap<>(InterestGroup.class);

    /** A group's interest, and the lines that share it. */
    private record Sharing(List<Integer> lines, Figure balance, Figure interest) {}

    Rates(Books books) {
        this.books = books;
        this.lines = books.year().lines();
        for (InterestGroup group : InterestGroup.values()) {
            // Cash in hand earns nothing, so the deposits beside it share the interest.
            List<Integer> bearing = books.indexes(
                    line -> line.category() != Category.CASH && group.balances().contains(line.category()));
            Figure balance = books.sumOf(bearing).labelled(books.ofYear(Text.of(group)));
            sharings.put(group, new Sharing(bearing, balance, books.interest(group, balance)));
        }
    }

    List<Holding> holdings() {
        List<Holding> holdings = new ArrayList<>();
        books.indexes(line -> line.category().side().isOnBalanceSheet()).forEach(index -> holdings.add(holding(index)));
        sharings.forEach((group, sharing) -> {
            if (sharing.lines().isEmpty() && !sharing.interest().isZero()) {
                holdings.add(implied(null, group.balances().get(0), sharing.balance(), sharing.interest()));
            }
        });
        return holdings;
    }

    private Holding holding(int index) {
        Line line = lines.get(index);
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
        Sharing sharing = group.map(sharings::get).orElse(null);
        if (sharing == null || hidden) {
            Figure none = Figure.fixed(BigDecimal.ZERO, Unit.PERCENT, Text.of("why.noInterest"));
            return Holding.atRate(
                    line.name(),
                    books.name(index),
                    line.category(),
                    amount,
                    none.labelled(Text.of("label.rateOf", Text.literal(line.name()))));
        }
        Figure share = sharing.balance().isZero()
                ? sharing.interest().over(Figure.constant(sharing.lines().size(), Unit.COUNT))
                : sharing.interest().times(amount.over(sharing.balance()));
        return implied(line.name(), line.category(), amount, share);
    }

    private static Holding implied(@Nullable String name, Category category, Figure amount, Figure interest) {
        Text label = name == null ? Text.of(category) : Text.literal(name);
        Figure yearly = interest.labelled(Holding.yearlyLabel(label));
        Figure rate = yearly.asPercentOf(amount);
        if (InterestGroup.isImplausible(rate)) {
            rate = Figure.undefined(
                    Unit.PERCENT, Text.of("undefined.impliedTooHigh", Text.percent(InterestGroup.HIGHEST_PLAUSIBLE)));
        }
        return new Holding(name, category, amount, rate.labelled(Text.of("label.impliedRateOf", label)), yearly, true);
    }
}
