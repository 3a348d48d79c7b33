package org.tonthun.domain.project.financing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.project.Loan;
import org.tonthun.domain.project.flows.Returns;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** What loans do to a series of flows: the owners' part of it, and how well each year covers the debt. Lists run from year 0. */
public final class Financing {

    private static final Figure NONE = Figure.constant(0, Unit.MONEY);

    final List<Figure> drawn;
    final List<Figure> interest;
    final List<Figure> taxSaved;

    /** With what is still owed in the last year, as is the closing debt. */
    final List<Figure> repaid;

    final List<Figure> debt;

    private final List<Figure> flows;
    private final List<Text> years;
    private final List<LoanSchedule> loans;
    private final List<Figure> principal;
    private final Figure balloon;
    private final List<Figure> toOwners;
    private final SortedMap<Integer, Figure> cover = new TreeMap<>();
    private final Figure lowestCover;
    private final Returns owners;
    private final Figure ownersIrr;

    /** {@code saving} gives each year's tax saved by each year's interest. */
    public Financing(
            List<Loan> given,
            List<Figure> flows,
            List<Text> years,
            Returns returns,
            UnaryOperator<List<Figure>> saving) {
        this.flows = flows;
        this.years = years;
        int last = flows.size() - 1;
        loans = IntStream.range(0, given.size())
                .mapToObj(index -> new LoanSchedule(given.get(index), index, years))
                .toList();
        drawn = yearly("loan.drawn", year -> total(loan -> loan.drawn.get(year)));
        interest = yearly("loan.interest", year -> total(loan -> loan.interest.get(year)));
        principal = yearly("loan.principal", year -> total(loan -> loan.principal.get(year)));
        balloon = total(loan -> loan.owed.get(last)).labelled(Text.of("loan.balloon"));
        repaid =
                yearly("loan.repaid", year -> year == last ? principal.get(year).plus(balloon) : principal.get(year));
        debt = yearly("loan.debt", year -> year == last ? NONE : total(loan -> loan.owed.get(year)));
        taxSaved = yearly("loan.taxSaved", saving.apply(interest)::get);
        toOwners = loans.isEmpty()
                ? flows
                : yearly(
                        "loan.toOwners",
                        year -> flows.get(year)
                                .plus(drawn.get(year))
                                .minus(interest.get(year))
                                .minus(repaid.get(year))
                                .plus(taxSaved.get(year)));
        for (int year = 1; year <= last; year++) {
            Figure service = interest.get(year).plus(principal.get(year));
            if (service.isPositive()) {
                cover.put(
                        year,
                        flows.get(year)
                                .over(service)
                                .labelled(Text.of("label.inYear", Text.of("loan.cover"), years.get(year))));
            }
        }
        lowestCover = cover.values().stream()
                .reduce(Figure::atMost)
                .orElse(Figure.undefined(Unit.TIMES, Text.of("loan.noService")))
                .named("dscr.minimum");
        // Finding every IRR of a long series is slow, so it is done once for each.
        owners = loans.isEmpty() ? returns : returns.of(toOwners);
        ownersIrr = owners.irr.named("equity.irr");
    }

    public static List<Figure> noTax(List<Figure> interest) {
        return Collections.nCopies(interest.size(), NONE);
    }

    /** Adds its figures and, if there are loans, its tables and warnings. Returns the verdict with what a lender would ask added. */
    public Text describe(Report.Builder report, Text verdict) {
        report.figures(ownersIrr, lowestCover);
        if (loans.isEmpty()) {
            return verdict;
        }
        report.keyFigures(ownersIrr, lowestCover)
                .table(table())
                .series(
                        "dscr.byYear",
                        IntStream.range(1, flows.size())
                                .mapToObj(year -> cover.getOrDefault(
                                        year, Figure.undefined(Unit.TIMES, Text.of("loan.noService"))))
                                .toList());
        loans.forEach(loan -> report.table(loan.table()));
        List<Text> uncovered = cover.entrySet().stream()
                .filter(year ->
                        year.getValue().minus(Figure.constant(1, Unit.TIMES)).isNegative())
                .map(year -> years.get(year.getKey()))
                .toList();
        if (!uncovered.isEmpty()) {
            report.finding(Finding.warning("DEBT_NOT_COVERED", Text.of("loan.notCovered", Text.joined(uncovered))));
        }
        if (balloon.shownSign() > 0) {
            Figure end = toOwners.get(flows.size() - 1);
            report.finding(
                    end.shownSign() < 0
                            ? Finding.warning(
                                    "STILL_OWED",
                                    Text.of(
                                            "loan.stillOwedShort",
                                            balloon.text(),
                                            end.negated().text()))
                            : Finding.note("STILL_OWED", Text.of("loan.stillOwed", balloon.text())));
        }
        List<Text> sentences = new ArrayList<>(List.of(verdict));
        if (lowestCover.isDefined()) {
            sentences.add(
                    uncovered.isEmpty()
                            ? Text.of("loan.covered", lowestCover.text())
                            : Text.of("loan.uncovered", Text.joined(uncovered)));
        }
        if (owners.earnOneRate()) {
            sentences.add(Text.of("loan.ownersEarn", ownersIrr.text()));
        } else if (ownersIrr.isDefined()) {
            report.finding(Finding.warning("OWNERS_IRR_UNCLEAR", Text.of("loan.ownersIrrUnclear")));
        }
        return sentences.stream().reduce(Text::sentences).orElseThrow();
    }

    List<Figure> yearly(String labelKey, IntFunction<Figure> amount) {
        return IntStream.range(0, flows.size())
                .mapToObj(year ->
                        amount.apply(year).labelled(Text.of("label.inYear", Text.of(labelKey), years.get(year))))
                .toList();
    }

    List<Figure> toOwners() {
        return toOwners;
    }

    private Table table() {
        List<Row> rows = new ArrayList<>(List.of(
                Row.of(Text.of("loan.beforeFinancing"), flows),
                Row.of(Text.of("loan.lessInterest"), interest),
                Row.of(Text.of("loan.lessPrincipal"), principal),
                new Row(
                        Row.Style.SUBTOTAL,
                        Text.of("loan.cover"),
                        IntStream.range(0, flows.size())
                                .mapToObj(year -> Optional.ofNullable(cover.get(year))
                                        .map(Cell::of)
                                        .orElse(Cell.EMPTY))
                                .toList()),
                Row.of(Text.of("loan.drawn"), drawn)));
        if (!balloon.isZero()) {
            rows.add(new Row(
                    Row.Style.PLAIN,
                    Text.of("loan.lessBalloon"),
                    IntStream.range(0, flows.size())
                            .mapToObj(year -> year == flows.size() - 1 ? Cell.of(balloon) : Cell.EMPTY)
                            .toList()));
        }
        if (taxSaved.stream().anyMatch(saved -> !saved.isZero())) {
            rows.add(Row.of(Text.of("loan.taxSaved"), taxSaved));
        }
        rows.add(Row.of(Text.of("loan.toOwners"), toOwners).total());
        return Table.of("financing", Table.headings(Text.of("column.item"), years), rows)
                .noted(Text.of("loan.coverNote"));
    }

    private Figure total(Function<LoanSchedule, Figure> part) {
        return Figure.sum(Unit.MONEY, loans.stream().map(part).toList());
    }
}
