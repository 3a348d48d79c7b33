package org.tonthun.domain.reading.checks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.structure.RowFigures;
import org.tonthun.domain.text.Text;

/** Reports the totals that are not the sum of their lines. A difference that carries on into later totals is told once. */
final class TotalChecks {
    /** Each search for a cause reads the whole statement. */
    private static final int MOST_EXPLAINED = 20;

    private TotalChecks() {}

    static List<Remark> of(ClassifiedStatement statement) {
        List<Remark> remarks = new ArrayList<>();
        Set<List<Object>> told = new HashSet<>();
        for (ClassifiedRow total : statement.rows()) {
            for (int series : new TreeSet<>(total.covers().sums().keySet()).descendingSet()) {
                BigDecimal gap = total.gap(series);
                boolean profit = total.name().isClosingProfit();
                if (total.differs(series) && (told.add(List.of(series, gap.abs().stripTrailingZeros())) || profit)) {
                    Finding finding =
                            difference(total, series).at(total.printed().place(series));
                    Optional<Suspect> suspect = remarks.size() < MOST_EXPLAINED
                            ? suspect(statement.rows(), total, series)
                            : Optional.empty();
                    remarks.add(Remark.on(
                            total, suspect.map(found -> found.namedIn(finding)).orElse(finding), gap));
                }
            }
        }
        return remarks;
    }

    private static Finding difference(ClassifiedRow total, int series) {
        BigDecimal sum = requireNonNull(total.covers().sums().get(series));
        Text printed = Text.money(sum.add(total.gap(series)));
        Text name = Text.literal(total.name().text());
        Text gap = Text.money(total.gap(series).abs());
        return total.name().isClosingProfit()
                ? Finding.warning("PROFIT_DIFFERS", Text.of("reading.closingProfitDiffers", printed, Text.money(sum)))
                : Finding.warning(
                        "TOTAL_DIFFERS", Text.of("reading.totalDiffers", name, printed, Text.money(sum), gap));
    }

    /** One note for all the differences that rounding explains. */
    static Optional<Remark> rounding(List<ClassifiedStatement> statements) {
        List<BigDecimal> gaps = statements.stream()
                .flatMap(statement -> statement.rows().stream())
                .flatMap(total -> total.covers().sums().keySet().stream()
                        .filter(series -> !total.differs(series))
                        .map(series -> total.gap(series).abs()))
                .filter(gap -> gap.signum() > 0)
                .toList();
        return gaps.stream()
                .max(BigDecimal::compareTo)
                .map(largest -> new Remark(
                        "",
                        Finding.note(
                                "ROUNDING", Text.of("reading.rounding", Text.count(gaps.size()), Text.money(largest))),
                        largest));
    }

    private static Optional<Suspect> suspect(List<ClassifiedRow> rows, ClassifiedRow total, int series) {
        ClassifiedRow.Coverage covers = total.covers();
        List<ClassifiedRow> counted = rows.subList(covers.from(), covers.to()).stream()
                .filter(ClassifiedRow::isLine)
                .toList();
        Function<ClassifiedRow, BigDecimal> part = line -> line.bySeries().getOrDefault(series, BigDecimal.ZERO);
        // A total of expenses is shown without the minus that they count with.
        boolean turned = counted.stream()
                        .map(part)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(requireNonNull(covers.sums().get(series)))
                != 0;
        List<ClassifiedRow> others = IntStream.range(0, rows.size())
                .filter(at ->
                        at < covers.from() || at >= covers.to() || !rows.get(at).isLine())
                .mapToObj(rows::get)
                .toList();
        return Suspect.of(
                turned ? total.gap(series) : total.gap(series).negate(),
                covers.slack(),
                counted,
                part,
                others,
                series < 0 ? RowFigures.MoneyCell.otherSide(series) : series);
    }
}
