package org.tonthun.web.machinery.scan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.reading.budget.BudgetReader;
import org.tonthun.domain.reading.budget.BudgetReading;
import org.tonthun.domain.reading.budget.BudgetSigns;
import org.tonthun.domain.reading.internal.Precedent;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.treasury.internal.PositionReader;

/** The cells of a file: a spreadsheet's sheets, or what stands on the pages of a PDF or a picture. */
public record DecodedFile(List<Grid> sheets, @Nullable Scan scan) {
    public List<Grid> grids() {
        return scan == null ? sheets : List.of(scan.grid());
    }

    public UploadKind kind() {
        if (PositionReader.recognises(grids())) {
            return UploadKind.POSITIONS;
        }
        return switch (BudgetSigns.of(grids())) {
            case BUDGET -> UploadKind.BUDGET;
            case STATEMENTS -> UploadKind.STATEMENTS;
            case UNCLEAR -> UploadKind.UNKNOWN;
        };
    }

    public Reading asStatements(Map<String, Category> remembered, Mends mends, FiscalCalendar calendar) {
        return scan == null
                ? StatementReader.read(sheets, remembered, mends, calendar)
                : StatementReader.read(scan, remembered, mends, calendar);
    }

    /** With the lines of the organisation's latest statements as evidence. */
    public Reading asStatements(
            Map<String, Category> remembered, Mends mends, FiscalCalendar calendar, List<Line> latest) {
        return new Precedent(latest)
                .read(
                        scan,
                        remembered,
                        (cells, known) -> new DecodedFile(sheets, cells).asStatements(known, mends, calendar));
    }

    public BudgetReading asBudget(@Nullable Integer year, Mends mends) {
        return BudgetReader.read(
                grids(), year, mends, scan != null && scan.spots().stream().anyMatch(Scan.Spot::recognised));
    }
}
