package org.tonthun.web.machinery.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;

/** Writes years in the layout of the import template. With no years, it writes a blank one for {@code blankYear}. */
public final class StatementTemplate {
    private static final int FIRST_YEAR_COLUMN = 4;
    private static final int RATE_COLUMN = 2;

    private StatementTemplate() {}

    public static byte[] xlsx(List<FiscalYear> years, int blankYear, Function<Text, String> translator) {
        List<List<String>> table = table(years, blankYear, translator);
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            Sheet sheet = book.createSheet(translator.apply(Text.of("template.sheet")));
            Font bold = book.createFont();
            bold.setBold(true);
            CellStyle heading = book.createCellStyle();
            heading.setFont(bold);
            CellStyle money = book.createCellStyle();
            money.setDataFormat(book.createDataFormat().getFormat("#,##0.00"));
            CellStyle words = book.createCellStyle();
            words.setDataFormat(book.createDataFormat().getFormat("@"));
            for (int index = 0; index < table.size(); index++) {
                Row row = sheet.createRow(index);
                for (int column = 0; column < table.get(index).size(); column++) {
                    Cell cell = row.createCell(column);
                    boolean numeric = index > 0
                            && (column == RATE_COLUMN
                                    || (column >= FIRST_YEAR_COLUMN
                                            && column < FIRST_YEAR_COLUMN + Math.max(1, years.size())));
                    fill(cell, table.get(index).get(column), numeric);
                    if (index == 0 || column != RATE_COLUMN) {
                        cell.setCellStyle(index == 0 ? heading : numeric ? money : words);
                    }
                }
            }
            for (int column = 0; column < table.get(0).size(); column++) {
                sheet.setColumnWidth(column, 256 * (column == 0 ? 55 : column == 1 ? 32 : 20));
            }
            sheet.createFreezePane(1, 1);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void fill(Cell cell, String text, boolean numeric) {
        if (text.isEmpty()) {
            return;
        }
        // A number that a cell would round is written as text.
        BigDecimal number = numeric ? new BigDecimal(text).stripTrailingZeros() : null;
        if (number != null && NumberCells.holdsExactly(number)) {
            cell.setCellValue(number.doubleValue());
        } else {
            cell.setCellValue(text);
        }
    }

    private static List<List<String>> table(List<FiscalYear> years, int blankYear, Function<Text, String> translator) {
        List<Integer> numbers = years.isEmpty()
                ? List.of(Era.buddhist(blankYear))
                : years.stream().map(FiscalYear::year).toList();
        List<String> header = new ArrayList<>();
        Stream.of(
                        Text.of("template.name"),
                        Text.of("template.category"),
                        Text.of("template.rate"),
                        Text.of("template.current"))
                .map(translator)
                .forEach(header::add);
        if (years.isEmpty()) {
            header.add(numbers.get(0).toString());
        }
        years.forEach(year -> header.add(heading(year, translator)));
        // The column comes last, and only when needed, so that the released layout stands.
        boolean marks = years.stream().flatMap(year -> year.lines().stream()).anyMatch(line -> line.oneOff() != null);
        if (marks) {
            header.add(translator.apply(Text.of("field.oneOff")));
        }
        List<List<String>> table = new ArrayList<>(List.of(header));
        String yes = translator.apply(Text.of("template.yes"));
        for (TemplateRow row : years.isEmpty() ? TemplateRow.blank(translator) : TemplateRow.of(years, translator)) {
            List<String> cells =
                    new ArrayList<>(List.of(row.name(), row.key(), plain(row.rate()), row.current() ? yes : ""));
            numbers.forEach(year -> cells.add(plain(row.amounts().get(year))));
            if (marks) {
                cells.add(row.oneOff() == null ? "" : row.oneOff() ? yes : translator.apply(Text.of("template.no")));
            }
            table.add(cells);
        }
        return table;
    }

    /** With a fourth place where it has three, lest 1.234 be taken for thousands. */
    private static String plain(@Nullable BigDecimal number) {
        return number == null ? "" : (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
    }

    /** A part year says so, in words that the reader knows, lest it come back as a whole one. */
    private static String heading(FiscalYear year, Function<Text, String> translator) {
        Text end = year.lastMonth()
                .map(CalendarMonth::text)
                .orElse(Period.ofYear(year.year()).text());
        return year.length() == CalendarMonth.A_YEAR
                ? Integer.toString(year.year())
                : translator.apply(Text.of("template.partYear", Text.count(year.length()), end));
    }
}
