package org.tonthun.web.machinery.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.text.Text;

/** Leaves out the totals that come along with pasted figures, which would count them twice, and says so. */
public final class PastedTotals {
    private static final String WORD = "\\b(?:(?:grand|sub)[ -]?)?totals?\\b|\\bsum\\b|(?:ยอด|ผล)?รวม|ทั้งสิ้น|ทั้งหมด";
    private static final Pattern MENTIONED = Pattern.compile(WORD, Pattern.CASE_INSENSITIVE);
    /** A name that can be nothing but a summary of other figures. */
    private static final Pattern ALONE = Pattern.compile(
            "(?:(?:" + WORD + "|npv|irr|average|เฉลี่ย)[\\s:]*)+(?:\\(.*\\)|\\d+ ?(?:years|ปี))?",
            Pattern.CASE_INSENSITIVE);

    private PastedTotals() {}

    public static boolean mentionsATotal(String name) {
        return MENTIONED.matcher(name).find();
    }

    /** A column so headed stays where it holds the only figures, perhaps beside their years. */
    public static Grid withoutColumns(Grid sheet, Consumer<Finding> remarks) {
        Map<Integer, String> headed = new TreeMap<>();
        Set<Integer> withFigures = new HashSet<>();
        for (Grid.Row row : sheet.rows()) {
            for (Grid.Cell cell : row.cells()) {
                if (Spelling.amount(cell.text()).isPresent()) {
                    withFigures.add(cell.column());
                } else if (!withFigures.contains(cell.column()) && mentionsATotal(cell.text())) {
                    headed.put(cell.column(), cell.text().strip());
                }
            }
        }
        headed.keySet().retainAll(withFigures);
        if (withFigures.size() - headed.size() < 2) {
            return sheet;
        }
        headed.values().forEach(name -> remarks.accept(leftOut(name)));
        // Later columns move up, or the gap would be read as a year without a flow.
        return sheet.withRows(sheet.rows().stream()
                .map(row -> new Grid.Row(
                        row.number(),
                        row.cells().stream()
                                .filter(cell -> !headed.containsKey(cell.column()))
                                .map(cell -> new Grid.Cell(
                                        cell.column()
                                                - (int) headed.keySet().stream()
                                                        .filter(gone -> gone < cell.column())
                                                        .count(),
                                        cell.type(),
                                        cell.text()))
                                .toList()))
                .filter(row -> !row.cells().isEmpty())
                .toList());
    }

    /** A row goes if it is named only as a total, or mentions one and adds up. An only row is the figures themselves. */
    public static List<PastedRows.Named> withoutRows(List<PastedRows.Named> rows, Consumer<Finding> remarks) {
        List<PastedRows.Named> kept = new ArrayList<>();
        int sinceTotal = 0;
        for (int at = 0; at < rows.size(); at++) {
            PastedRows.Named row = rows.get(at);
            if (rows.size() == 1
                    || !(mentionsATotal(row.name()) || ALONE.matcher(row.name()).matches())) {
                kept.add(row);
                continue;
            }
            List<PastedRows.Named> below = rows.subList(at + 1, rows.size()).stream()
                    .takeWhile(next -> !mentionsATotal(next.name()))
                    .toList();
            if (ALONE.matcher(row.name()).matches()
                    || addsUp(row, kept)
                    || addsUp(row, kept.subList(sinceTotal, kept.size()))
                    || addsUp(row, below)) {
                remarks.accept(leftOut(row.name()));
                sinceTotal = kept.size();
            } else {
                remarks.accept(Finding.warning("TOTAL_KEPT", Text.of("pasted.totalKept", Text.literal(row.name()))));
                kept.add(row);
            }
        }
        return kept;
    }

    /** What is no number counts for nothing here, and is refused when the form is read. */
    public static BigDecimal sumOf(Stream<String> cells) {
        return cells.map(PastedTotals::amountOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** To within the rounding of each part, and whichever sign the total is printed with. */
    private static boolean addsUp(PastedRows.Named total, List<PastedRows.Named> parts) {
        Effort.spend(parts.size());
        return !parts.isEmpty()
                && IntStream.range(0, total.cells().size()).allMatch(column -> {
                    BigDecimal printed = amountOf(total.cells().get(column));
                    BigDecimal sum = sumOf(parts.stream()
                            .flatMap(part -> part.cells().stream().skip(column).limit(1)));
                    return printed.abs()
                                    .subtract(sum.abs())
                                    .abs()
                                    .compareTo(printed.ulp().multiply(BigDecimal.valueOf(parts.size() / 2)))
                            <= 0;
                });
    }

    private static BigDecimal amountOf(String cell) {
        return Spelling.amount(cell).orElse(BigDecimal.ZERO);
    }

    private static Finding leftOut(String name) {
        return Finding.note("TOTAL_LEFT_OUT", Text.of("pasted.totalLeftOut", Text.literal(name)));
    }
}
