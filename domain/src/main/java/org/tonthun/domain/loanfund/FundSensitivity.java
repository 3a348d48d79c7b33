package org.tonthun.domain.loanfund;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A fund on other terms: named cases, a grid of interest against collection, and the rates that reach a target. */
record FundSensitivity(LoanFund fund, FundProjection projection, FundProjection.Values base) {
    private static final List<Integer> INTEREST_RATES = List.of(0, 1, 2, 3, 5, 7);
    private static final List<Integer> COLLECTION_RATES = List.of(50, 60, 70, 80, 90, 100);

    void describe(Report.Builder report) {
        if (!fund.cases().isEmpty()) {
            cases(report);
        }
        List<Row> rows = new ArrayList<>();
        for (int interest : INTEREST_RATES) {
            Figure rate = percent(interest);
            rows.add(Row.of(
                    rate.text(),
                    COLLECTION_RATES.stream()
                            .map(collected ->
                                    recovery(projection.terms.withInterest(rate).withCollection(percent(collected))))
                            .toList()));
        }
        report.table(Table.of(
                "fundGrid",
                Table.headings(
                        Text.of("fund.gridCorner"),
                        COLLECTION_RATES.stream()
                                .map(each -> percent(each).text())
                                .toList()),
                rows));
        if (fund.interestBasis() == LoanFund.InterestBasis.ENTERED) {
            report.finding(Finding.note("INTEREST_ENTERED", Text.of("fund.enteredNote")));
        }
        if (fund.targetRecovery() != null) {
            Figure target =
                    Figure.field("targetRecovery", Text.of("fund.targetRecovery"), Unit.PERCENT, fund.targetRecovery());
            List<Figure> needed = List.of(
                    solve(target, projection.terms::withInterest).named("required.interestRate"),
                    solve(target, projection.terms::withCollection).named("required.collectionRate"));
            report.figures(needed)
                    .table(new Table(
                            "fundTarget",
                            Text.of("fund.toReach", target.text()),
                            List.of(Text.of("column.item"), Text.of("column.rate")),
                            needed.stream()
                                    .map(rate ->
                                            Row.of(requireNonNull(rate.label()), new Cell.Value(rate, rate.reason())))
                                    .toList()));
        }
    }

    private void cases(Report.Builder report) {
        List<FundProjection.Terms> terms = new ArrayList<>(List.of(projection.terms));
        List<Text> names = new ArrayList<>(List.of(Text.of("fund.baseCase")));
        for (LoanFund.Case each : fund.cases()) {
            String path = "cases[" + (terms.size() - 1) + "].";
            Text name = Text.literal(each.name());
            names.add(name);
            terms.add(new FundProjection.Terms(
                    or(projection.terms.interestRate(), path + "interestRate", name, each.interestRate()),
                    or(projection.terms.discountRate(), path + "discountRate", name, each.discountRate()),
                    or(projection.terms.collectionRate(), path + "collectionRate", name, each.collectionRate())));
        }
        List<FundProjection.Values> values = Stream.concat(
                        Stream.of(base), terms.stream().skip(1).map(projection::values))
                .toList();
        report.series(
                        "cases.recoveryRatio",
                        values.stream()
                                .skip(1)
                                .map(FundProjection.Values::recovery)
                                .toList())
                .table(Table.of(
                        "fundCases",
                        Table.headings(Text.of("column.item"), names),
                        List.of(
                                Row.across(terms, FundProjection.Terms::interestRate),
                                Row.across(terms, FundProjection.Terms::discountRate),
                                Row.across(terms, FundProjection.Terms::collectionRate),
                                Row.across(values, FundProjection.Values::principal),
                                Row.across(values, FundProjection.Values::interest),
                                Row.across(values, FundProjection.Values::admin),
                                Row.across(values, FundProjection.Values::lending),
                                Row.across(values, FundProjection.Values::recovery)
                                        .subtotal(),
                                Row.across(values, FundProjection.Values::subsidy)
                                        .total())));
    }

    /** Recovery is linear in each rate, so its values at 0 and at 100 fix the answer. */
    private Figure solve(Figure target, Function<Figure, FundProjection.Terms> at) {
        Figure lowest = recovery(at.apply(percent(0)));
        Figure rate = target.minus(lowest)
                .asPercentOf(recovery(at.apply(percent(100))).minus(lowest));
        boolean possible = rate.isDefined()
                && !rate.isNegative()
                && !rate.minus(percent(100)).isPositive();
        return possible ? rate : Figure.undefined(Unit.PERCENT, Text.of("fund.unreachable"));
    }

    private Figure recovery(FundProjection.Terms terms) {
        return projection
                .values(terms)
                .recovery()
                .labelled(Text.of(
                        "fund.recoveryAt",
                        terms.interestRate().text(),
                        terms.collectionRate().text()));
    }

    private static Figure or(Figure usual, String path, Text name, @Nullable BigDecimal own) {
        return own == null
                ? usual
                : Figure.field(path, Text.of("label.partOf", name, requireNonNull(usual.label())), Unit.PERCENT, own);
    }

    private static Figure percent(int value) {
        return Figure.constant(value, Unit.PERCENT);
    }
}
