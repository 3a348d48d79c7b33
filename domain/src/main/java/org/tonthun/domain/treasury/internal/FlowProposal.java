package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.CashPlanRequest;

/** The flows that a cash plan opens with: the next twelve months like the last, without what the positions' own dates bring. */
public final class FlowProposal {
    /** Fewer months than this say too little of a year's growth. */
    private static final int LEAST_MONTHS = 3;
    /** General meetings mostly fall in the second month of the next year. */
    private static final int USUAL_PAYOUT = 2;

    private static final Pattern NOT_CASH =
            Pattern.compile("ค่าเสื่อม|ตัดจ่าย|depreciation|amorti", Pattern.CASE_INSENSITIVE);

    private final Holdings holdings;
    private final Books books;
    private final History history;
    private final Function<Text, String> words;
    private final List<CashPlanRequest.Flow> flows = new ArrayList<>();

    private FlowProposal(Holdings holdings, Function<Text, String> words) {
        this.holdings = holdings;
        this.words = words;
        books = holdings.books();
        history = books.history();
    }

    /**
     * Each is named in the given words.
     *
     * @param budget that of the months ahead, if there is one
     * @param repayments the principal that the loan book says will be repaid in twelve months, if that is known
     */
    public static List<CashPlanRequest.Flow> of(
            Holdings holdings, @Nullable Budget budget, @Nullable BigDecimal repayments, Function<Text, String> words) {
        FlowProposal proposal = new FlowProposal(holdings, words);
        proposal.incomeAndExpense(budget);
        List<BigDecimal> lending = proposal.growth(Category.MEMBER_LOAN).stream()
                .map(BigDecimal::negate)
                .toList();
        if (repayments == null) {
            proposal.add("netLending", lending);
        } else {
            proposal.add("repayments", evenly(repayments));
            proposal.add(
                    "newLending",
                    lending.stream()
                            .map(net -> net.subtract(evenly(repayments).get(0)))
                            .toList());
        }
        proposal.add("shares", proposal.growth(Category.SHARE_CAPITAL));
        proposal.add("savings", proposal.growth(Category.MEMBER_SAVINGS));
        proposal.payout();
        return proposal.flows;
    }

    private void incomeAndExpense(@Nullable Budget budget) {
        add(
                "income",
                evenly(yearly(Category.MEMBER_LOAN_INTEREST)
                        .add(yearly(Category.OTHER_INCOME))
                        .add(yearly(Category.SALES))
                        .subtract(yearly(Category.COST_OF_SALES))));
        add(
                "interestIn",
                evenly(undated(Category.DEPOSIT_INTEREST_INCOME, Category.BANK_DEPOSIT, Category.COOP_DEPOSIT)
                        .add(undated(Category.INVESTMENT_INCOME, Category.SECURITIES))
                        .add(undated(Category.COOP_LOAN_INTEREST, Category.COOP_LOAN))));
        add(
                "interestOut",
                evenly(undated(Category.SAVINGS_INTEREST_EXPENSE, Category.MEMBER_SAVINGS, Category.COOP_SAVINGS)
                        .add(undated(Category.BORROWING_INTEREST_EXPENSE, Category.BORROWING))
                        .negate()));
        List<Budget.Item> budgeted = budget == null
                ? List.of()
                : budget.lines().stream()
                        .filter(line -> line.side() == Side.EXPENSE
                                && !NOT_CASH.matcher(line.name()).find()
                                && StatementReader.categoryOf(line.name(), Side.EXPENSE)
                                        .filter(kind -> !line.capital()
                                                && kind != Category.OPERATING_EXPENSE
                                                && kind != Category.OTHER_EXPENSE)
                                        .isEmpty())
                        .toList();
        if (budgeted.stream().allMatch(Budget.Item::capital)) {
            Figure notCash = books.annualised(books.sumOfLines(line -> line.category() == Category.OPERATING_EXPENSE
                            && NOT_CASH.matcher(line.name()).find())
                    .labelled(Text.of(Category.OPERATING_EXPENSE)));
            add(
                    "expenses",
                    evenly(valueOf(notCash)
                            .subtract(yearly(Category.OPERATING_EXPENSE))
                            .min(BigDecimal.ZERO)));
        } else {
            add(
                    "budgetedExpenses",
                    evenly(budgeted.stream()
                            .map(line -> line.budget()
                                    .subtract(Objects.requireNonNullElse(line.spent(), BigDecimal.ZERO))
                                    .max(BigDecimal.ZERO))
                            .reduce(BigDecimal.ZERO, BigDecimal::subtract)));
        }
    }

    /** A monthly summary has no income statement, so last year's stands in. */
    private Books withIncome() {
        return books.hasWholeIncomeStatement() && books.year().length() >= LEAST_MONTHS
                ? books
                : history.previous().filter(Books::hasWholeIncomeStatement).orElse(books);
    }

    private BigDecimal yearly(Category category) {
        return valueOf(withIncome().recurring(category));
    }

    /** The share of a year's interest that belongs to what has no maturity, and is not overdue. */
    private BigDecimal undated(Category interest, Category... balances) {
        Figure all = books.total(List.of(balances), Text.of(interest));
        Figure dated = Holdings.sum(Stream.of(balances)
                .flatMap(holdings::in)
                .filter(held -> held.maturity != null || held.overdue)
                .map(Held::amount));
        return yearly(interest).multiply(valueOf(all.minus(dated).notBelowZero().over(all)));
    }

    /** Month by month where the last thirteen month-ends are in, and otherwise evenly. */
    private List<BigDecimal> growth(Category category) {
        List<Books> ends = IntStream.rangeClosed(0, CalendarMonth.A_YEAR)
                .mapToObj(month -> monthsAgo(CalendarMonth.A_YEAR - month))
                .flatMap(Optional::stream)
                .toList();
        if (ends.size() > CalendarMonth.A_YEAR) {
            return IntStream.range(1, ends.size())
                    .mapToObj(at -> ends.get(at)
                            .year()
                            .total(category)
                            .subtract(ends.get(at - 1).year().total(category)))
                    .toList();
        }
        return IntStream.iterate(CalendarMonth.A_YEAR, months -> months >= LEAST_MONTHS, months -> months - 1)
                .boxed()
                .flatMap(months -> monthsAgo(months).stream()
                        .map(then -> Collections.nCopies(
                                CalendarMonth.A_YEAR,
                                books.year()
                                        .total(category)
                                        .subtract(then.year().total(category))
                                        .divide(BigDecimal.valueOf(months), 2, RoundingMode.HALF_UP))))
                .findFirst()
                .orElse(evenly(BigDecimal.ZERO));
    }

    private Optional<Books> monthsAgo(int months) {
        int place = books.year().length() - months;
        int year = books.year().year();
        if (months == 0) {
            return Optional.of(books);
        }
        return place > 0
                ? history.monthEnd(year, place)
                : place == 0 ? history.previous() : history.monthEnd(year - 1, place + CalendarMonth.A_YEAR);
    }

    /** The profit is allocated in the month in which the reserve rose the most. With no rates to go by, all of it but a tenth is paid out. */
    private void payout() {
        List<BigDecimal> reserve = growth(Category.RESERVE);
        int month = reserve.stream().distinct().count() > 1
                ? reserve.indexOf(Collections.max(reserve))
                : Math.floorMod(USUAL_PAYOUT - books.year().length() - 1, CalendarMonth.A_YEAR);
        Books earning = withIncome();
        Figure profit = earning.annualised(earning.profit().labelled(Text.of(Category.NET_PROFIT)))
                .notBelowZero();
        Figure planned = ToMembers.dividendBase(books)
                .at(books.dividendRate())
                .plus(earning.refund().isDefined() ? earning.refund() : Holdings.NOTHING);
        BigDecimal paid =
                valueOf(planned.isDefined() ? planned.atMost(profit) : profit.at(Figure.constant(90, Unit.PERCENT)));
        add(
                "payout",
                IntStream.range(0, CalendarMonth.A_YEAR)
                        .mapToObj(at -> at == month ? paid.negate() : BigDecimal.ZERO)
                        .toList());
    }

    private static BigDecimal valueOf(Figure figure) {
        return Objects.requireNonNullElse(figure.value(), BigDecimal.ZERO);
    }

    private static List<BigDecimal> evenly(BigDecimal year) {
        return Collections.nCopies(
                CalendarMonth.A_YEAR, year.divide(BigDecimal.valueOf(CalendarMonth.A_YEAR), 2, RoundingMode.HALF_UP));
    }

    /** In whole baht, as a plan is no more exact than that. */
    private void add(String key, List<BigDecimal> months) {
        List<BigDecimal> rounded = months.stream()
                .map(amount -> amount.setScale(0, RoundingMode.HALF_UP))
                .toList();
        String name = words.apply(Text.of("flow." + key));
        if (rounded.stream().distinct().count() > 1) {
            flows.add(new CashPlanRequest.Flow(name, null, rounded));
        } else if (rounded.get(0).signum() != 0) {
            flows.add(new CashPlanRequest.Flow(name, rounded.get(0), List.of()));
        }
    }
}
