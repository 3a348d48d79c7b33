package org.tonthun.domain.spread;

import java.util.List;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.statement.FiscalYear;

/** Asks for the spread of the last of these {@linkplain org.tonthun.domain.books.History statements}. */
public record SpreadRequest(List<FiscalYear> years, List<FiscalYear> monthEnds, List<Limit> limits) {
    public SpreadRequest(List<FiscalYear> years, List<FiscalYear> monthEnds) {
        this(years, monthEnds, List.of());
    }

    public SpreadRequest(List<FiscalYear> years) {
        this(years, List.of());
    }
}
