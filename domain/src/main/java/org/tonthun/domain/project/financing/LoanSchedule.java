package org.tonthun.domain.project.financing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.project.Loan;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** One loan, year by year from 0 to the study's last. */
final class LoanSchedule {

    private static final Figure NONE = Figure.constant(0, Unit.MONEY);

    final List<Figure> drawn = new ArrayList<>();
    final List<Figure> interest = new ArrayList<>();
    final List<Figure> principal = new ArrayList<>();

    /** In the last year, before the rest is settled. */
    final List<Figure> owed = new ArrayList<>();

    private final Loan loan;
    private final Text name;
    private final int index;
    private final List<Text> years;

    LoanSchedule(Loan loan, int index, List<Text> years) {
        this.loan = loan;
        this.index = index;
        this.years = years;
        name = Text.of("loan.number", Text.count(index + 1L));
        Figure amount = Figure.field("loans[" + index + "].amount", name, Unit.MONEY, loan.amount());
        Figure rate =
                Figure.field("loans[" + index + "].rate", Text.of("label.rateOf", name), Unit.PERCENT, loan.rate());
        boolean level = loan.method() == Loan.Repayment.LEVEL;
        Figure each = amount.over(
                        level ? Finance.annuityFactor(rate, loan.years()) : Figure.constant(loan.years(), Unit.COUNT))
                .labelled(Text.of("label.partOf", name, Text.of(level ? "loan.payment" : "loan.principal")));
        int last = loan.firstInstalment() + loan.years() - 1;
        Figure balance = NONE;
        for (int year = 0; year < years.size(); year++) {
            boolean running = year > loan.drawnIn() && year <= last;
            drawn.add(year == loan.drawnIn() ? amount : NONE);
            interest.add(running ? named(balance.at(rate), "loan.interest", year) : NONE);
            // The last instalment takes what is left, so that the loan ends at exactly 0.
            principal.add(
                    running && year >= loan.firstInstalment()
                            ? named(
                                    year == last ? balance : level ? each.minus(interest.get(year)) : each,
                                    "loan.principal",
                                    year)
                            : NONE);
            balance = year == loan.drawnIn()
                    ? amount
                    : running ? named(balance.minus(principal.get(year)), "loan.owed", year) : NONE;
            owed.add(balance);
        }
    }

    Table table() {
        List<Row> rows = new ArrayList<>();
        for (int year = loan.drawnIn(); year < Math.min(years.size(), loan.firstInstalment() + loan.years()); year++) {
            rows.add(Row.of(
                    years.get(year),
                    List.of(
                            named(interest.get(year), "loan.interest", year),
                            named(principal.get(year), "loan.principal", year),
                            named(interest.get(year).plus(principal.get(year)), "loan.payment", year),
                            owed.get(year))));
        }
        return new Table(
                "loan" + index,
                Text.of(
                        loan.firstInstalment() > loan.drawnIn() + 1 ? "loan.termsWithGrace" : "loan.terms",
                        name,
                        Text.money(loan.amount()),
                        Text.percent(loan.rate()),
                        Text.count(loan.years()),
                        Text.of(loan.method()),
                        Text.count(loan.firstInstalment() - loan.drawnIn() - 1L)),
                Stream.of("field.year", "loan.interest", "loan.principal", "loan.payment", "loan.owed")
                        .map(Text::of)
                        .toList(),
                rows);
    }

    private Figure named(Figure figure, String key, int year) {
        Text label = Text.of("label.inYear", Text.of("label.partOf", name, Text.of(key)), years.get(year));
        return label.equals(figure.label()) ? figure : figure.labelled(label);
    }
}
