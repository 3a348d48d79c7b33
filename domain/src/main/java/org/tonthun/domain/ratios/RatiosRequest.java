package org.tonthun.domain.ratios;

import java.util.List;
import org.tonthun.domain.statement.FiscalYear;

/** Asks for the ratios of the last of these {@linkplain org.tonthun.domain.books.History statements}, with up to four earlier years beside them. */
public record RatiosRequest(List<FiscalYear> years, List<FiscalYear> monthEnds) {

    public RatiosRequest(List<FiscalYear> years) {
        this(years, List.of());
    }
}
