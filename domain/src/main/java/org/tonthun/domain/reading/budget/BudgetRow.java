package org.tonthun.domain.reading.budget;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** One row of a budget. Its kind, side and sign are settled in turn, once the rows around it are known. */
final class BudgetRow {
    private static final Pattern NUMBERING =
            Pattern.compile("^(\\d{1,2}(?:\\.\\d{1,2})*)(?:[.)]\\s*|\\s+|$)|^[-•]\\s*");
    private static final Pattern THOUSANDS_POINT = Pattern.compile("\\D*[1-9]\\d{0,2}\\.\\d{3}\\D*");
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    final BudgetTable table;
    final String id;
    final String name;
    /** Such as 2.1; empty where it has none. */
    final String number;

    final int indent;
    final Mends.RowMend mend;
    final List<Finding> findings = new ArrayList<>();

    Reading.RowKind kind;

    @Nullable
    Side side;

    boolean capital;
    boolean guessed;
    boolean proved;
    /** In baht. */
    BigDecimal amount = BigDecimal.ZERO;
    /** The heading or group that it stands under. */
    String under = "";

    private final Grid.Row cells;
    private final YearsColumns columns;
    private final AmountUnit unit;

    BudgetRow(BudgetTable table, Grid.Row cells, YearsColumns columns, AmountUnit unit, Mends mends, boolean inHead) {
        this.table = table;
        this.cells = cells;
        this.columns = columns;
        this.unit = unit;
        id = table.id() + "-" + cells.number();
        mend = mends.row(id);
        int firstFigure =
                table.columns().stream().mapToInt(BudgetColumn::index).min().orElse(Integer.MAX_VALUE);
        List<Grid.Cell> before = cells.cells().stream()
                .filter(cell -> cell.column() < firstFigure)
                .toList();
        Grid.Cell named = Stream.concat(Stream.of(cells.cell(table.names())), before.stream())
                .filter(BudgetTable::isWords)
                .findFirst()
                .orElse(new Grid.Cell(0, Grid.Type.TEXT, ""));
        String printed = TextForms.shown(named.text()).strip();
        Matcher numbering = NUMBERING.matcher(TextForms.plain(printed));
        boolean numbered = numbering.lookingAt();
        name = numbered
                ? printed.substring(Math.min(numbering.end(), printed.length())).strip()
                : printed;
        number = numbered
                ? Objects.toString(numbering.group(1), "")
                : before.stream()
                        .filter(cell -> cell.column() < named.column())
                        .map(cell ->
                                NUMBERING.matcher(TextForms.plain(cell.text()).strip()))
                        .filter(Matcher::matches)
                        .map(found -> Objects.toString(found.group(1), ""))
                        .findFirst()
                        .orElse("");
        indent = named.column() * 100
                + named.text().length()
                - named.text().stripLeading().length()
                + (numbered && number.isEmpty() ? 1 : 0);
        side = before.stream()
                .filter(cell -> !cell.equals(named) && BudgetWord.SIDE_ALONE.isIn(cell.text()))
                .map(cell -> BudgetWord.sideOf(cell.text()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        kind = inHead ? Reading.RowKind.HEADING : readAmounts();
    }

    boolean isLine() {
        return kind == Reading.RowKind.LINE;
    }

    boolean is(BudgetWord word) {
        return word.isIn(name);
    }

    /** To within a ten-thousandth, and never more than a baht. */
    static boolean agree(BigDecimal sum, BigDecimal printed) {
        return sum.subtract(printed)
                        .abs()
                        .compareTo(printed.abs().movePointLeft(4).min(BigDecimal.ONE))
                <= 0;
    }

    void remark(Finding finding) {
        int column = columns.money().isEmpty()
                ? table.names()
                : columns.money().get(0).index();
        findings.add(finding.at(new Finding.Place(
                table.sheet(),
                cells.number(),
                Grid.letter(column) + cells.number(),
                cells.cell(column).text().strip())));
    }

    Text quoted() {
        return Text.literal(name);
    }

    /** Twelve percentages; none where the months are equal, or are not printed. */
    List<BigDecimal> phasing() {
        List<BigDecimal> parts = columns.phases().stream()
                .map(column -> Objects.requireNonNullElse(baht(column), BigDecimal.ZERO))
                .toList();
        BigDecimal whole = parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (whole.signum() == 0
                || parts.stream().anyMatch(part -> part.signum() == -whole.signum())
                || parts.stream().allMatch(part -> agree(part, parts.get(0)))) {
            return List.of();
        }
        int months = CalendarMonth.A_YEAR / parts.size();
        return parts.stream()
                .flatMap(part -> Collections.nCopies(
                        months,
                        part.multiply(ALL)
                                .divide(whole.multiply(BigDecimal.valueOf(months)), 6, RoundingMode.HALF_UP)
                                .stripTrailingZeros())
                        .stream())
                .toList();
    }

    Reading.Row shown(boolean recognised) {
        boolean turned = amount.signum()
                != columns.money().stream()
                        .map(this::baht)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .signum();
        List<Reading.Amount> amounts = columns.money().stream()
                .map(column -> {
                    BigDecimal value = kind == Reading.RowKind.HEADING ? null : baht(column);
                    return new Reading.Amount(
                            column.index(),
                            cell(column).text().strip(),
                            value != null && turned ? value.negate() : value,
                            kind == Reading.RowKind.TOTAL && proved ? value : null,
                            kind != Reading.RowKind.TOTAL
                                    || findings.stream()
                                            .allMatch(finding -> finding.severity() == Finding.Severity.NOTE),
                            recognised && isLine() && !proved && mend.amounts().isEmpty());
                })
                .toList();
        return new Reading.Row(
                id,
                cells.number(),
                name,
                kind,
                !isLine()
                        ? null
                        : side == Side.INCOME
                                ? Category.OTHER_INCOME
                                : capital ? Category.FIXED_ASSET : Category.OPERATING_EXPENSE,
                null,
                mend.category() != null ? Reading.Origin.CHOSEN : guessed ? Reading.Origin.GUESS : Reading.Origin.RULE,
                false,
                null,
                TextForms.key(name),
                amounts,
                findings);
    }

    private Reading.RowKind readAmounts() {
        boolean counted = Boolean.TRUE.equals(mend.counted()) || mend.category() != null;
        List<BigDecimal> amounts = columns.money().stream()
                .map(this::baht)
                .filter(Objects::nonNull)
                .toList();
        amount = amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (Boolean.FALSE.equals(mend.counted()) || (!counted && is(BudgetWord.FOOTER))) {
            return Reading.RowKind.LEFT_OUT;
        }
        boolean hasFigures =
                table.columns().stream().anyMatch(column -> table.amount(cells.cell(column.index())) != null);
        Optional<Grid.Cell> unreadable = columns.money().stream()
                .filter(column -> baht(column) == null)
                .map(this::cell)
                .filter(cell -> !cell.text().isBlank())
                // Words alone, below the last amount, are a signature.
                .filter(cell -> !name.isEmpty()
                        && (TextForms.hasDigits(cell.text())
                                || cell.type() != Grid.Type.TEXT
                                || table.rows().stream()
                                        .anyMatch(later -> later.number() > cells.number()
                                                && table.amount(later.cell(cell.column())) != null)))
                .findFirst();
        if (unreadable.isPresent()) {
            remark(Finding.error(
                    "UNREADABLE_VALUE",
                    Text.of(
                            "budgetSheet.unreadable",
                            Text.literal(Grid.letter(unreadable.get().column()) + cells.number()),
                            Text.literal(unreadable.get().text().strip()))));
            return Reading.RowKind.LINE;
        }
        if (amounts.isEmpty()) {
            return hasFigures ? Reading.RowKind.LEFT_OUT : Reading.RowKind.HEADING;
        }
        columns.money().stream()
                .map(this::cell)
                .filter(cell -> unit == AmountUnit.BAHT
                        && table.mark() == PrintedNumbers.DecimalMark.POINT
                        && cell.type() == Grid.Type.TEXT
                        && THOUSANDS_POINT.matcher(cell.text()).matches())
                .findFirst()
                .ifPresent(cell -> remark(Finding.warning(
                        "AMBIGUOUS_VALUE", Text.of("reading.ambiguousPoint", Text.literal(cell.text())))));
        BigDecimal phased = columns.phases().stream()
                .map(this::baht)
                .filter(Objects::nonNull)
                .reduce(BigDecimal::add)
                .orElse(amount);
        if (!agree(phased, amount)) {
            remark(Finding.warning(
                    "MONTHS_DIFFER",
                    Text.of("budgetSheet.monthsDiffer", quoted(), Text.money(phased), Text.money(amount))));
        }
        return !counted && (name.isEmpty() || is(BudgetWord.TOTAL) || is(BudgetWord.PROFIT))
                ? Reading.RowKind.TOTAL
                : Reading.RowKind.LINE;
    }

    private Grid.Cell cell(BudgetColumn column) {
        return mend.amounts().stream()
                .filter(typed -> typed.column() == column.index())
                .map(typed -> new Grid.Cell(column.index(), Grid.Type.TEXT, typed.text()))
                .findFirst()
                .orElse(cells.cell(column.index()));
    }

    private @Nullable BigDecimal baht(BudgetColumn column) {
        Grid.Cell cell = cell(column);
        BigDecimal printed = table.amount(cell);
        return printed == null || cell.type() == Grid.Type.BAHT ? printed : unit.inBaht(printed);
    }
}
