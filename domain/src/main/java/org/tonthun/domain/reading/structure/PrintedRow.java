package org.tonthun.domain.reading.structure;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.internal.MemoLines;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.TemplateKeys;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;

/** One row of a table, with the evidence of what it is. Rows at the top are the table's titles and headings. */
public record PrintedRow(
        PrintedTable table,
        Grid.Row cells,
        Mends.RowMend mend,
        boolean atTop,
        RowFigures figures,
        AccountName name,
        Reading.RowKind kind,
        Surroundings around) {
    /** An account's code may share its name's cell. */
    static final Pattern LEADING_CODE = Pattern.compile(
            "^\\s*[(\\[]?(\\d{3,12}(?:[-.]\\d{1,6}){0,5}|\\d{1,2}(?:-\\d{1,6}){1,5})[)\\]]?\\s*[-:·]?\\s*(?=[\\p{L}&&[^\\p{Mn}]]{2}|\\p{IsThai})");

    PrintedRow as(Reading.RowKind newKind, AccountName newName) {
        return new PrintedRow(table, cells, mend, atTop, figures, newName, newKind, around);
    }

    PrintedRow holding(RowFigures read) {
        return new PrintedRow(table, cells, mend, atTop, read, name, Reading.RowKind.LINE, around);
    }

    boolean isTotal() {
        return kind == Reading.RowKind.TOTAL;
    }

    boolean isSubheading() {
        return kind == Reading.RowKind.HEADING && !atTop;
    }

    PrintedRow among(Surroundings found) {
        return new PrintedRow(table, cells, mend, atTop, figures, name, kind, found);
    }

    public boolean isLine() {
        return kind == Reading.RowKind.LINE;
    }

    public boolean isChosen() {
        return mend.category() != null || mend.fact() != null;
    }

    /** The user's category for it, or the file's. */
    public @Nullable Category givenCategory() {
        return isChosen() ? mend.category() : TemplateKeys.category(text(ColumnRole.CATEGORY));
    }

    public @Nullable Fact fact() {
        if (givenCategory() != null) {
            return null;
        }
        Fact given = isChosen() ? mend.fact() : TemplateKeys.fact(text(ColumnRole.CATEGORY));
        if (given != null) {
            return given;
        }
        if (kind != Reading.RowKind.FACT) {
            return MemoLines.holds(name.fact()) ? null : name.fact();
        }
        return name.is(Cue.NON_PERFORMING) ? Fact.NON_PERFORMING_LOANS : name.fact();
    }

    /** Whether a user or the file's category column said that it counts, so that no rule may make a total of it. */
    public boolean isPinned() {
        return Boolean.TRUE.equals(mend.counted())
                || isChosen()
                || givenCategory() != null
                || TemplateKeys.fact(text(ColumnRole.CATEGORY)) != null;
    }

    /** The text of its first cell in a column of this role. */
    public String text(ColumnRole role) {
        for (Reading.Column column : table.columns()) {
            if (column.role() == role) {
                return TextForms.plain(cells.cell(column.index()).text());
            }
        }
        Matcher code = LEADING_CODE.matcher(role == ColumnRole.ACCOUNT_CODE ? text(ColumnRole.NAME) : "");
        return code.find() ? code.group(1) : "";
    }

    public Finding.Place place() {
        return new Finding.Place(table.rows().sheetName(), cells.number(), null, name.text());
    }

    public Finding.Place place(Reading.Column column, String found) {
        return new Finding.Place(table.rows().sheetName(), cells.number(), column.letter() + cells.number(), found);
    }

    /** The cell that holds its amount in a {@linkplain RowFigures.MoneyCell#series() series}. */
    public Finding.Place place(int series) {
        return figures.cells().stream()
                .filter(cell -> cell.series() == series && !cell.found().isEmpty())
                .findFirst()
                .map(cell -> place(cell.column(), cell.found()))
                .orElse(place());
    }
}
