package org.tonthun.web.machinery.export;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.export.SheetPlan.Look;

/** Makes each cell style once, since a workbook can hold only so many. */
final class WorkbookStyles {
    private final Workbook book;
    private final Letterhead head;
    private final Map<Key, CellStyle> styles = new HashMap<>();

    private record Key(Look look, @Nullable Unit unit, boolean fixed) {}

    WorkbookStyles(Workbook book, Letterhead head) {
        this.book = book;
        this.head = head;
    }

    /** With no unit, for text. */
    CellStyle of(Look look, @Nullable Unit unit, boolean fixed) {
        return styles.computeIfAbsent(new Key(look, unit, fixed), this::create);
    }

    private CellStyle create(Key key) {
        Look look = key.look();
        boolean heading = look == Look.HEADING || look == Look.NUMBER_HEADING;
        Font font = book.createFont();
        font.setFontName("Tahoma");
        font.setFontHeightInPoints(
                (short) (look == Look.TITLE ? 15 : look == Look.SECTION ? 12 : look == Look.NOTE ? 9 : 10));
        font.setBold(heading || look == Look.TITLE || look == Look.SECTION || look == Look.BOLD);
        font.setItalic(key.fixed());
        font.setColor((switch (look) {
                    case HEADING, NUMBER_HEADING -> IndexedColors.WHITE;
                    case TITLE, SECTION -> IndexedColors.DARK_TEAL;
                    case INPUT -> IndexedColors.BLUE;
                    case NOTE -> IndexedColors.GREY_80_PERCENT;
                    default -> IndexedColors.BLACK;
                })
                .getIndex());
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(key.unit() == null);
        if (heading || look == Look.INPUT) {
            style.setFillForegroundColor((heading ? IndexedColors.DARK_TEAL : IndexedColors.LEMON_CHIFFON).getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setBorderBottom(BorderStyle.HAIR);
        }
        if (key.unit() != null || look == Look.NUMBER_HEADING) {
            style.setAlignment(HorizontalAlignment.RIGHT);
        }
        // A name that starts with = stays text even after someone edits its cell.
        style.setQuotePrefixed(key.unit() == null);
        if (key.unit() != null) {
            style.setDataFormat(book.createDataFormat()
                    .getFormat(format(key.unit(), look == Look.INPUT) + (key.fixed() ? "\" †\"" : "")));
        }
        return style;
    }

    private String format(Unit unit, boolean input) {
        return switch (unit) {
            case MONEY -> "#,##0.00";
            case NUMBER -> "#,##0.00##";
            case PERCENT -> (input ? "0.00##" : "#,##0.00") + "\"%\"";
            case POINTS -> "0.00\"" + head.say("unit.points", Text.literal("")) + "\"";
            case TIMES -> "0.00\"×\"";
            case COUNT -> "#,##0";
            case YEARS -> "0.00\"" + head.say("unit.years", Text.literal("")) + "\"";
        };
    }
}
