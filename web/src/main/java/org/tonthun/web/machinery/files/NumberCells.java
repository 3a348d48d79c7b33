package org.tonthun.web.machinery.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Grid;

/** Writes a spreadsheet's stored number as a cell of the type that its format shows. */
final class NumberCells {
    /** A spreadsheet keeps 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|[_*].");
    private static final Pattern PLACES = Pattern.compile("\\.(0+)");
    /** Each comma after the last digit shows the number a thousand times smaller. */
    private static final Pattern SCALED = Pattern.compile("[0#?],+(?![0#?,])");

    private static final int MOST_PLACES = 12;
    private static final double LARGEST = 1e30;

    private NumberCells() {}

    /** How a number is shown. */
    record Format(Grid.Type type, int places) {
        static final Format GENERAL = new Format(Grid.Type.NUMBER, 0);

        static Format of(int id, @Nullable String code) {
            boolean thaiDate = id >= 71 && id <= 81;
            String bare = code == null ? "" : LITERALS.matcher(code).replaceAll("");
            if (thaiDate
                    || DateUtil.isADateFormat(id, code)
                    || bare.matches("(?i)[dmyb/ .,;@-]*(bb|yy)[dmyb/ .,;@-]*")) {
                return new Format(Grid.Type.DATE, 0);
            }
            if (SCALED.matcher(bare).find()) {
                return new Format(Grid.Type.BAHT, 0);
            }
            Matcher places = PLACES.matcher(bare);
            return new Format(
                    bare.contains("%") || id == 67 || id == 68 ? Grid.Type.PERCENT : Grid.Type.NUMBER,
                    places.find() ? Math.min(places.group(1).length(), MOST_PLACES) : 0);
        }
    }

    /** Whether a cell gives this number back with all its digits. */
    static boolean holdsExactly(BigDecimal number) {
        return number.precision() <= DIGITS.getPrecision() && number.scale() <= MOST_PLACES;
    }

    static void put(CellCollector sheets, int row, int column, double value, Format format, boolean from1904) {
        Grid.Cell cell = cell(column, value, format, from1904);
        sheets.put(row, column, cell.type(), cell.text());
    }

    static Grid.Cell cell(int column, double value, Format format, boolean from1904) {
        if (!(Math.abs(value) < LARGEST)) {
            return new Grid.Cell(column, Grid.Type.ERROR, Double.toString(value));
        }
        if (format.type == Grid.Type.DATE && DateUtil.isValidExcelDate(value) && value < 3e6) {
            return new Grid.Cell(
                    column,
                    Grid.Type.DATE,
                    DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString());
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(DIGITS).movePointRight(format.type == Grid.Type.PERCENT ? 2 : 0);
        number = number.setScale(MOST_PLACES, RoundingMode.HALF_UP).stripTrailingZeros();
        return new Grid.Cell(
                column,
                format.type == Grid.Type.DATE ? Grid.Type.NUMBER : format.type,
                number.setScale(Math.max(number.scale(), format.places)).toPlainString());
    }
}
