package org.tonthun.domain.realised;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks for the realised cost and return of the last of these {@linkplain org.tonthun.domain.books.History statements}.
 *
 * @param basis if absent, the best that they allow
 */
public record RealisedRequest(
        List<FiscalYear> years, @Nullable Basis basis, List<FiscalYear> monthEnds) {

    public RealisedRequest(List<FiscalYear> years, @Nullable Basis basis) {
        this(years, basis, List.of());
    }
}
