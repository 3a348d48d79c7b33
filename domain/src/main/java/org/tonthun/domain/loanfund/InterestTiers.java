package org.tonthun.domain.loanfund;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** What a single loan gives back when some borrowers repay early for a lower rate. */
final class InterestTiers {

    private InterestTiers() {}

    /** The usual ratio is that of the borrowers who are in no tier. */
    static void describe(
            Report.Builder report, SingleLoan single, Figure loan, Figure usual, FundProjection.Terms terms) {
        List<Row> rows = new ArrayList<>();
        List<Table> schedules = new ArrayList<>();
        List<Figure> weighted = new ArrayList<>();
        Figure rest = Figure.constant(100, Unit.PERCENT);
        for (SingleLoan.Tier tier : single.tiers()) {
            int index = rows.size();
            String path = "singleLoan.tiers[" + index + "]";
            Text name = Text.of("tier.name", Text.count(tier.years()));
            Figure rate = Figure.field(path + ".rate", Text.of("label.rateOf", name), Unit.PERCENT, tier.rate());
            Figure share = Figure.field(path + ".share", Text.of("label.shareOf", name), Unit.PERCENT, tier.share());
            Figure instalment = Figure.constant(100, Unit.PERCENT).over(Figure.constant(tier.years(), Unit.COUNT));
            SingleLoan.View view =
                    single.view(loan, Collections.nCopies(tier.years(), instalment), rate, terms.discountRate());
            Figure ratio = view.repaymentRatio()
                    .named("singleLoan.tier." + index, Text.of("label.partOf", Text.of("figure.repaymentRatio"), name));
            report.figures(ratio);
            rows.add(Row.of(name, List.of(rate, share, ratio)));
            schedules.add(new Table(
                    "tier" + index,
                    Text.of("label.partOf", Text.of("table.singleLoan"), name),
                    view.instalments().headings(),
                    view.instalments().rows()));
            weighted.add(ratio.at(share));
            rest = rest.minus(share);
        }
        rest = rest.labelled(Text.of("label.shareOf", Text.of("tier.usual")));
        weighted.add(usual.at(rest));
        Figure blended = Figure.sum(Unit.PERCENT, weighted).named("singleLoan.withTiers");
        rows.add(Row.of(Text.of("tier.usual"), List.of(terms.interestRate(), rest, usual)));
        rows.add(Row.of(Text.of("tier.all"), Cell.EMPTY, Cell.EMPTY, Cell.of(blended))
                .total());
        report.figures(blended)
                .table(Table.of(
                        "tiers",
                        Stream.of("column.item", "column.rate", "fund.share", "figure.repaymentRatio")
                                .map(Text::of)
                                .toList(),
                        rows));
        schedules.forEach(report::table);
        if (blended.isDefined()) {
            report.finding(Finding.note("TIERS", Text.of("tier.effect", blended.text(), usual.text())));
        }
    }
}
