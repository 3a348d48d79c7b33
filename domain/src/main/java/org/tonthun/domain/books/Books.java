package org.tonthun.domain.books;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A fiscal year as figures. Each input and total is made once, so every analysis of the year shares it. Not thread-safe. */
public final class Books {
    private final FiscalYear year;
    private final boolean wholeIncomeStatement;
    private final boolean trades;
    private final List<Figure> amounts;
    private final Map<Integer, Figure> statedRates = new HashMap<>();
    private final Map<Category, Figure> totals = new EnumMap<>(Category.class);
    private final Map<Side, Figure> sides = new EnumMap<>(Side.class);
    private final Map<Fact, Figure> facts = new EnumMap<>(Fact.class);

    private Books(FiscalYear year) {
        this.year = year;
        this.wholeIncomeStatement = year.hasWholeIncomeStatement();
        this.trades = year.trades();
        this.amounts = IntStream.range(0, year.lines().size())
                .mapToObj(index -> Figure.entered(
                        name(index), Unit.MONEY, year.lines().get(index).amount(), source(index)))
                .toList();
    }

    public static Books of(FiscalYear year) {
        return new Books(year);
    }

    public FiscalYear year() {
        return year;
    }

    public Figure amount(int line) {
        return amounts.get(line);
    }

    /** Undefined where the line states none. */
    public Figure statedRate(int line) {
        return statedRates.computeIfAbsent(
                line,
                index -> Figure.entered(
                        Text.of("label.rateOf", name(index)),
                        Unit.PERCENT,
                        year.lines().get(index).rate(),
                        source(index)));
    }

    public Figure fact(Fact fact) {
        return facts.computeIfAbsent(
                fact,
                key -> Figure.entered(
                        Text.of(key), key.unit(), year.facts().get(key), new Source.YearFact(year.year(), key)));
    }

    /**
     * A category's total. Income or expense with no line is 0 only if the income statement is whole; otherwise it is
     * missing, so that nothing looks better because expenses were left out.
     */
    public Figure total(Category category) {
        return totals.computeIfAbsent(category, key -> {
            Text label = ofYear(Text.of(key));
            boolean expected = !key.side().isOnBalanceSheet() && (!key.isTrading() || trades);
            if (expected && !wholeIncomeStatement && !year.has(key)) {
                return Figure.entered(label, Unit.MONEY, null, new Source.AbsentLine(year.year(), key));
            }
            return sumOfLines(line -> line.category() == key).labelled(label);
        });
    }

    public Figure total(List<Category> categories, Text label) {
        if (categories.size() == 1) {
            return total(categories.get(0));
        }
        List<Figure> terms = categories.stream()
                .map(this::total)
                .filter(term -> !term.isZero() || !term.operands().isEmpty())
                .toList();
        return Figure.sum(Unit.MONEY, terms).labelled(ofYear(label));
    }

    public Figure total(Side side) {
        return sides.computeIfAbsent(side, key -> total(Category.on(key), Text.of(key)));
    }

    /** ทุนดำเนินงาน: liabilities and equity. */
    public Figure totalFunds() {
        return total(Side.LIABILITY).plus(total(Side.EQUITY));
    }

    public Figure balance(InterestGroup group) {
        return total(group.balances(), Text.of(group));
    }

    /** Sales less their cost. */
    public Figure grossProfit() {
        return total(Category.SALES).minus(total(Category.COST_OF_SALES)).labelled(Text.of("label.grossProfit"));
    }

    /** A trading cooperative often reports interest within sales or their cost, so there no line does not mean none. */
    public boolean hidesInterest(InterestGroup group) {
        return trades && !year.has(group.interest()) && !bearing(group).isEmpty();
    }

    /**
     * What the group earned or paid. With no line and no {@code balance} to bear any, that is 0 rather than missing. Where
     * it is {@linkplain #hidesInterest hidden}, it is estimated from the stated rates.
     */
    public Figure interest(InterestGroup group, Figure balance) {
        if (hidesInterest(group)) {
            return Figure.sum(
                            Unit.MONEY,
                            bearing(group).stream()
                                    .map(line -> amount(line).at(statedRate(line)))
                                    .toList())
                    .labelled(Text.of("label.estimateOf", ofYear(Text.of(group.interest()))));
        }
        Figure reported = total(group.interest());
        return reported.isDefined() || !balance.isZero()
                ? reported
                : Figure.fixed(BigDecimal.ZERO, Unit.MONEY, Text.of("why.noBalance"))
                        .labelled(ofYear(Text.of(group.interest())));
    }

    public Figure sumOfLines(Predicate<Line> chosen) {
        return Figure.sum(Unit.MONEY, indexes(chosen).stream().map(this::amount).toList());
    }

    public List<Integer> indexes(Predicate<Line> chosen) {
        return IntStream.range(0, amounts.size())
                .filter(index -> chosen.test(year.lines().get(index)))
                .boxed()
                .toList();
    }

    /** The share line's rate (weighted, if several state one), else the fact. */
    public Figure dividendRate() {
        List<Integer> rated = indexes(line -> line.category() == Category.SHARE_CAPITAL && line.rate() != null);
        if (rated.isEmpty()) {
            return fact(Fact.DIVIDEND_RATE);
        }
        Figure shares = Figure.sum(Unit.MONEY, rated.stream().map(this::amount).toList());
        if (rated.size() == 1 || shares.isZero()) {
            return statedRate(rated.get(0));
        }
        return Figure.sum(
                        Unit.MONEY,
                        rated.stream()
                                .map(index -> amount(index).at(statedRate(index)))
                                .toList())
                .asPercentOf(shares)
                .labelled(Text.of(Fact.DIVIDEND_RATE));
    }

    /** The patronage refund: the amount paid, else member-loan interest at the refund rate. */
    public Figure refund() {
        if (fact(Fact.REFUND_PAID).isDefined()) {
            return fact(Fact.REFUND_PAID);
        }
        Figure rate = fact(Fact.REFUND_RATE);
        Figure interest = memberLoanInterest();
        // A rate of 0 refunds nothing, whatever the interest was.
        return (rate.isZero() && !interest.isDefined() ? Figure.constant(0, Unit.MONEY) : interest)
                .at(rate)
                .labelled(Text.of("label.refund"));
    }

    public Figure memberLoanInterest() {
        return interest(InterestGroup.MEMBER_LOANS, balance(InterestGroup.MEMBER_LOANS));
    }

    /** What a reader of any analysis of this year should know. */
    public List<Finding> findings() {
        return Troubles.of(year);
    }

    public Text ofYear(Text label) {
        return Text.of("label.ofYear", label, Text.year(year.year()));
    }

    private List<Integer> bearing(InterestGroup group) {
        return indexes(line -> line.category() != Category.CASH
                && group.balances().contains(line.category())
                && line.amount().signum() != 0);
    }

    private Text name(int line) {
        return Text.literal(year.lines().get(line).name());
    }

    private Source source(int line) {
        return new Source.StatementLine(year.year(), line);
    }
}
