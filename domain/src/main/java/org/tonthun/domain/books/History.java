package org.tonthun.domain.books;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * An organisation's years and month-ends, ascending. An analysis is for the last year or, where the month-ends run into a
 * later fiscal year, for the last of those. The others give it opening balances, averages and trends.
 */
public final class History {

    private static final int MOST_YEARS = 100;

    private static final Comparator<Period> IN_ORDER =
            Comparator.comparingInt(Period::year).thenComparingInt(Period::month);

    private final List<Books> years;
    private final Map<Period, Books> stored;

    private History(List<Books> years, Map<Period, Books> stored) {
        this.years = years;
        this.stored = stored;
    }

    static History alone(Books books) {
        return new History(List.of(books), Map.of(books.period(), books));
    }

    /** Refuses, under the field {@code years}, a list that is empty or does not ascend. */
    public static History of(List<FiscalYear> years) {
        return of(years, List.of());
    }

    public static History of(List<FiscalYear> years, List<FiscalYear> monthEnds) {
        check(years, monthEnds);
        Map<Period, Books> stored = new HashMap<>();
        List<Books> analysed = new ArrayList<>(years.stream().map(Books::of).toList());
        analysed.forEach(books -> stored.put(books.period(), books));
        Books latest = null;
        for (FiscalYear month : monthEnds) {
            boolean sameYear = latest != null && latest.year().year() == month.year();
            Books closed = sameYear ? null : stored.get(Period.ofYear(month.year() - 1));
            latest = Books.ofMonthEnd(month, closed == null ? latest : closed);
            stored.put(latest.period(), latest);
        }
        if (latest != null
                && (years.isEmpty()
                        || latest.year().year() > years.get(years.size() - 1).year())) {
            analysed.add(latest);
        }
        History history = new History(List.copyOf(analysed), stored);
        stored.values().forEach(books -> books.placeIn(history));
        return history;
    }

    /** For the last month-end, even if its year has closed since. */
    public static History atMonthEnd(List<FiscalYear> years, List<FiscalYear> monthEnds) {
        new Checks()
                .that(!monthEnds.isEmpty(), "monthEnds", Text.of("problem.noMonthEnds"))
                .done();
        check(years, monthEnds);
        int open = monthEnds.get(monthEnds.size() - 1).year();
        return of(years.stream().filter(year -> year.year() < open).toList(), monthEnds);
    }

    private static void check(List<FiscalYear> years, List<FiscalYear> monthEnds) {
        Checks checks = new Checks()
                .that(!years.isEmpty() || !monthEnds.isEmpty(), "years", Text.of("problem.noYears"))
                .atMost("years", years, MOST_YEARS)
                .atMost("monthEnds", monthEnds, MOST_YEARS * CalendarMonth.A_YEAR);
        for (int index = 1; index < years.size(); index++) {
            checks.that(
                    years.get(index).year() > years.get(index - 1).year(),
                    "years[" + index + "].year",
                    Text.of("problem.yearsAscend"));
        }
        for (int index = 1; index < monthEnds.size(); index++) {
            checks.that(
                    IN_ORDER.compare(
                                    Period.ofMonthEnd(monthEnds.get(index)),
                                    Period.ofMonthEnd(monthEnds.get(index - 1)))
                            > 0,
                    "monthEnds[" + index + "].months",
                    Text.of("problem.monthsAscend"));
        }
        checks.done();
    }

    public Books last() {
        return years.get(years.size() - 1);
    }

    /**
     * The year just before the last; one further back gives no opening balance. Until that year's own statements are in, a
     * month-end makes do with its twelfth month.
     */
    public Optional<Books> previous() {
        return openingOf(last());
    }

    /** As {@link #previous}, for any of its statements. */
    public Optional<Books> openingOf(Books books) {
        int year = books.year().year() - 1;
        return Optional.ofNullable(stored.get(Period.ofYear(year)))
                .or(() -> monthEnd(year, CalendarMonth.A_YEAR)
                        .filter(any -> books.period().isMonthEnd()));
    }

    /** What the last statements are compared with: the year listed before, or the same month a year earlier. */
    public Optional<Books> comparable() {
        if (last().period().isMonthEnd()) {
            return sameMonthLastYear(last().year().length());
        }
        return years.size() < 2 ? Optional.empty() : Optional.of(years.get(years.size() - 2));
    }

    public Optional<Books> monthEnd(int year, int month) {
        return month < 1 ? Optional.empty() : Optional.ofNullable(stored.get(new Period(year, month)));
    }

    /** The month of last year that matches a month of this one. After a short or long year, they line up at the year's end. */
    public Optional<Books> sameMonthLastYear(int month) {
        int length = previous().map(books -> books.year().length()).orElse(CalendarMonth.A_YEAR);
        return monthEnd(last().year().year() - 1, month + length - CalendarMonth.A_YEAR);
    }

    /** The month-ends that are in, between the opening and the last statements. */
    public List<Books> monthsBefore() {
        return monthsBefore(last());
    }

    public List<Books> monthsBefore(Books books) {
        return IntStream.range(1, books.year().length())
                .mapToObj(month -> monthEnd(books.year().year(), month))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The numbers of those that are not. */
    public List<Integer> missingMonths() {
        return IntStream.range(1, last().year().length())
                .filter(month -> monthEnd(last().year().year(), month).isEmpty())
                .boxed()
                .toList();
    }

    /** The missing months by name, or by number where the statements bear no date. */
    public Text namesOfMissingMonths() {
        FiscalYear year = last().year();
        return Text.joined(missingMonths().stream()
                .map(month -> year.lastMonth()
                        .map(end -> end.plus(month - year.length()).text())
                        .orElse(new Period(year.year(), month).text()))
                .toList());
    }

    /** A warning that names the missing months, if there are any. */
    public Optional<Finding> gaps() {
        return missingMonths().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Finding.warning("MONTHS_MISSING", Text.of("finding.monthsMissing", namesOfMissingMonths())));
    }

    /** One month's own part of a figure for the year to date: in month 1 all of it, and undefined without the month before. */
    public Figure ofMonthAlone(Books month, Function<Books, Figure> toDate) {
        Figure now = toDate.apply(month);
        Period before = new Period(month.year().year(), month.year().length() - 1);
        return before.isMonthEnd()
                ? now.minus(monthEnd(before.year(), before.month()).map(toDate).orElseGet(() -> absent(before)))
                : now;
    }

    /** Stands for an amount of statements that are not here. */
    public static Figure absent(Period period) {
        return Figure.undefined(Unit.MONEY, Text.of("undefined.noStatements", period.text()))
                .labelled(period.text());
    }

    /** With one more year, which comes straight after the last. */
    public History followedBy(Books next) {
        Map<Period, Books> all = new HashMap<>(stored);
        all.put(next.period(), next);
        History longer =
                new History(Stream.concat(years.stream(), Stream.of(next)).toList(), all);
        next.placeIn(longer);
        return longer;
    }

    public List<Books> all() {
        return years;
    }

    /** The history as it stood at the end of each of its last few years. */
    public List<History> lastYears(int count) {
        return IntStream.range(Math.max(0, years.size() - count), years.size())
                .mapToObj(last -> new History(years.subList(0, last + 1), stored))
                .toList();
    }
}
