package org.tonthun.domain.loans.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** How much is late and how late, what allowance that needs, and whether it is getting worse. */
public final class LoanReport {
    /** Of the book, the share by which it may differ from the statement for timing alone. */
    private static final Figure LEEWAY = Figure.constant(new BigDecimal("0.001"), Unit.PERCENT);

    private static final List<String> IN_BRIEF = List.of(
            "loans.count",
            "borrowers.count",
            "rate.weighted",
            "par.30",
            "par.90",
            "npl.new",
            "npl.cured",
            "largest20",
            "beyondShares",
            "allowance.netOfShares",
            "principal.12months",
            "loans.SUED",
            "loans.EX_MEMBER",
            "loans.RESTRUCTURED");

    /** The statements of the book's own month, with what decides their dividend. */
    public record Against(Books statement, DividendRoom room) {}

    private LoanReport() {}

    /** The books ascend, and the report is of the last. */
    public static Report of(List<LoanBook> books, LoanRules rules, @Nullable Against against, boolean namesBorrowers) {
        LoanBook book = books.get(books.size() - 1);
        LoanQuality quality = new LoanQuality(book, rules.in(book.month()));
        Figure share = quality.nonPerforming().asPercentOf(quality.balance).named("npl.share");
        Report.Builder report = Report.titled(Text.of(
                        "label.partOf", Text.of("Section.LOANS"), book.month().text()))
                .arranged(
                        "classes",
                        "lateByMonth",
                        "classesByMonth",
                        "ageing",
                        "bookInBrief",
                        "by.product",
                        "by.unit",
                        "largestBorrowers")
                .keyFigures(quality.balance, share, quality.allowance())
                .figures(quality.nonPerforming(), quality.required)
                .figures(List.copyOf(quality.classes.values()));
        Text verdict = Text.of(
                "loans.answer",
                quality.nonPerforming().text(),
                share.text(),
                quality.allowance().text());
        if (against != null) {
            Figure shortfall = quality.shortfall(against.statement);
            report.keyFigures(shortfall)
                    .figures(quality.booked(against.statement))
                    .findings(againstTheStatement(quality, against));
            verdict = !shortfall.isDefined()
                    ? verdict
                    : Text.sentences(
                            verdict,
                            Text.of(
                                    shortfall.shownSign() > 0 ? "loans.booksShort" : "loans.booksEnough",
                                    quality.booked(against.statement).text(),
                                    shortfall.text()));
        } else {
            report.finding(Finding.note(
                    "NO_STATEMENT",
                    Text.of(
                            quality.knowsShares() ? "loans.noStatementShares" : "loans.noStatement",
                            book.month().text())));
        }
        if (quality.knowsArrears()) {
            report.table(classes(quality));
        }
        if (book.facts() != null && book.sums() != null) {
            RegisterAnalysis register = new RegisterAnalysis(quality, book.facts(), book.sums());
            register.describe(report, rules.in(book.month().plus(-1)), namesBorrowers);
            report.findings(register.findings());
            if (!book.sums().days().equals(quality.rules.days())) {
                report.finding(Finding.note("EARLIER_BANDS", Text.of("loans.earlierBands")));
            }
            verdict = joined(verdict, register.ifWeakWereSubstandard());
        }
        verdict = joined(verdict, overTheMonths(books, rules, share, report));
        Map<String, Figure> made = report.answering(verdict).figures();
        List<Row> brief = IN_BRIEF.stream()
                .filter(made::containsKey)
                .map(key -> Row.of(requireNonNull(made.get(key))))
                .toList();
        if (!brief.isEmpty()) {
            report.table(Table.of("bookInBrief", List.of(Text.of("column.item"), Text.of("riskLimits.value")), brief));
        }
        return report.answering(
                quality.knowsArrears()
                        ? quality.qualified(verdict)
                        : Text.of("loans.answerUnclassed", quality.balance.text()));
    }

    private static Text joined(Text first, Optional<Text> more) {
        return more.map(second -> Text.sentences(first, second)).orElse(first);
    }

    /** Statements often print loans net of the allowance, so a difference that it could be is only a note. */
    private static List<Finding> againstTheStatement(LoanQuality quality, Against against) {
        List<Finding> findings = new ArrayList<>(
                quality.shortOf(against.statement, against.room).stream().toList());
        Figure booked = against.statement.total(Category.MEMBER_LOAN);
        Figure gap = quality.balance.minus(booked);
        if (gap.absolute().minus(quality.balance.at(LEEWAY)).isPositive()) {
            boolean net = !against.statement.year().has(Category.LOAN_ALLOWANCE)
                    && quality.booked(against.statement).isDefined();
            findings.add(Finding.warning(
                    "REGISTER_DIFFERS",
                    Text.of(
                            net ? "loans.differsNet" : "loans.differs",
                            quality.balance.text(),
                            booked.text(),
                            gap.absolute().text())));
        }
        return findings;
    }

    private static Table classes(LoanQuality quality) {
        List<Row> rows = new ArrayList<>();
        quality.classes.forEach((each, balance) -> rows.add(Row.of(
                Text.of(each),
                List.of(
                        balance,
                        balance.asPercentOf(quality.balance)
                                .labelled(Text.of("label.partOf", Text.of(each), Text.of("column.share"))),
                        requireNonNull(quality.percents.get(each)),
                        balance.at(requireNonNull(quality.percents.get(each)))
                                .labelled(Text.of("label.partOf", Text.of(each), Text.of("loans.allowance")))))));
        rows.add(Row.of(
                        Text.of("figure.loans.balance"),
                        Cell.of(quality.balance),
                        Cell.EMPTY,
                        Cell.EMPTY,
                        Cell.of(quality.required))
                .total());
        return Table.of(
                "classes",
                Stream.of("loans.class", "column.balance", "column.share", "loans.percent", "loans.allowance")
                        .map(key -> Text.of(key))
                        .toList(),
                rows);
    }

    /** Adds the months' chart and table, and says which way things have moved since the book before. */
    private static Optional<Text> overTheMonths(
            List<LoanBook> books, LoanRules rules, Figure now, Report.Builder report) {
        List<LoanQuality> months = books.stream()
                .map(book -> new LoanQuality(book, rules.in(book.month())))
                .filter(LoanQuality::knowsArrears)
                .toList();
        if (months.size() < 2 || !now.isDefined()) {
            return Optional.empty();
        }
        List<Text> labels =
                months.stream().map(month -> Days.shortText(month.month())).toList();
        BiFunction<Text, Function<LoanQuality, Figure>, Chart.Series> series = (name, figure) -> new Chart.Series(
                name,
                months.stream()
                        .map(month -> {
                            Figure own = figure.apply(month);
                            Text label = Text.of("label.partOf", month.month().text(), name);
                            // An earlier month's own page has its trail.
                            return (own.value() == null
                                            ? Figure.undefined(own.unit(), requireNonNull(own.reason()))
                                            : Figure.fixed(
                                                    own.value(),
                                                    own.unit(),
                                                    Text.of(
                                                            "loans.fromItsBook",
                                                            month.month().text())))
                                    .labelled(label);
                        })
                        .toList());
        Chart.Series shares = series.apply(
                Text.of("figure.npl.share"), month -> month.nonPerforming().asPercentOf(month.balance));
        List<Chart.Series> classes = LoanClass.ALL.stream()
                .skip(1)
                .map(each -> series.apply(Text.of(each), month -> month.in(each)))
                .toList();
        List<Chart.Series> ageing = Stream.of(30, 90)
                .map(days -> series.apply(
                        Text.of("figure.par." + days),
                        month -> month.book.facts() == null || month.book.sums() == null
                                ? Figure.undefined(Unit.PERCENT, Text.of("undefined.noArrears"))
                                : new RegisterAnalysis(month, month.book.facts(), month.book.sums()).atRisk(days)))
                .toList();
        List<Chart.Series> lines =
                Stream.concat(ageing.stream(), Stream.of(shares)).toList();
        report.chart(Chart.of("lateByMonth", Chart.Kind.LINES, labels, lines))
                .chart(Chart.of("classesByMonth", Chart.Kind.STACKED_COLUMNS, labels, classes))
                .table(Table.ofSeries(
                        "loansByMonth",
                        Text.of("column.month"),
                        labels,
                        Stream.concat(classes.stream(), lines.stream()).toList()));
        Figure before = shares.points().get(months.size() - 2);
        int way = now.showsAs(before) ? 0 : now.minus(before).isPositive() ? 1 : -1;
        return Optional.of(Text.of(
                        way > 0 ? "loans.worse" : way < 0 ? "loans.better" : "loans.same",
                        before.text(),
                        months.get(months.size() - 2).month().text()))
                .filter(any -> before.isDefined());
    }
}
