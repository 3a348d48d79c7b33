package org.tonthun.domain.reading.checks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.structure.PrintedRow;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Reports what a user should look at in each row of a statement. */
final class RowChecks {
    private static final Set<Category> NEVER_NEGATIVE = EnumSet.of(
            Category.CASH,
            Category.MEMBER_LOAN,
            Category.COOP_LOAN,
            Category.MEMBER_SAVINGS,
            Category.COOP_SAVINGS,
            Category.BORROWING,
            Category.SHARE_CAPITAL,
            Category.MEMBER_LOAN_INTEREST,
            Category.SAVINGS_INTEREST_EXPENSE,
            Category.BORROWING_INTEREST_EXPENSE,
            Category.OPERATING_EXPENSE);
    /** Were every rate of a table below this, it would more likely be a fraction: 0.0545 for 5.45%. */
    private static final BigDecimal LEAST_LIKELY_RATE = new BigDecimal("0.2");

    private final List<Remark> remarks = new ArrayList<>();
    private final Map<Side, Map<Integer, BigDecimal>> sides = new EnumMap<>(Side.class);

    static List<Remark> of(ClassifiedStatement statement) {
        RowChecks checks = new RowChecks();
        List<ClassifiedRow> lines = statement.lines();
        lines.stream()
                .filter(line -> line.side() != null)
                .forEach(line -> line.amounts()
                        .forEach((year, amount) -> checks.sides
                                .computeIfAbsent(line.side(), any -> new HashMap<>())
                                .merge(year, amount, BigDecimal::add)));
        statement.rows().forEach(checks::check);
        List<ClassifiedRow> rated = lines.stream()
                .filter(line -> line.figures().rates().values().stream().anyMatch(rate -> rate.signum() > 0))
                .toList();
        if (rated.size() > 1
                && rated.stream()
                        .flatMap(line -> line.figures().rates().values().stream())
                        .allMatch(rate -> rate.compareTo(LEAST_LIKELY_RATE) < 0)) {
            checks.add(rated.get(0), Finding.warning("AMBIGUOUS_VALUE", Text.of("reading.ratesAsFractions")));
        }
        return checks.remarks;
    }

    private void check(ClassifiedRow row) {
        PrintedRow printed = row.printed();
        Text name = Text.literal(row.name().text());
        if (row.kind() == Reading.RowKind.LEFT_OUT) {
            if (printed.mend().counted() == null && printed.table().layout() != Reading.Layout.OTHER) {
                add(
                        row,
                        Finding.note(
                                "ROW_LEFT_OUT",
                                Text.of(printed.isLine() ? "reading.afterProfit" : "reading.notALine", name)));
            }
        } else if (row.kind() != Reading.RowKind.HEADING) {
            for (Finding found : row.figures().findings()) {
                // A total that can't be read costs only its check.
                Finding.Severity severity =
                        row.kind() == Reading.RowKind.TOTAL ? Finding.Severity.WARNING : found.severity();
                add(row, new Finding(found.code(), severity, found.message(), found.place()));
            }
        }
        if (row.isLine()) {
            checkCategory(row, name);
            checkCells(row, name);
        }
    }

    private void checkCategory(ClassifiedRow line, Text name) {
        String given = line.printed().text(ColumnRole.CATEGORY);
        Category category = line.category();
        if (category == null) {
            Text unknown = given.isEmpty()
                    ? Text.of("reading.unclassified", name)
                    : Text.of("reading.unknownCategory", name, Text.literal(given));
            add(
                    line,
                    Finding.error("UNCLASSIFIED_LINE", line.name().isBlank() ? Text.of("reading.nameless") : unknown));
        } else if (line.verdict().origin() == Reading.Origin.GUESS) {
            Text reason = requireNonNull(line.verdict().reason());
            Finding.Severity severity = isOverOnePercent(line) ? Finding.Severity.WARNING : Finding.Severity.NOTE;
            add(
                    line,
                    new Finding(
                            "GUESSED_CATEGORY",
                            severity,
                            Text.of("reading.guessed", name, Text.of(category), reason),
                            null));
        } else if (line.name().text().isEmpty() && line.figures().hasAmounts()) {
            add(line, Finding.warning("NAME_MISSING", Text.of("reading.nameMissing")));
        }
        if (line.name().text().length() > Checks.LONGEST_NAME) {
            add(
                    line,
                    Finding.note("NAME_SHORTENED", Text.of("reading.nameShortened", Text.count(Checks.LONGEST_NAME))));
        }
    }

    private boolean isOverOnePercent(ClassifiedRow line) {
        Map<Integer, BigDecimal> side = sides.getOrDefault(line.side(), Map.of());
        return side.keySet().stream()
                .anyMatch(year -> line.amount(year)
                                .abs()
                                .movePointRight(2)
                                .compareTo(requireNonNull(side.get(year)).abs())
                        > 0);
    }

    private void checkCells(ClassifiedRow line, Text name) {
        PrintedRow row = line.printed();
        for (Reading.Column column : row.table().columns()) {
            if (row.table().layout() == Reading.Layout.OTHER && column.role().holdsMoney() && column.year() == null) {
                add(line, Finding.error("YEAR_MISSING", Text.of("reading.yearMissing", Text.literal(column.letter()))));
            }
        }
        String current = row.text(ColumnRole.CURRENT);
        if (row.mend().current() == null && CurrentLines.isUnreadable(current)) {
            add(line, Finding.warning("AMBIGUOUS_VALUE", Text.of("reading.unreadableCurrent", Text.literal(current))));
        }
        if (!row.figures().hasAmounts() && !row.figures().rates().isEmpty()) {
            add(line, Finding.warning("AMOUNT_MISSING", Text.of("reading.amountMissing", name)));
        }
        if (NEVER_NEGATIVE.contains(line.category())
                && line.name().operator() == AccountName.Operator.NONE
                && !line.verdict().negative()) {
            new TreeMap<>(line.amounts()).forEach((year, amount) -> {
                if (amount.signum() < 0) {
                    Finding finding = Finding.warning("UNUSUAL_SIGN", Text.of("reading.negative", name));
                    add(line, finding.at(row.place(year)));
                }
            });
        }
    }

    private void add(ClassifiedRow row, Finding finding) {
        remarks.add(Remark.on(row, finding));
    }
}
