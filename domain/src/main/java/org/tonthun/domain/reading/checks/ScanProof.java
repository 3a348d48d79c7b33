package org.tonthun.domain.reading.checks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.internal.MemoLines;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.structure.RowFigures;
import org.tonthun.domain.text.Text;

/** Holds every recognised amount to the totals: it is proved by one that agrees to the last digit, or it is marked. */
public final class ScanProof {

    private static final String UNPROVED = "AMOUNT_UNPROVED";

    private final Scan scan;
    private final Mends typed;
    private final List<Footing> footings;
    private final Set<Footing.Entry> proved = new HashSet<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Set<List<Object>> marked = new HashSet<>();

    /** A recognised amount of a line, a fact or a total. */
    private record Cell(ClassifiedRow row, RowFigures.MoneyCell money, Scan.Spot spot) {
        Footing.Entry entry() {
            return Footing.Entry.of(row, money.series());
        }

        Remark remark(Finding finding) {
            return Remark.on(row, finding.at(row.printed().place(money.column(), money.found())));
        }

        List<Object> key() {
            return List.of(row.printed().mend().row(), money.column().index());
        }
    }

    /** The mends are the user's own, without the readings that were chosen. */
    public ScanProof(Scan scan, Mends typed, List<ClassifiedStatement> statements) {
        this.scan = scan;
        this.typed = typed;
        footings = Footing.of(statements);
        // The narrowest sum over a line decides, as two slips can cancel in a wider one.
        Set<Footing.Entry> contradicted = new HashSet<>();
        for (Footing footing : footings.stream()
                .sorted(Comparator.comparingInt((Footing each) -> each.lines().size())
                        .thenComparing(Footing::isExact))
                .toList()) {
            if (footing.isExact()) {
                footing.lines().stream()
                        .filter(line -> !contradicted.contains(line))
                        .forEach(proved::add);
                Optional.ofNullable(footing.total())
                        .ifPresent(row -> proved.add(Footing.Entry.of(row, footing.series())));
            } else if (footing.fails()) {
                contradicted.addAll(footing.lines());
            }
        }

        for (ClassifiedRow row : statements.stream()
                .flatMap(statement -> statement.rows().stream())
                .toList()) {
            for (RowFigures.MoneyCell money : row.figures().cells()) {
                Scan.Spot spot = scan.at(
                                row.printed().cells().number(), money.column().index())
                        .filter(Scan.Spot::recognised)
                        .orElse(null);
                // Of a gross and a net amount in one row, only the first is used.
                boolean used = row.figures().cells().stream()
                        .filter(other -> other.series() == money.series() && other.printed() != null)
                        .findFirst()
                        .filter(money::equals)
                        .isPresent();
                if (spot != null
                        && used
                        && row.kind() != Reading.RowKind.HEADING
                        && row.kind() != Reading.RowKind.LEFT_OUT) {
                    cells.add(new Cell(row, money, spot));
                }
            }
        }
        cells.stream()
                .filter(cell -> !proved.contains(cell.entry()) && !isTyped(cell))
                .forEach(cell -> marked.add(cell.key()));
    }

    /** Whether nothing vouches for this amount yet. */
    boolean doubts(ClassifiedRow row, RowFigures.MoneyCell money) {
        return marked.contains(
                List.<Object>of(row.printed().mend().row(), money.column().index()));
    }

    List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>();
        if (cells.isEmpty()) {
            return remarks;
        }
        scan.doubts()
                .forEach(doubt -> remarks.add(Remark.onAll(Finding.warning(
                        "YEAR_UNCLEAR",
                        Text.of(
                                "scan.yearUnclear",
                                Text.count(doubt.page()),
                                Text.literal(doubt.taken()),
                                Text.literal(doubt.other()))))));
        cells.stream()
                .filter(cell -> !isTyped(cell)
                        && !cell.money().found().equals(cell.spot().text()))
                .forEach(cell -> remarks.add(cell.remark(Finding.note(
                        "READING_CHOSEN",
                        Text.of(
                                "scan.chosen",
                                Text.literal(cell.money().found()),
                                Text.literal(cell.spot().text()))))));

        List<Footing> failing = footings.stream()
                .filter(Footing::fails)
                .sorted(Comparator.comparingInt(footing -> footing.lines().size()))
                .toList();
        Set<Footing.Entry> told = new HashSet<>();
        Set<BigDecimal> gaps = new HashSet<>();
        for (Footing footing : failing) {
            if (!isLikelyMisreadItself(footing)
                    && gaps.add(footing.gap().abs().stripTrailingZeros())
                    && (footing.total() != null || Collections.disjoint(told, footing.lines()))) {
                remarks.addAll(disproof(footing));
            }
            told.addAll(footing.lines());
        }
        cells.stream()
                .filter(cell -> marked.contains(cell.key())
                        && !told.contains(cell.entry())
                        && cell.row().kind() != Reading.RowKind.TOTAL
                        && cell.money().baht().signum() != 0)
                .forEach(cell -> remarks.add(cell.remark(new Finding(
                        UNPROVED,
                        MemoLines.holds(cell.row().printed().fact()) ? Finding.Severity.NOTE : Finding.Severity.WARNING,
                        Text.of(
                                "scan.unproved",
                                Text.literal(cell.money().found()),
                                Text.count(cell.spot().page())),
                        null))));
        return remarks;
    }

    /** A wider total agrees, and no other is out by as much. Its lines stay marked, and its own warning says why. */
    private boolean isLikelyMisreadItself(Footing footing) {
        return footings.stream()
                        .anyMatch(wider -> wider.isExact() && wider.lines().containsAll(footing.lines()))
                && footings.stream()
                        .noneMatch(other ->
                                other.gap().abs().compareTo(footing.gap().abs()) == 0
                                        && Collections.disjoint(other.lines(), footing.lines()));
    }

    /** At the amounts in which one wrong digit would explain it or, failing those, that were read in more than one way. */
    private List<Remark> disproof(Footing footing) {
        ClassifiedRow total = footing.total();
        List<Cell> open = cells.stream()
                .filter(cell -> marked.contains(cell.key()))
                .filter(cell -> footing.lines().contains(cell.entry()))
                .toList();
        List<Cell> oneDigit = open.stream()
                .filter(cell -> differByADigit(cell.money().baht(), footing.gap()))
                .toList();
        List<Cell> readTwice = (oneDigit.isEmpty() ? open : oneDigit)
                .stream().filter(cell -> !cell.spot().others().isEmpty()).toList();
        Text message = Text.of(
                "scan.disproved",
                total == null
                        ? Text.of("scan.wholeStatement")
                        : Text.literal("“" + total.name().text() + "”"),
                Text.money(footing.gap().abs()));
        Finding finding = new Finding(
                "DIGITS_DISPROVED",
                typed.asPrinted() ? Finding.Severity.WARNING : Finding.Severity.ERROR,
                message,
                null);
        List<Cell> likeliest = Stream.of(readTwice, oneDigit, open)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        return likeliest.isEmpty() || likeliest.size() > 3
                ? List.of(
                        total == null
                                ? Remark.onAll(finding)
                                : Remark.on(total, finding.at(total.printed().place(footing.series()))))
                : likeliest.stream().map(cell -> cell.remark(finding)).toList();
    }

    private boolean isTyped(Cell cell) {
        return typed.row(cell.row().printed().mend().row()).amounts().stream()
                .anyMatch(mend -> mend.column() == cell.money().column().index());
    }

    private static boolean differByADigit(BigDecimal amount, BigDecimal gap) {
        String digits = amount.abs().setScale(2, RoundingMode.HALF_UP).toPlainString();
        return Stream.of(amount.abs().add(gap), amount.abs().subtract(gap))
                .map(other -> other.setScale(2, RoundingMode.HALF_UP).toPlainString())
                .anyMatch(other -> other.length() == digits.length()
                        && IntStream.range(0, digits.length())
                                        .filter(at -> other.charAt(at) != digits.charAt(at))
                                        .count()
                                == 1);
    }
}
