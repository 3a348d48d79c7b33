package org.tonthun.domain.realised;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks for the realised cost and return of the last of these years.
 *
 * @param basis if absent, average where the previous year is given, else closing
 */
public record RealisedRequest(
        List<FiscalYear> years, @Nullable Basis basis) {}
