package org.tonthun.domain.forecast;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.internal.LimitsOfYear;
import org.tonthun.domain.allocation.internal.SetAside;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.MeanBalance;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.forecast.PlanProposal.Suggestion;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Works out a {@link PlanProposal} from the past. Rates are in percent. */
final class Proposer {
    /** What members do is extended. The rest stands still, so that the gap shows what they need beyond it. */
    private static final Set<Category> EXTENDED =
            EnumSet.of(Category.MEMBER_LOAN, Category.MEMBER_SAVINGS, Category.SHARE_CAPITAL);

    /** Fewer past values than this are no trend. */
    private static final int ENOUGH_YEARS = 3;

    /** The fastest growth either way: on a short history, and on any. */
    private static final BigDecimal FASTEST_UNPROVEN = BigDecimal.valueOf(5);

    private static final BigDecimal FASTEST = BigDecimal.valueOf(25);

    /** Our own guess, where neither borrowing nor savings have a rate to go by. */
    private static final BigDecimal USUAL_BORROWING_RATE = BigDecimal.valueOf(4);

    private final History history;
    private final List<Limit> limits;
    private final Opening opening;
    private final List<Books> past;

    Proposer(History history, List<Limit> limits) {
        this.history = history;
        this.limits = limits;
        opening = new Opening(history, List.of(), limits);
        past = history.lastYears(PlanProposal.YEARS_BACK).stream()
                .map(History::last)
                .toList();
    }

    PlanProposal proposal() {
        List<Suggestion> all = new ArrayList<>();
        opening.balances.keySet().stream()
                .filter(category -> Premise.applies(Assumed.GROWTH, category) && category != Category.LOAN_ALLOWANCE)
                .forEach(category -> all.add(growthOf(category)));
        all.add(cautious(
                Premise.of(Assumed.EXPENSE_GROWTH),
                growth(books -> books.recurring(Category.OPERATING_EXPENSE)),
                false));
        all.add(badDebts());
        all.add(new Suggestion(
                Premise.of(Assumed.DIVIDEND_RATE),
                each(Books::dividendRate),
                PlanProposal.typed(opening.moved.dividendRate()),
                false,
                true));
        all.add(new Suggestion(
                Premise.of(Assumed.REFUND_RATE),
                each(ToMembers::refundRate),
                opening.books.refund().isZero() ? BigDecimal.ZERO : PlanProposal.typed(opening.moved.refundRate()),
                false,
                true));
        all.add(otherPayout());
        Suggestion borrowing = borrowingRate();
        all.add(borrowing);
        all.add(surplusRate(requireNonNull(borrowing.value())));
        for (Category category : opening.balances.keySet()) {
            InterestGroup.holding(category)
                    .filter(group -> category != Category.CASH)
                    .ifPresent(group -> all.add(new Suggestion(
                            Premise.rateOf(category),
                            each(year -> history.openingOf(year)
                                    .map(before -> implied(year, group).changeFrom(implied(before, group)))
                                    .orElse(unknown())),
                            BigDecimal.ZERO,
                            false,
                            false)));
        }
        return new PlanProposal(past.stream().map(books -> books.year().year()).toList(), all);
    }

    private Suggestion growthOf(Category category) {
        Premise premise = Premise.growthOf(category);
        List<Figure> growth = growth(books -> books.total(category));
        if (!EXTENDED.contains(category)) {
            return new Suggestion(premise, growth, BigDecimal.ZERO, false, false);
        }
        Suggestion usual = cautious(premise, growth, true);
        boolean doubtful = InterestGroup.holding(category)
                .filter(group -> new ImpliedRate(opening.books, group).isDoubtful())
                .isPresent();
        return doubtful && requireNonNull(usual.value()).signum() > 0
                ? suggest(premise, growth, BigDecimal.ZERO, Text.of("proposal.rateInDoubt"))
                : usual;
    }

    private static Suggestion cautious(Premise premise, List<Figure> growth, boolean mayFall) {
        List<BigDecimal> known = known(growth);
        if (known.isEmpty()) {
            return guess(premise, growth, BigDecimal.ZERO, Text.of("proposal.noHistory"));
        }
        BigDecimal median = median(known);
        if (!mayFall && median.signum() < 0) {
            return suggest(premise, growth, BigDecimal.ZERO, Text.of("proposal.neverFalls", Text.percent(median)));
        }
        BigDecimal fastest = known.size() < ENOUGH_YEARS ? FASTEST_UNPROVEN : FASTEST;
        return median.abs().compareTo(fastest) > 0
                ? suggest(
                        premise,
                        growth,
                        median.min(fastest).max(fastest.negate()),
                        Text.of(
                                known.size() == 1 ? "proposal.heldOne" : "proposal.held",
                                Text.percent(median),
                                Text.count(known.size())))
                : suggest(
                        premise,
                        growth,
                        median,
                        Text.of(known.size() == 1 ? "proposal.oneYear" : "proposal.median", Text.count(known.size())));
    }

    /** A short history goes by its last year. A release is not proposed to go on. */
    private Suggestion badDebts() {
        Premise premise = Premise.of(Assumed.BAD_DEBT_RATE);
        List<Figure> rates = each(year -> year.recurring(Category.BAD_DEBT_EXPENSE)
                .asPercentOf(MeanBalance.over(
                        MeanBalance.ends(year),
                        List.of(Category.MEMBER_LOAN, Category.COOP_LOAN),
                        Text.of("ratios.loans"))));
        List<BigDecimal> known = known(rates);
        if (known.isEmpty()) {
            return guess(premise, rates, BigDecimal.ZERO, Text.of("proposal.noHistory"));
        }
        boolean few = known.size() < ENOUGH_YEARS;
        return suggest(
                premise,
                rates,
                (few ? known.get(known.size() - 1) : median(known))
                        .max(BigDecimal.ZERO)
                        .min(FASTEST),
                few ? Text.of("proposal.latest") : Text.of("proposal.median", Text.count(known.size())));
    }

    private Suggestion otherPayout() {
        Premise premise = Premise.of(Assumed.OTHER_PAYOUT);
        List<Figure> shares = each(year -> Optional.of(SetAside.of(year, limits))
                .filter(own -> own.known() == SetAside.Known.ADOPTED)
                .or(() -> history.all().stream()
                        .filter(next -> next.year().year() == year.year().year() + 1)
                        .findFirst()
                        .flatMap(next -> SetAside.lastYears(next, limits)))
                .map(setAside -> withFee(setAside, year))
                .orElse(unknown()));
        SetAside usual = SetAside.of(opening.books, limits);
        BigDecimal share = withFee(usual, opening.books).value();
        return usual.known() == SetAside.Known.NOT || share == null
                ? guess(premise, shares, BigDecimal.ZERO, Text.of("proposal.setAside.NOT"))
                : suggest(
                        premise,
                        shares,
                        share.min(BigDecimal.valueOf(100)),
                        Text.of("proposal.setAside." + usual.known()));
    }

    /** As a share of profit. A year of loss pays no fee, and keeps the share that it inherited. */
    private Figure withFee(SetAside setAside, Books books) {
        Figure profit = books.profit();
        return !profit.isPositive()
                ? (setAside.isShare() ? setAside.value() : unknown())
                : setAside.from(profit)
                        .plus(new LimitsOfYear(limits, books.year().year()).leagueFee(profit))
                        .asPercentOf(profit);
    }

    /** Nobody lends new money for nothing, so a rate of 0 is no rate. */
    private Suggestion borrowingRate() {
        Premise premise = Premise.of(Assumed.BORROWING_RATE);
        List<Figure> rates = each(year -> implied(year, InterestGroup.BORROWING));
        return believable(InterestGroup.BORROWING)
                .filter(rate -> rate.signum() > 0)
                .map(rate -> suggest(premise, rates, rate, Text.of("proposal.borrowingToday")))
                .or(() -> believable(InterestGroup.SAVINGS)
                        .filter(rate -> rate.signum() > 0)
                        .map(rate ->
                                guess(premise, rates, rate.add(BigDecimal.ONE), Text.of("proposal.savingsPlusOne"))))
                .orElse(guess(premise, rates, USUAL_BORROWING_RATE, Text.of("proposal.noHistory")));
    }

    /** Never above the borrowing rate, lest the plan profit from borrowing to place. */
    private Suggestion surplusRate(BigDecimal borrowingRate) {
        Premise premise = Premise.of(Assumed.SURPLUS_RATE);
        List<Figure> rates = each(year -> implied(year, InterestGroup.DEPOSITS));
        return believable(InterestGroup.DEPOSITS)
                .map(rate -> suggest(
                        premise,
                        rates,
                        rate.min(borrowingRate),
                        Text.of(
                                rate.compareTo(borrowingRate) > 0
                                        ? "proposal.atMostBorrowing"
                                        : "proposal.depositsToday")))
                .orElse(guess(premise, rates, BigDecimal.ONE.min(borrowingRate), Text.of("proposal.depositsInDoubt")));
    }

    /** The rate in force on a group, stated or implied, unless it is in doubt. */
    private Optional<BigDecimal> believable(InterestGroup group) {
        ImpliedRate implied = new ImpliedRate(opening.books, group);
        Predicate<Category> bears =
                category -> category != Category.CASH && group.balances().contains(category);
        Figure balance = opening.moved.position().amount(bears);
        boolean doubtful = balance.isPositive() ? implied.isDoubtful() : implied.isDoubtfulAsAGroup();
        Figure rate =
                balance.isPositive() ? opening.moved.position().yearly(bears).asPercentOf(balance) : implied.ofGroup();
        return Optional.ofNullable(rate.value())
                .filter(value -> !doubtful && value.signum() >= 0 && !InterestGroup.isImplausible(rate));
    }

    private static Figure implied(Books books, InterestGroup group) {
        Figure rate = new ImpliedRate(books, group).ofGroup();
        return InterestGroup.isImplausible(rate) ? unknown() : rate;
    }

    private List<Figure> growth(Function<Books, Figure> amount) {
        return each(year -> history.openingOf(year)
                .map(amount)
                .map(was -> amount.apply(year).minus(was).asPercentOf(was.ifPositive()))
                .orElse(unknown()));
    }

    private List<Figure> each(Function<Books, Figure> value) {
        return past.stream().map(value).toList();
    }

    private static Suggestion suggest(Premise premise, List<Figure> past, BigDecimal value, Text basis) {
        return new Suggestion(premise, past, value.setScale(2, RoundingMode.HALF_UP), false, true, basis);
    }

    private static Suggestion guess(Premise premise, List<Figure> past, BigDecimal value, Text basis) {
        return new Suggestion(premise, past, value.setScale(2, RoundingMode.HALF_UP), true, true, basis);
    }

    private static List<BigDecimal> known(List<Figure> past) {
        return past.stream().map(Figure::value).filter(Objects::nonNull).toList();
    }

    private static BigDecimal median(List<BigDecimal> values) {
        List<BigDecimal> sorted = values.stream().sorted().toList();
        return sorted.get((sorted.size() - 1) / 2)
                .add(sorted.get(sorted.size() / 2))
                .multiply(new BigDecimal("0.5"));
    }

    private static Figure unknown() {
        return Figure.undefined(Unit.PERCENT, Text.of("peers.unknown"));
    }
}
