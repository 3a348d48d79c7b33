package org.tonthun.domain.budget;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.units.StatedUnit;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * Reads a budget as cooperatives print it: income and then expense under their headings, group totals above or below their
 * items, and perhaps columns for the actual and for next year. Every printed total is checked, and none is added in.
 */
public record BudgetSheet(List<Budget.Item> lines, List<Finding> findings) {

    private static final Pattern BUDGET = Pattern.compile("(?i)งบประมาณ|ประมาณการ|แผน|ขอตั้ง|ตั้งไว้|budget|plan");
    private static final Pattern ACTUAL =
            Pattern.compile("(?i)จริง|ใช้ไป|คงเหลือ|สูง|ต่ำ|เพิ่ม|ผลต่าง|ร้อยละ|%|actual|varia|spent");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(2[0-7]\\d\\d)(?!\\d)");
    private static final Pattern TOTAL = Pattern.compile("(?i)^(ยอด)?รวม|^(sub|grand )?total|total$");
    private static final Pattern PROFIT = Pattern.compile(
            "(?i)^(ประมาณการ)?(กำไร ?(\\(ขาดทุน\\) ?)?สุทธิ|ราย(ได้|รับ) ?(สูง|ต่ำ|หัก))|^(net )?(profit|surplus)$|^net income");

    private static final Pattern INCOME = Pattern.compile("(?i)รายได้|รายรับ|income|revenue");
    private static final Pattern EXPENSE = Pattern.compile("(?i)รายจ่าย|ค่าใช้จ่าย|expen|costs");
    private static final Pattern CAPITAL = Pattern.compile(
            "(?i)^(หมวด|งบ|ค่า|รายจ่าย|จัดซื้อ| )*(ครุภัณฑ์|ที่ดิน|สิ่งก่อสร้าง|สินทรัพย์ถาวร|ลงทุน)|^(capital|fixed asset)");
    private static final Pattern NUMBERING =
            Pattern.compile("^[\\d๐-๙]{1,2}(\\.[\\d๐-๙]{1,2})*[.)]?\\s+|^[\\d๐-๙]{1,2}[.)]\\s*|^[-•]\\s*");

    /** Takes the column of this fiscal year's budget. Refuses a sheet in which it finds none. */
    public static BudgetSheet read(Grid sheet, int year) {
        List<Finding> findings = new ArrayList<>();
        Grid.Row header = sheet.rows().stream()
                .limit(20)
                .filter(row ->
                        !budgetHeadings(row).isEmpty() && row.cells().stream().noneMatch(BudgetSheet::isAmount))
                .reduce((upper, lower) ->
                        budgetHeadings(lower).size() >= budgetHeadings(upper).size()
                                        && lower.number() <= upper.number() + 3
                                ? lower
                                : upper)
                .orElse(null);
        List<Grid.Row> body = sheet.rows().stream()
                .filter(row -> header == null || row.number() > header.number())
                .toList();
        int column = header == null ? onlyColumn(body) : chosenColumn(header, year, findings);
        BudgetRows rows = new BudgetRows(findings);
        for (Grid.Row row : body) {
            String name = row.cells().stream()
                    .filter(cell ->
                            cell.column() < column && cell.text().chars().anyMatch(Character::isLetter))
                    .map(cell -> NUMBERING.matcher(cell.text().strip()).replaceFirst(""))
                    .findFirst()
                    .orElse("");
            String found = row.cell(column).text().strip();
            Finding.Place place =
                    new Finding.Place(sheet.name(), row.number(), Grid.letter(column) + row.number(), found);
            Optional<BigDecimal> amount = Spelling.amount(found);
            if (!found.isEmpty() && amount.isEmpty() && !name.isEmpty()) {
                throw InvalidInput.of(
                        "",
                        Text.of(
                                "budgetSheet.unreadable",
                                Text.literal(Grid.letter(column) + row.number()),
                                Text.literal(found)));
            }
            if (TOTAL.matcher(name).find() || (name.isEmpty() && amount.isPresent())) {
                amount.ifPresent(total -> rows.total(name, total, place));
            } else if (amount.isPresent() && !PROFIT.matcher(name).find()) {
                rows.item(name, amount.get(), CAPITAL.matcher(name).find(), place);
            } else if (amount.isEmpty()
                    && !name.isEmpty()
                    && row.cells().stream().noneMatch(cell -> cell.column() > 0 && isAmount(cell))) {
                boolean income = INCOME.matcher(name).find();
                rows.heading(
                        income == EXPENSE.matcher(name).find() ? null : income ? Side.INCOME : Side.EXPENSE,
                        CAPITAL.matcher(name).find());
            }
        }
        List<Budget.Item> lines = rows.lines(unit(sheet, header, column, findings));
        new Checks().that(!lines.isEmpty(), "", Text.of("budgetSheet.nothing")).done();
        return new BudgetSheet(lines, findings);
    }

    private static List<Grid.Cell> budgetHeadings(Grid.Row row) {
        return row.cells().stream()
                .skip(1)
                .filter(cell -> (BUDGET.matcher(cell.text()).find()
                                || Spelling.year(cell.text()).isPresent())
                        && !ACTUAL.matcher(cell.text()).find())
                .toList();
    }

    private static int chosenColumn(Grid.Row header, int year, List<Finding> findings) {
        List<Grid.Cell> headings = budgetHeadings(header);
        List<Grid.Cell> ofYear = headings.stream()
                .filter(cell -> YEAR.matcher(cell.text())
                        .results()
                        .anyMatch(found -> Era.buddhist(Integer.parseInt(found.group(1))) == year))
                .toList();
        if (ofYear.size() != 1 && headings.size() > 1) {
            throw InvalidInput.of(
                    "",
                    Text.of(
                            "budgetSheet.whichColumn",
                            Text.year(year),
                            Text.joined(headings.stream()
                                    .map(cell -> Text.literal(cell.text()))
                                    .toList())));
        }
        Grid.Cell chosen = (ofYear.isEmpty() ? headings : ofYear).get(0);
        Text heading = Text.literal(chosen.text());
        findings.add(
                ofYear.isEmpty() && YEAR.matcher(chosen.text()).find()
                        ? Finding.warning("OTHER_YEAR", Text.of("budgetSheet.otherYear", heading, Text.year(year)))
                        : Finding.note("COLUMN", Text.of("budgetSheet.column", heading)));
        return chosen.column();
    }

    private static int onlyColumn(List<Grid.Row> body) {
        List<Integer> columns = body.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.column() > 0 && isAmount(cell))
                .map(Grid.Cell::column)
                .distinct()
                .toList();
        new Checks()
                .that(columns.size() == 1, "", Text.of("budgetSheet.nothing"))
                .done();
        return columns.get(0);
    }

    private static AmountUnit unit(Grid sheet, Grid.@Nullable Row header, int column, List<Finding> findings) {
        boolean scaledAlready = sheet.rows().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.type() == Grid.Type.BAHT);
        List<Grid.Row> wordy = sheet.rows().stream()
                .filter(row -> row.cells().stream().noneMatch(BudgetSheet::isAmount))
                .toList();
        Stream<String> headings = wordy.stream()
                .flatMap(row -> header != null && row.number() < header.number()
                        ? row.cells().stream()
                        : Stream.of(row.cell(column)))
                .map(Grid.Cell::text);
        StatedUnit stated = StatedUnit.in(wordy, headings).orElse(null);
        if (scaledAlready || stated == null) {
            return AmountUnit.BAHT;
        }
        new Checks()
                .that(stated.certainty() != StatedUnit.Certainty.UNCLEAR, "", Text.of("budgetSheet.unitUnclear"))
                .done();
        if (stated.certainty() == StatedUnit.Certainty.OVERRULES_BAHT) {
            findings.add(Finding.warning("UNIT_UNCLEAR", Text.of("budgetSheet.unitOverruled")));
        }
        return stated.unit();
    }

    /** A bare year may head a column, so it is not taken as an amount. */
    private static boolean isAmount(Grid.Cell cell) {
        return Spelling.amount(cell.text()).isPresent()
                && !YEAR.matcher(cell.text().strip()).matches();
    }
}
