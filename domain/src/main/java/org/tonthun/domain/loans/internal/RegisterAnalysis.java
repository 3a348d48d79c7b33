package org.tonthun.domain.loans.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** What only a register can tell: ageing, products and units, the largest borrowers, and what turned bad or was cured. */
final class RegisterAnalysis {
    private static final int MOST_LISTED = 15;

    private final LoanQuality quality;
    private final RegisterFacts facts;
    private final BookSums sums;
    private final List<Figure> ages;

    RegisterAnalysis(LoanQuality quality, RegisterFacts facts, BookSums sums) {
        this.quality = quality;
        this.facts = facts;
        this.sums = sums;
        ages = IntStream.rangeClosed(0, BookSums.AGES.size())
                .mapToObj(age -> quality.ifClassed(LoanQuality.summed(
                        "age." + age,
                        Text.of("loans.age." + age),
                        total(sums.ages(), slice -> slice.of() == age, BookSums.Slice::balance))))
                .toList();
    }

    private static BigDecimal total(
            List<BookSums.Slice> slices, Predicate<BookSums.Slice> chosen, Function<BookSums.Slice, BigDecimal> part) {
        return slices.stream().filter(chosen).map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The balance of contracts over that many days late, in percent of all. */
    Figure atRisk(int days) {
        return Figure.sum(Unit.MONEY, ages.subList(BookSums.AGES.indexOf(days) + 1, ages.size()))
                .labelled(Text.of("loans.over", Text.count(days)))
                .asPercentOf(quality.balance);
    }

    /** A borrower's number is shown only to those who may see contracts. */
    void describe(Report.Builder report, LoanRules.Classing before, boolean namesBorrowers) {
        List<Figure> largest = IntStream.range(0, sums.largest().size())
                .mapToObj(at -> LoanQuality.summed(
                        "borrower." + at,
                        Text.of(
                                "loans.member",
                                Text.literal(sums.largest().get(at).member())),
                        sums.largest().get(at).balance()))
                .toList();
        Figure twenty = namesBorrowers
                ? Figure.sum(Unit.MONEY, largest)
                : Figure.field(
                        "largest",
                        Text.of("loans.twenty"),
                        Unit.MONEY,
                        Figure.sum(Unit.MONEY, largest).value());
        report.figures(
                count("loans.count", sums.contracts()),
                count(
                        "borrowers.count",
                        sums.borrowers().stream()
                                .mapToLong(BookSums.Borrowers::count)
                                .sum()),
                rateOf("all", any -> true, quality.balance, Text.of("figure.loans.balance"))
                        .named("rate.weighted"),
                atRisk(30).named("par.30"),
                atRisk(90).named("par.90"),
                twenty.asPercentOf(quality.balance).named("largest20"),
                (quality.knowsShares()
                                ? LoanQuality.summed(
                                        "all.beyond",
                                        Text.of("figure.beyondShares"),
                                        quality.sum(any -> true, BookSums.Borrowers::beyondShares))
                                : Figure.undefined(Unit.MONEY, Text.of("undefined.noShares")))
                        .named("beyondShares"),
                quality.netOfShares,
                quality.principal().named("principal.12months"),
                moved("new", true, before),
                moved("cured", false, before));
        if (quality.knowsArrears()) {
            report.table(Table.of(
                            "ageing",
                            List.of(Text.of("loans.overdue"), Text.of("column.baht"), Text.of("column.share")),
                            ages.stream()
                                    .map(age -> Row.of(age, shareOf(age, quality.balance)))
                                    .toList())
                    .noted(Text.of("loans.ageingNote")));
        }
        groups("product", sums.products(), facts.products(), report);
        groups("unit", sums.units(), facts.units(), report);
        if (namesBorrowers) {
            report.table(Table.of(
                    "largestBorrowers",
                    List.of(Text.of("RegisterColumn.MEMBER"), Text.of("column.balance"), Text.of("loans.class")),
                    IntStream.range(0, largest.size())
                            .mapToObj(at -> Row.of(
                                    Text.literal(sums.largest().get(at).member()),
                                    Cell.of(largest.get(at)),
                                    quality.knowsArrears()
                                            ? Cell.of(Text.of(quality.rules.classOf(
                                                    sums.largest().get(at).standing())))
                                            : Cell.EMPTY))
                            .toList()));
        }
        Stream.of(LoanStatus.SUED, LoanStatus.EX_MEMBER, LoanStatus.RESTRUCTURED)
                .map(status -> LoanQuality.summed(
                                "marked." + status.mark,
                                Text.of(status),
                                total(sums.ages(), slice -> status.isIn(slice.standing()), BookSums.Slice::balance))
                        .named("loans." + status, Text.of(status)))
                .filter(Figure::isPositive)
                .forEach(report::figures);
    }

    private static Figure count(String key, long count) {
        return Figure.field(
                        LoanQuality.SOURCE + "all." + key,
                        Text.of("figure." + key),
                        Unit.COUNT,
                        BigDecimal.valueOf(count))
                .named(key);
    }

    private static Figure shareOf(Figure part, Figure whole) {
        return part.asPercentOf(whole)
                .labelled(Text.of(
                        "label.partOf",
                        Objects.requireNonNullElse(part.label(), Text.of("figure.npl")),
                        Text.of("column.share")));
    }

    private Figure rateOf(String filter, Predicate<BookSums.Slice> chosen, Figure balance, Text name) {
        return total(sums.products(), chosen, BookSums.Slice::withoutRate).signum() > 0
                ? Figure.undefined(Unit.PERCENT, Text.of("undefined.noLoanRates"))
                : LoanQuality.summed(
                                filter + ".interest",
                                Text.of("label.partOf", name, Text.of("loans.yearsInterest")),
                                total(sums.products(), chosen, BookSums.Slice::rateTimesBalance)
                                        .movePointLeft(2))
                        .asPercentOf(balance);
    }

    /** Loans that turned bad and loans that recovered are both counted at today's balance. */
    private Figure moved(String key, boolean turnedBad, LoanRules.Classing before) {
        return quality.ifClassed(
                        !sums.followsAMonth()
                                ? Figure.undefined(Unit.MONEY, Text.of("undefined.noMonthBefore"))
                                : LoanQuality.summed(
                                        key,
                                        Text.of("figure.npl." + key),
                                        quality.sum(
                                                group -> quality.rules
                                                                        .classOf(group.standing())
                                                                        .isNonPerforming()
                                                                == turnedBad
                                                        && before.classOf(group.before())
                                                                        .isNonPerforming()
                                                                != turnedBad,
                                                BookSums.Borrowers::balance)))
                .named("npl." + key);
    }

    /** The worst first, by their non-performing baht. */
    private void groups(String kind, List<BookSums.Slice> slices, List<String> names, Report.Builder report) {
        Predicate<BookSums.Slice> bad =
                slice -> quality.rules.classOf(slice.standing()).isNonPerforming();
        Map<Integer, List<BookSums.Slice>> groups =
                slices.stream().collect(Collectors.groupingBy(BookSums.Slice::of, TreeMap::new, Collectors.toList()));
        boolean rated = kind.equals("product");
        List<Row> rows = groups.entrySet().stream()
                .sorted(Comparator.comparing(group ->
                        total(group.getValue(), bad, BookSums.Slice::balance).negate()))
                .limit(rated ? groups.size() : MOST_LISTED)
                .map(group -> {
                    Text name =
                            group.getKey() == 0 ? Text.of("loans.unnamed") : Text.literal(names.get(group.getKey()));
                    String filter = kind + "." + group.getKey();
                    Figure balance = LoanQuality.summed(
                            filter, name, total(group.getValue(), any -> true, BookSums.Slice::balance));
                    Figure late = quality.ifClassed(LoanQuality.summed(
                            filter + ".npl",
                            Text.of("label.partOf", name, Text.of("figure.npl")),
                            total(group.getValue(), bad, BookSums.Slice::balance)));
                    List<Figure> cells = new ArrayList<>(List.of(balance, late, shareOf(late, balance)));
                    if (rated) {
                        cells.add(rateOf(filter, slice -> slice.of() == group.getKey(), balance, name)
                                .labelled(Text.of("label.rateOf", name)));
                    }
                    return Row.of(name, cells);
                })
                .toList();
        if (names.size() > 1) {
            report.table(Table.of(
                    "by." + kind,
                    Stream.of("column.item", "column.balance", "figure.npl", "column.share", "column.rate")
                            .limit(rated ? 5 : 4)
                            .map(key -> Text.of(key))
                            .toList(),
                    rows));
        }
    }

    /** Where ex-members' and restructured loans pass a tenth of the book, what the allowance would be if they were substandard. */
    Optional<Text> ifWeakWereSubstandard() {
        IntPredicate weak = marks -> LoanStatus.EX_MEMBER.isIn(marks) || LoanStatus.RESTRUCTURED.isIn(marks);
        BigDecimal amount = total(sums.ages(), slice -> weak.test(slice.standing()), BookSums.Slice::balance);
        LoanRules.Classing own = quality.rules;
        Figure stricter = new LoanQuality(
                        quality.book,
                        new LoanRules.Classing(
                                own.from(),
                                own.days(),
                                own.percents(),
                                Collections.max(List.of(own.exMembers(), LoanClass.SUBSTANDARD)),
                                Collections.max(List.of(own.restructured(), LoanClass.SUBSTANDARD)),
                                own.netOfShares(),
                                own.collateralPercent(),
                                own.confirmed()))
                .allowance();
        return Optional.of(Text.of("loans.ifSubstandard", Text.money(amount), stricter.text()))
                .filter(any -> amount.multiply(BigDecimal.TEN).compareTo(requireNonNull(quality.balance.value())) > 0
                        && stricter.minus(quality.allowance()).isPositive());
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(facts.findings());
        if (!quality.knowsArrears()) {
            findings.add(0, Finding.warning("ARREARS_MISSING", Text.of("loans.arrearsMissing")));
        }
        if (facts.arrears() == RegisterFacts.Arrears.ESTIMATED) {
            findings.add(Finding.note("ARREARS_ESTIMATED", Text.of("loans.estimated")));
        }
        if (sums.sharesFactor() > 1) {
            findings.add(Finding.warning("SHARES_COUNTED", Text.of("loans.sharesCounted")));
        }
        return findings;
    }
}
