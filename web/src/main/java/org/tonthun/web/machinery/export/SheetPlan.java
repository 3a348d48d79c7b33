package org.tonthun.web.machinery.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.access.Refusal;

/** A sheet before it is written, so that every figure has its address before any formula needs it. */
final class SheetPlan {
    /** Each is held in memory until the workbook is written. */
    private static final int MOST_ROWS = 200_000;

    final String name;
    final List<List<Entry>> rows = new ArrayList<>();

    enum Look {
        TITLE,
        SECTION,
        HEADING,
        NUMBER_HEADING,
        PLAIN,
        NOTE,
        BOLD,
        INPUT
    }

    sealed interface Entry {}

    record Words(String text, Look look) implements Entry {}

    record Gap() implements Entry {}

    /** A number that is part of the layout, such as a count of months. */
    record Plain(Text.Quantity quantity, Look look) implements Entry {}

    record Value(Figure figure, Look look) implements Entry {}

    /** A step that exists only for the spreadsheet's sake. */
    record Helper(String formula, BigDecimal value, Unit unit) implements Entry {}

    /** Rows and columns count from 0. */
    record Address(SheetPlan sheet, int row, int column) {
        String from(SheetPlan here) {
            return (here.equals(sheet) ? "" : "'" + sheet.name + "'!") + cell();
        }

        String cell() {
            return CellReference.convertNumToColString(column) + (row + 1);
        }

        String absolute() {
            return "'" + sheet.name + "'!$" + CellReference.convertNumToColString(column) + "$" + (row + 1);
        }

        Address moved(int down, int across) {
            return new Address(sheet, row + down, column + across);
        }
    }

    SheetPlan(String name) {
        this.name = name;
    }

    /** Returns the address of the row's first cell. */
    Address add(Entry... entries) {
        if (rows.size() == MOST_ROWS) {
            throw new Refusal(413, Text.of("error.workbookTooLarge", Text.count(MOST_ROWS)));
        }
        Effort.spend(entries.length);
        rows.add(List.of(entries));
        return new Address(this, rows.size() - 1, 0);
    }
}
