package org.tonthun.web.machinery.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.tonthun.domain.reading.Grid;

/**
 * Works out the formulas that a program wrote with no value. That takes the whole workbook in memory, so it is done only
 * for small ones and plain arithmetic. Any other such formula stays an error cell, and is reported by its address.
 */
final class UnsavedFormulas {
    static final int MOST_BYTES = 1024 * 1024;
    static final int MOST_FORMULAS = 2_000;

    private static final Pattern QUOTED_SHEET = Pattern.compile("'[^']*+'!");
    private static final Pattern FUNCTION = Pattern.compile("([\\w.]++)\\s*+\\(");

    /** Joined text, arrays, other workbooks, and ranges that reach a whole row or column or far beyond any statement. */
    private static final Pattern COSTLY = Pattern.compile("[&{\\[]|:(?!\\$?[A-Z]\\$?\\d{1,3}(?!\\d))");

    private static final Set<String> FUNCTIONS =
            Set.of("SUM", "SUBTOTAL", "ROUND", "ABS", "IF", "IFERROR", "MIN", "MAX", "AVERAGE");

    private UnsavedFormulas() {}

    /** Puts the sheets back with a value for each formula that had none. */
    static void workOut(byte[] workbook, CellCollector sheets) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(workbook))) {
            if (!isPlain(book)) {
                return;
            }
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            for (Grid grid : sheets.take()) {
                sheets.start(grid.name());
                for (Grid.Row row : grid.rows()) {
                    for (Grid.Cell cell : row.cells()) {
                        boolean worked = cell.type() == Grid.Type.ERROR
                                && cell.text().startsWith("=")
                                && put(
                                        book.getSheet(grid.name())
                                                .getRow(row.number() - 1)
                                                .getCell(cell.column()),
                                        evaluator,
                                        sheets);
                        if (!worked) {
                            sheets.put(row.number(), cell.column(), cell.type(), cell.text());
                        }
                    }
                }
            }
        }
    }

    private static boolean isPlain(XSSFWorkbook book) {
        for (var sheet : book) {
            for (var row : sheet) {
                for (Cell cell : row) {
                    if (cell.getCellType() == CellType.FORMULA
                            && !isPlain(
                                    QUOTED_SHEET.matcher(cell.getCellFormula()).replaceAll(""))) {
                        return false;
                    }
                }
            }
        }
        return book.getAllNames().stream().allMatch(name -> name.getNameName().startsWith("_xlnm"));
    }

    private static boolean isPlain(String formula) {
        return !COSTLY.matcher(formula).find()
                && FUNCTION.matcher(formula).results().allMatch(call -> FUNCTIONS.contains(call.group(1)));
    }

    private static boolean put(Cell cell, FormulaEvaluator evaluator, CellCollector sheets) {
        CellValue value;
        try {
            value = evaluator.evaluate(cell);
        } catch (RuntimeException | StackOverflowError unworkable) {
            return false;
        }
        int row = cell.getRowIndex() + 1;
        switch (value.getCellType()) {
            case NUMERIC ->
                NumberCells.put(
                        sheets,
                        row,
                        cell.getColumnIndex(),
                        value.getNumberValue(),
                        NumberCells.Format.of(
                                cell.getCellStyle().getDataFormat(),
                                cell.getCellStyle().getDataFormatString()),
                        false);
            case STRING -> sheets.put(row, cell.getColumnIndex(), Grid.Type.TEXT, value.getStringValue());
            default -> {
                return false;
            }
        }
        return true;
    }
}
