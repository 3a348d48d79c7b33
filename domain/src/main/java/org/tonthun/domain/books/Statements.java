package org.tonthun.domain.books;

import java.util.List;
import org.tonthun.domain.statement.FiscalYear;

/** An organisation's years and month-ends, each ascending, as a calculation takes them. */
public record Statements(List<FiscalYear> years, List<FiscalYear> monthEnds) {

    public History history() {
        return History.of(years, monthEnds);
    }
}
