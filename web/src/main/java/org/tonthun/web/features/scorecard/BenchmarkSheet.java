package org.tonthun.web.features.scorecard;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.scorecard.Band;
import org.tonthun.domain.scorecard.Benchmark;
import org.tonthun.domain.scorecard.Criterion;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Language;

/** A benchmark's table as a sheet: a row for each band, then one for each grade. */
final class BenchmarkSheet {
    private static final List<String> COLUMNS = List.of("segment", "ratio", "weight", "from", "to", "ends", "points");
    private static final String GRADE = "GRADE";

    private BenchmarkSheet() {}

    static byte[] write(Benchmark benchmark, Language language) {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            Sheet sheet = book.createSheet("benchmark");
            add(sheet, COLUMNS.toArray());
            for (Criterion criterion : benchmark.criteria()) {
                for (Band band : criterion.bands()) {
                    add(
                            sheet,
                            criterion.segment(),
                            criterion.ratio().key(),
                            criterion.weight(),
                            band.from(),
                            band.to(),
                            band.ends(),
                            band.points(),
                            language.say(Text.of(criterion.ratio())));
                }
            }
            benchmark.grades().forEach(grade -> add(sheet, GRADE, grade.name(), null, grade.above()));
            IntStream.rangeClosed(0, COLUMNS.size())
                    .forEach(column ->
                            sheet.setColumnWidth(column, 256 * (column == 1 || column == COLUMNS.size() ? 36 : 15)));
            sheet.createFreezePane(0, 1);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces the form's criteria and grades with the sheet's text, so that any fault shows beside its field. */
    static void fill(Form form, Grid sheet, String field) {
        List<Grid.Row> rows = sheet.rows().stream()
                .dropWhile(row -> !row.cell(0).text().strip().equalsIgnoreCase(COLUMNS.get(0)))
                .toList();
        List<String> headings = rows.isEmpty()
                ? List.of()
                : IntStream.range(0, COLUMNS.size())
                        .mapToObj(column -> text(rows.get(0), column).toLowerCase(Locale.ROOT))
                        .toList();
        if (!headings.equals(COLUMNS) || rows.size() > 2000) {
            throw InvalidInput.of(field, Text.of("problem.benchmarkSheet", Text.literal(String.join(", ", COLUMNS))));
        }
        form.clearRows("criteria");
        form.clearRows("grades");
        Map<List<String>, String> criteria = new HashMap<>();
        for (Grid.Row row : rows.subList(1, rows.size())) {
            if (text(row, 0).equalsIgnoreCase(GRADE)) {
                String grade = form.addRow("grades");
                form.set(grade + ".name", text(row, 1)).set(grade + ".above", text(row, 3));
                continue;
            }
            String criterion = criteria.computeIfAbsent(
                    List.of(text(row, 0), text(row, 1), text(row, 2)), key -> form.addRow("criteria"));
            String band = form.addRow(criterion + ".bands");
            form.set(criterion + ".segment", text(row, 0).toUpperCase(Locale.ROOT))
                    .set(
                            criterion + ".ratio",
                            Measures.ratioOf(text(row, 1)).map(Ratio::name).orElse(text(row, 1)))
                    .set(criterion + ".weight", text(row, 2))
                    .set(band + ".from", text(row, 3))
                    .set(band + ".to", text(row, 4))
                    .set(band + ".ends", text(row, 5).toUpperCase(Locale.ROOT))
                    .set(band + ".points", text(row, 6));
        }
    }

    private static String text(Grid.Row row, int column) {
        return row.cell(column).text().strip();
    }

    private static void add(Sheet sheet, @Nullable Object... values) {
        var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (int column = 0; column < values.length; column++) {
            Object value = values[column];
            if (value instanceof BigDecimal number) {
                row.createCell(column).setCellValue(number.doubleValue());
            } else if (value != null) {
                row.createCell(column).setCellValue(value.toString());
            }
        }
    }
}
