package org.tonthun.domain.reading.checks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.structure.RowFigures;
import org.tonthun.domain.text.Text;

/** Where lines stand in an inner column and their net amount beside the last of them, as a gross amount and its allowance do, that net amount is a total. */
final class SteppedSums {
    private SteppedSums() {}

    static List<Footing> of(ClassifiedStatement statement) {
        List<Footing> footings = new ArrayList<>();
        for (int year : statement.printed().isSided()
                ? List.<Integer>of()
                : statement.printed().first().years()) {
            List<ClassifiedRow> run = new ArrayList<>();
            for (ClassifiedRow row : statement.rows()) {
                List<RowFigures.MoneyCell> cells = cellsOf(row, year);
                boolean inner =
                        row.isLine() && cells.size() == 2 && cells.get(0).printed() != null;
                if (inner) {
                    run.add(row);
                }
                if (inner && cells.get(1).printed() != null && run.size() > 1) {
                    BigDecimal net = cells.get(1).baht().abs();
                    // An earlier line may stand in the inner column with no net amount of its own.
                    footings.add(IntStream.range(0, run.size() - 1)
                            .mapToObj(from -> footing(
                                    run.subList(from, run.size()),
                                    year,
                                    net,
                                    statement.printed().lastDigit()))
                            .min(Comparator.comparing(footing -> footing.gap().abs()))
                            .orElseThrow());
                }
                if (!inner || cells.get(1).printed() != null || run.size() > 50) {
                    run.clear();
                }
            }
        }
        return footings;
    }

    static List<Remark> remarksOn(ClassifiedStatement statement) {
        return of(statement).stream()
                .filter(Footing::fails)
                .map(footing -> {
                    ClassifiedRow row = requireNonNull(footing.total());
                    RowFigures.MoneyCell net = cellsOf(row, footing.series()).get(1);
                    return Remark.on(
                            row,
                            Finding.warning(
                                            "TOTAL_DIFFERS",
                                            Text.of(
                                                    "reading.netDiffers",
                                                    Text.literal(row.name().text()),
                                                    Text.money(net.baht().abs()),
                                                    Text.money(net.baht().abs().subtract(footing.gap()))))
                                    .at(row.printed().place(net.column(), net.found())),
                            footing.gap());
                })
                .toList();
    }

    private static Footing footing(List<ClassifiedRow> lines, int year, BigDecimal net, BigDecimal lastDigit) {
        ClassifiedRow last = lines.get(lines.size() - 1);
        BigDecimal sum = lines.stream()
                .map(line -> line.bySeries().getOrDefault(year, BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Footing(
                "net " + Footing.Entry.of(last, year),
                last,
                year,
                lines.stream().map(line -> Footing.Entry.of(line, year)).collect(Collectors.toSet()),
                net.subtract(sum.abs()),
                lastDigit.multiply(BigDecimal.valueOf(lines.size() + 1L)));
    }

    private static List<RowFigures.MoneyCell> cellsOf(ClassifiedRow row, int year) {
        return row.figures().cells().stream()
                .filter(cell -> cell.series() == year)
                .toList();
    }
}
