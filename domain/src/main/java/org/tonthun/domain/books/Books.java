package org.tonthun.domain.books;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A fiscal year or a month-end as figures. Each input and total is made once, so every analysis of it shares them. Not
 * thread-safe. Totals of income and expense are for a year, annualised where the statements cover more or less; {@link
 * #toDate} gives them as they stand.
 */
public final class Books {

    public static final String PART_YEAR = "PART_YEAR";
    private final FiscalYear year;
    private final Period period;
    private final @Nullable Books earlier;
    private final Map<Integer, Figure> amounts = new HashMap<>();
    private final Map<Integer, Text> names = new HashMap<>();
    private final Map<Category, Figure> totalsToDate = new EnumMap<>(Category.class);
    private final Map<Integer, Figure> statedRates = new HashMap<>();
    private final Map<Category, Figure> totals = new EnumMap<>(Category.class);
    private final Map<Side, Figure> sides = new EnumMap<>(Side.class);
    private final Map<Fact, Figure> facts = new EnumMap<>(Fact.class);

    private final Map<Category, List<Integer>> linesOf = new EnumMap<>(Category.class);
    private @Nullable Boolean wholeIncomeStatement;
    private @Nullable Boolean trades;
    private @Nullable CarriedRates carried;
    private @Nullable History history;
    private @Nullable Map<Map.Entry<String, Category>, Integer> ratedLines;

    private Books(FiscalYear year, Period period, @Nullable Books earlier) {
        this.year = year;
        this.period = period;
        this.earlier = earlier;
        for (int index = 0; index < year.lines().size(); index++) {
            linesOf.computeIfAbsent(year.lines().get(index).category(), any -> new ArrayList<>())
                    .add(index);
        }
    }

    public static Books of(FiscalYear year) {
        return new Books(year, Period.ofYear(year.year()), null);
    }

    /** It takes the rates that it lacks from the statements before it. */
    public static Books ofMonthEnd(FiscalYear monthEnd, @Nullable Books earlier) {
        return new Books(monthEnd, Period.ofMonthEnd(monthEnd), earlier);
    }

    /** One line of a year that is worked out rather than entered. The amount must be defined. */
    public record Worked(
            Text name,
            Category category,
            boolean current,
            Figure amount,
            @Nullable Figure rate) {}

    /** A forecast year, whose figures keep their trails back to its assumptions. */
    public static Books projected(int year, List<Worked> lines, Map<Fact, Figure> facts) {
        Books books = of(new FiscalYear(
                year,
                lines.stream()
                        .map(line -> new Line(
                                line.category.name(),
                                line.category,
                                requireNonNull(line.amount.value()),
                                null,
                                line.current))
                        .toList(),
                Facts.NONE));
        for (int index = 0; index < lines.size(); index++) {
            Worked line = lines.get(index);
            books.names.put(index, line.name);
            books.amounts.put(index, line.amount);
            if (line.rate != null) {
                books.statedRates.put(index, line.rate);
            }
        }
        books.facts.putAll(facts);
        books.wholeIncomeStatement = true;
        return books;
    }

    public Period period() {
        return period;
    }

    /** The statements that these were given with, which hold their opening balances and month-ends. */
    public History history() {
        if (history == null) {
            history = History.alone(this);
        }
        return history;
    }

    /** The same statements as if no others were known. The two share their inputs. */
    public Books alone() {
        Books copy = new Books(year, period, earlier);
        IntStream.range(0, year.lines().size()).forEach(line -> {
            copy.amounts.put(line, amount(line));
            copy.statedRates.put(line, statedRate(line));
        });
        Stream.of(Fact.values()).forEach(fact -> copy.facts.put(fact, fact(fact)));
        return copy;
    }

    void placeIn(History around) {
        if (history == null) {
            history = around;
        }
    }

    public boolean isWholeYear() {
        return year.length() == CalendarMonth.A_YEAR;
    }

    public FiscalYear year() {
        return year;
    }

    public Figure amount(int line) {
        return amounts.computeIfAbsent(
                line,
                index -> Figure.entered(
                        name(index), Unit.MONEY, year.lines().get(index).amount(), source(index)));
    }

    /** Undefined where the line states none, and none is carried over. */
    public Figure statedRate(int line) {
        return statedRates.computeIfAbsent(line, index -> {
            Line stated = year.lines().get(index);
            return carriedIf(stated.rate() == null)
                    .flatMap(rates -> rates.of(stated))
                    .orElseGet(() -> Figure.entered(
                            Text.of("label.rateOf", name(index)), Unit.PERCENT, stated.rate(), source(index)));
        });
    }

    public Figure fact(Fact fact) {
        return facts.computeIfAbsent(
                fact,
                key -> carriedIf(CarriedRates.FACTS.contains(key) && !states(key))
                        .flatMap(rates -> rates.of(key))
                        .orElseGet(() -> Figure.entered(
                                Text.of(key),
                                key.unit(),
                                year.facts().get(key),
                                new Source.YearFact(year.year(), key, period.month()))));
    }

    /** A category's balance, or its income or expense for a year, in which a one-off line counts once. */
    public Figure total(Category category) {
        return totals.computeIfAbsent(category, key -> {
            if (key.side().isOnBalanceSheet() || isWholeYear()) {
                return toDate(key);
            }
            return oneOffs(key).isEmpty()
                    ? annualised(toDate(key))
                    : recurring(key)
                            .plus(sumOf(oneOffs(key)))
                            .labelled(Text.of("label.annualised", ofYear(Text.of(key))));
        });
    }

    /** A category's income or expense for a year, without its one-off lines. */
    public Figure recurring(Category category) {
        return oneOffs(category).isEmpty() ? total(category) : annualised(recurringToDate(category));
    }

    /** The recurring part of a category for the months so far, not annualised. */
    public Figure recurringToDate(Category category) {
        return oneOffs(category).isEmpty()
                ? toDate(category)
                : toDate(category)
                        .minus(sumOf(oneOffs(category)))
                        .labelled(Text.of("label.recurring", ofYear(Text.of(category))));
    }

    private List<Integer> oneOffs(Category category) {
        return linesOf.getOrDefault(category, List.of()).stream()
                .filter(line -> year.lines().get(line).countsAsOneOff())
                .toList();
    }

    /**
     * A category's total as it stands. Income or expense with no line is 0 only if the income statement is whole; otherwise
     * it is missing, so that nothing looks better because expenses were left out.
     */
    public Figure toDate(Category category) {
        return totalsToDate.computeIfAbsent(category, key -> {
            Text label = ofYear(Text.of(key));
            boolean expected = !key.side().isOnBalanceSheet() && (!key.isTrading() || trades());
            if (expected && !linesOf.containsKey(key) && !hasWholeIncomeStatement()) {
                return Figure.entered(label, Unit.MONEY, null, new Source.AbsentLine(year.year(), key, period.month()));
            }
            return sumOf(linesOf.getOrDefault(key, List.of())).labelled(label);
        });
    }

    /** A labelled flow of these statements, × 12 ÷ their months. */
    public Figure annualised(Figure flow) {
        if (isWholeYear()
                || (flow.isZero() && flow.operands().isEmpty() && !(flow.origin() instanceof Origin.Entered))) {
            return flow;
        }
        return flow.times(Figure.constant(CalendarMonth.A_YEAR, Unit.COUNT))
                .over(Figure.constant(year.length(), Unit.COUNT))
                .labelled(Text.of("label.annualised", requireNonNull(flow.label())));
    }

    /** The net profit in equity, as it stands; statements with no such line have not closed, rather than broken even. */
    public Figure profit() {
        return year.has(Category.NET_PROFIT)
                ? total(Category.NET_PROFIT)
                : Figure.undefined(Unit.MONEY, Text.of("ratios.noProfitLine")).labelled(Text.of(Category.NET_PROFIT));
    }

    public boolean hasWholeIncomeStatement() {
        if (wholeIncomeStatement == null) {
            wholeIncomeStatement = year.hasWholeIncomeStatement();
        }
        return wholeIncomeStatement;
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
        return trades() && !year.has(group.interest()) && !bearing(group).isEmpty();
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
        return sumOf(indexes(chosen));
    }

    public Figure sumOf(List<Integer> lines) {
        return Figure.sum(Unit.MONEY, lines.stream().map(this::amount).toList());
    }

    public List<Integer> indexes(Predicate<Line> chosen) {
        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < year.lines().size(); index++) {
            if (chosen.test(year.lines().get(index))) {
                found.add(index);
            }
        }
        return List.copyOf(found);
    }

    /** The share line's rate (weighted, if several state one), else the fact. */
    public Figure dividendRate() {
        List<Integer> rated = indexes(line -> line.category() == Category.SHARE_CAPITAL && line.rate() != null);
        if (rated.isEmpty()) {
            return fact(Fact.DIVIDEND_RATE);
        }
        Figure shares = sumOf(rated);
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

    /** A year's patronage refund: the amount paid, else member-loan interest at the refund rate. */
    public Figure refund() {
        if (fact(Fact.REFUND_PAID).isDefined()) {
            return annualised(fact(Fact.REFUND_PAID));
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
        List<Finding> findings = new ArrayList<>(troubles());
        if (!isWholeYear()) {
            findings.add(Finding.note(PART_YEAR, Text.of("finding.partYear", when(), Text.count(year.length()))));
        }
        return findings;
    }

    /** Its findings, for a report that annualises nothing. */
    public List<Finding> troubles() {
        return Troubles.of(year, period);
    }

    /** Names the rates that come from earlier statements, if any do. */
    public List<Finding> carriedOver() {
        if (earlier == null) {
            return List.of();
        }
        List<Text> names = new ArrayList<>();
        CarriedRates.FACTS.stream()
                .filter(fact -> !states(fact) && fact(fact).isDefined())
                .map(Text::of)
                .forEach(names::add);
        long lines = indexes(line -> line.rate() == null).stream()
                .filter(line -> statedRate(line).isDefined())
                .count();
        if (lines > 0) {
            names.add(Text.of("finding.lineRates", Text.count(lines)));
        }
        return names.isEmpty()
                ? List.of()
                : List.of(Finding.note("CARRIED_OVER", Text.of("finding.carriedOver", Text.joined(names))));
    }

    public Text ofYear(Text label) {
        return period.isMonthEnd()
                ? Text.of("label.ofPeriod", label, when())
                : Text.of("label.ofYear", label, Text.year(year.year()));
    }

    /** For the head of a column: a year's number, or a month. */
    public Text heading() {
        return period.isMonthEnd() ? when() : Text.year(year.year());
    }

    /** For a sentence: "the year 2568", "June 2568" or, with no date, "month 6 of 2568". */
    public Text when() {
        return year.lastMonth()
                .filter(any -> period.isMonthEnd())
                .map(CalendarMonth::text)
                .orElseGet(period::text);
    }

    /** The first line of each name and category that states a rate. */
    Map<Map.Entry<String, Category>, Integer> ratedLines() {
        if (ratedLines == null) {
            ratedLines = indexes(line -> line.rate() != null).stream()
                    .collect(Collectors.toMap(
                            index -> CarriedRates.key(year.lines().get(index)), index -> index, Math::min));
        }
        return ratedLines;
    }

    @Nullable
    Books earlier() {
        return earlier;
    }

    /** Whether they give it themselves, in any of the ways that it can be given. */
    boolean states(Fact fact) {
        return year.facts().get(fact) != null
                || (fact == Fact.REFUND_RATE && year.facts().refundPaid() != null)
                || (fact == Fact.DIVIDEND_RATE
                        && ratedLines().keySet().stream().anyMatch(line -> line.getValue() == Category.SHARE_CAPITAL));
    }

    private Optional<CarriedRates> carriedIf(boolean lacking) {
        if (!lacking || earlier == null) {
            return Optional.empty();
        }
        if (carried == null) {
            carried = new CarriedRates(this);
        }
        return Optional.of(carried);
    }

    private boolean trades() {
        if (trades == null) {
            trades = year.trades();
        }
        return trades;
    }

    private List<Integer> bearing(InterestGroup group) {
        return indexes(line -> line.category() != Category.CASH
                && group.balances().contains(line.category())
                && line.amount().signum() != 0);
    }

    public Text name(int line) {
        Text worked = names.get(line);
        return worked != null ? worked : Text.literal(year.lines().get(line).name());
    }

    private Source source(int line) {
        return new Source.StatementLine(year.year(), line, period.month());
    }
}
