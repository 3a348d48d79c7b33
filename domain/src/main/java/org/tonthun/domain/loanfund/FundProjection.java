package org.tonthun.domain.loanfund;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A fund's years before any rate is applied, and what it recovers on given terms. */
final class FundProjection {
    private static final Figure ALL = Figure.constant(100, Unit.PERCENT);

    final List<Integer> years;
    final Extension lendingHistory;
    final Extension adminHistory;
    final Extension cohorts;
    final List<Figure> schedule;
    final List<Figure> lending;
    final List<Figure> admin;
    /** By cohort, then by year. */
    final SortedMap<Integer, Map<Integer, Figure>> instalments = new TreeMap<>();

    final List<Figure> due;
    /** The scheduled opening balances of the cohorts that are past their first year. */
    final List<Figure> balances;

    final Terms terms;

    private final LoanFund.InterestBasis basis;
    private final List<Figure> entered;

    record Terms(Figure interestRate, Figure discountRate, Figure collectionRate) {
        Terms withInterest(Figure rate) {
            return new Terms(rate, discountRate, collectionRate);
        }

        Terms withCollection(Figure rate) {
            return new Terms(interestRate, discountRate, rate);
        }

        Terms fullyCollected() {
            return withCollection(ALL);
        }
    }

    /** Present values, and the recovery ratio that they make. */
    record Values(Figure lending, Figure admin, Figure principal, Figure interest, Figure recovery) {
        Figure subsidy() {
            return Figure.constant(100, Unit.PERCENT).minus(recovery).named("subsidy");
        }
    }

    FundProjection(LoanFund fund) {
        int base = Era.buddhist(fund.baseYear());
        years = IntStream.rangeClosed(base, base + fund.horizon()).boxed().toList();
        basis = Objects.requireNonNullElse(fund.interestBasis(), LoanFund.InterestBasis.OUTSTANDING);
        lendingHistory = new Extension("lending", fund.lending());
        adminHistory = new Extension("adminCost", fund.adminCost());
        cohorts = new Extension("cohorts", fund.cohorts());
        schedule = Schedule.figures(fund.schedule());
        lending = years.stream().map(lendingHistory::in).toList();
        admin = years.stream().map(adminHistory::in).toList();
        List<Figure> opening = Schedule.openingBalances(schedule);
        IntFunction<IntStream> ages = year -> IntStream.range(
                0, Math.min(schedule.size(), year - fund.cohorts().first() + 1));
        due = yearly(
                "fund.due",
                year -> Figure.sum(
                        Unit.MONEY,
                        ages.apply(year).mapToObj(age -> instalment(year, age)).toList()));
        balances = yearly(
                "fund.balances",
                year -> Figure.sum(
                        Unit.MONEY,
                        ages.apply(year)
                                .skip(1)
                                .mapToObj(age -> cohorts.in(year - age).at(opening.get(age)))
                                .toList()));
        entered = basis != LoanFund.InterestBasis.ENTERED
                ? List.of()
                : years.stream()
                        .map(year -> Figure.field(
                                "interest[" + (year - base) + "]",
                                ofYear("fund.interestIn", year),
                                Unit.MONEY,
                                fund.interest().get(year - base)))
                        .toList();
        terms = new Terms(
                Figure.field("interestRate", Text.of("fund.interestRate"), Unit.PERCENT, fund.interestRate()),
                Figure.field("discountRate", Text.of("field.discountRate"), Unit.PERCENT, fund.discountRate()),
                collectionRate(fund));
    }

    List<Figure> principal(Terms on) {
        return yearly("fund.principal", year -> due.get(year - years.get(0)).at(on.collectionRate()));
    }

    List<Figure> interest(Terms on) {
        return switch (basis) {
            case OUTSTANDING ->
                yearly(
                        "fund.interestIn",
                        year -> balances.get(year - years.get(0))
                                .at(on.interestRate())
                                .at(on.collectionRate()));
            case UNPAID_SHARE ->
                yearly(
                        "fund.interestIn",
                        year -> cohorts.in(year).at(on.interestRate()).at(ALL.minus(on.collectionRate())));
            case ENTERED -> entered;
        };
    }

    /** The yearly amounts are proportional to the rates, so these apply them to a present value rather than to each year. */
    Values values(Terms on) {
        Figure rate = on.discountRate();
        Figure lent = Finance.npv(rate, lending).named("pv.lending");
        Figure spent = Finance.npv(rate, admin).named("pv.adminCost");
        Figure principal = Finance.npv(rate, due).at(on.collectionRate()).named("pv.principal");
        Figure interest = (switch (basis) {
                    case OUTSTANDING ->
                        Finance.npv(rate, balances).at(on.interestRate()).at(on.collectionRate());
                    case UNPAID_SHARE ->
                        Finance.npv(rate, years.stream().map(cohorts::in).toList())
                                .at(on.interestRate())
                                .at(ALL.minus(on.collectionRate()));
                    case ENTERED -> Finance.npv(rate, entered);
                })
                .named("pv.interest");
        return new Values(
                lent,
                spent,
                principal,
                interest,
                principal.plus(interest).minus(spent).asPercentOf(lent).named("recoveryRatio"));
    }

    List<Figure> yearly(String labelKey, IntFunction<Figure> amount) {
        return years.stream()
                .map(year -> amount.apply(year).labelled(ofYear(labelKey, year)))
                .toList();
    }

    private Figure instalment(int year, int age) {
        Figure instalment = cohorts.in(year - age)
                .at(schedule.get(age))
                .labelled(Text.of("fund.instalmentOf", Text.year(year - age), Text.year(year)));
        instalments.computeIfAbsent(year - age, cohort -> new HashMap<>()).put(year, instalment);
        return instalment;
    }

    private static Text ofYear(String labelKey, int year) {
        return Text.of("label.ofYear", Text.of(labelKey), Text.year(year));
    }

    private static Figure collectionRate(LoanFund fund) {
        LoanFund.Collected history = fund.collections();
        Figure rate = fund.collectionRate() != null || history == null
                ? Figure.field("collectionRate", Text.of("figure.collectionRate"), Unit.PERCENT, fund.collectionRate())
                : collectedShare(history).atMost(ALL);
        return rate.named("collectionRate");
    }

    /** Arrears and early repayments can take it past 100%, but no cohort repays more than it owes. */
    static Figure collectedShare(LoanFund.Collected history) {
        return total("collected", history.collected()).asPercentOf(total("due", history.due()));
    }

    private static Figure total(String field, List<BigDecimal> amounts) {
        Text name = Text.of("fund.past." + field);
        return Figure.sum(
                        Unit.MONEY,
                        IntStream.range(0, amounts.size())
                                .mapToObj(index -> Figure.field(
                                        "collections." + field + "[" + index + "]",
                                        Text.of("label.inYear", name, Text.count(index + 1L)),
                                        Unit.MONEY,
                                        amounts.get(index)))
                                .toList())
                .labelled(name);
    }
}
