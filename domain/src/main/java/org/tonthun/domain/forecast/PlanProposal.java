package org.tonthun.domain.forecast;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.realised.Balances;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * The assumptions that a plan opens with, each beside its past values.
 *
 * @param years those of the past values, ascending
 */
public record PlanProposal(List<Integer> years, List<Suggestion> suggestions) {

    public static final int YEARS_BACK = 3;
    public static final int USUAL_HORIZON = 5;

    /** What members do is extended. The rest stands still, so that the gap shows what they need beyond it. */
    private static final Set<Category> EXTENDED =
            EnumSet.of(Category.MEMBER_LOAN, Category.MEMBER_SAVINGS, Category.SHARE_CAPITAL);

    /** One odd year must not be compounded for five. */
    private static final double FASTEST = 25;

    /** Our own guesses, in percent, where the statements tell nothing. */
    private static final double USUAL_OTHER_PAYOUT = 5;

    private static final double USUAL_BORROWING_RATE = 4;
    private static final double USUAL_SURPLUS_RATE = 1;

    /**
     * One assumption.
     *
     * @param value null where it must be asked for
     * @param guessed whether the value is ours, for want of a past one
     * @param main whether a board would want to see it first
     */
    public record Suggestion(
            Premise premise, List<Figure> past, @Nullable BigDecimal value, boolean guessed, boolean main) {}

    public static PlanProposal of(List<FiscalYear> statements) {
        History history = History.of(statements);
        List<History> past = history.lastYears(YEARS_BACK);
        Opening opening = new Opening(history, List.of(), List.of());
        List<Suggestion> all = new ArrayList<>();
        for (Category category : opening.balances.keySet()) {
            if (Premise.applies(Assumed.GROWTH, category) && category != Category.LOAN_ALLOWANCE) {
                List<Figure> growth = each(past, year -> growth(year, books -> books.total(category)));
                all.add(
                        EXTENDED.contains(category)
                                ? fromMean(Premise.growthOf(category), growth, -FASTEST, 0)
                                : new Suggestion(Premise.growthOf(category), growth, BigDecimal.ZERO, false, false));
            }
        }
        all.add(fromMean(
                Premise.of(Assumed.EXPENSE_GROWTH),
                each(past, year -> growth(year, books -> books.total(Category.OPERATING_EXPENSE))),
                -FASTEST,
                0));
        all.add(fromMean(
                Premise.of(Assumed.BAD_DEBT_RATE),
                each(
                        past,
                        year -> year.last()
                                .total(Category.BAD_DEBT_EXPENSE)
                                .asPercentOf(balance(year, List.of(Category.MEMBER_LOAN, Category.COOP_LOAN)))),
                0,
                0));
        all.add(new Suggestion(
                Premise.of(Assumed.DIVIDEND_RATE),
                each(past, year -> year.last().dividendRate()),
                typed(opening.moved.dividendRate()),
                false,
                true));
        all.add(new Suggestion(
                Premise.of(Assumed.REFUND_RATE),
                each(past, year -> year.last().refund().asPercentOf(year.last().memberLoanInterest())),
                opening.books.refund().isZero() ? BigDecimal.ZERO : typed(opening.moved.refundRate()),
                false,
                true));
        all.add(withinRoom(
                fromMean(
                        Premise.of(Assumed.OTHER_PAYOUT),
                        each(past, year -> otherPayout(history, year.last())),
                        0,
                        USUAL_OTHER_PAYOUT),
                opening));
        all.add(fromLatest(
                Assumed.BORROWING_RATE,
                each(past, year -> realised(year, InterestGroup.BORROWING)),
                USUAL_BORROWING_RATE));
        all.add(fromLatest(
                Assumed.SURPLUS_RATE, each(past, year -> realised(year, InterestGroup.DEPOSITS)), USUAL_SURPLUS_RATE));
        for (Category category : opening.balances.keySet()) {
            InterestGroup.holding(category)
                    .filter(group -> category != Category.CASH)
                    .ifPresent(group -> all.add(new Suggestion(
                            Premise.rateOf(category),
                            each(
                                    past,
                                    year -> year.previous()
                                            .map(before -> onClosing(year.last(), group)
                                                    .changeFrom(onClosing(before, group)))
                                            .orElse(unknown())),
                            BigDecimal.ZERO,
                            false,
                            false)));
        }
        return new PlanProposal(
                past.stream().map(year -> year.last().year().year()).toList(), all);
    }

    /** As a field holds it; null while it is undefined. */
    public static @Nullable BigDecimal typed(Figure rate) {
        BigDecimal value = rate.value();
        return value == null ? null : value.setScale(2, RoundingMode.HALF_UP);
    }

    private static Suggestion fromMean(Premise premise, List<Figure> past, double least, double guess) {
        OptionalDouble mean = known(past).average();
        return new Suggestion(
                premise, past, rounded(Math.max(least, Math.min(FASTEST, mean.orElse(guess)))), mean.isEmpty(), true);
    }

    /** No more than the base year had room for beside its own dividend and refund, lest the proposal itself cut them. */
    private static Suggestion withinRoom(Suggestion other, Opening opening) {
        ForecastYear base = new ForecastYear(opening, new Premises(1));
        BigDecimal room = Payout.MOST
                .minus(base.payout
                        .planned()
                        .asPercentOf(base.profit
                                .labelled(Text.of("figure.netProfit"))
                                .ifPositive()))
                .notBelowZero()
                .value();
        return room == null
                ? other
                : new Suggestion(
                        other.premise,
                        other.past,
                        requireNonNull(other.value).min(room.setScale(2, RoundingMode.DOWN)),
                        other.guessed,
                        true);
    }

    private static Suggestion fromLatest(Assumed kind, List<Figure> past, double guess) {
        OptionalDouble latest = known(past)
                .filter(rate -> rate > 0 && rate <= InterestGroup.HIGHEST_PLAUSIBLE.doubleValue())
                .reduce((earlier, later) -> later);
        return new Suggestion(Premise.of(kind), past, rounded(latest.orElse(guess)), latest.isEmpty(), true);
    }

    /** What is left of a year's profit after its dividend, its refund and the next year's rise in the reserve. */
    private static Figure otherPayout(History history, Books books) {
        Figure dividend = (books.fact(Fact.DIVIDEND_BASE).isDefined()
                        ? books.fact(Fact.DIVIDEND_BASE)
                        : Balances.on(
                                history.openingOf(books).isPresent() ? Basis.AVERAGE : Basis.CLOSING,
                                history,
                                books,
                                List.of(Category.SHARE_CAPITAL),
                                Text.of(Category.SHARE_CAPITAL)))
                .at(books.dividendRate());
        return history.all().stream()
                .filter(next -> next.year().year() == books.year().year() + 1)
                .findFirst()
                .map(next -> books.profit()
                        .minus(dividend)
                        .minus(Payout.refundOf(books))
                        .minus(next.total(Category.RESERVE).minus(books.total(Category.RESERVE)))
                        .asPercentOf(books.profit().ifPositive()))
                .orElse(unknown());
    }

    private static Figure growth(History year, Function<Books, Figure> amount) {
        return year.previous()
                .map(amount)
                .map(was -> amount.apply(year.last()).minus(was).asPercentOf(was.ifPositive()))
                .orElse(unknown());
    }

    private static Figure realised(History year, InterestGroup group) {
        return year.last().total(group.interest()).asPercentOf(balance(year, group.balances()));
    }

    private static Figure onClosing(Books books, InterestGroup group) {
        return books.total(group.interest()).asPercentOf(books.balance(group));
    }

    private static Figure balance(History year, List<Category> categories) {
        return Balances.on(
                year.previous().isPresent() ? Basis.AVERAGE : Basis.CLOSING,
                year,
                year.last(),
                categories,
                Text.of("column.balance"));
    }

    private static List<Figure> each(List<History> past, Function<History, Figure> value) {
        return past.stream().map(value).toList();
    }

    private static DoubleStream known(List<Figure> past) {
        return past.stream()
                .flatMap(figure -> Stream.ofNullable(figure.value()))
                .mapToDouble(BigDecimal::doubleValue);
    }

    private static BigDecimal rounded(double percent) {
        return BigDecimal.valueOf(percent).setScale(2, RoundingMode.HALF_UP);
    }

    private static Figure unknown() {
        return Figure.undefined(Unit.PERCENT, Text.of("peers.unknown"));
    }
}
