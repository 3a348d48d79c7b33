package org.tonthun.web.files;

import java.util.List;
import java.util.function.Function;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** Writes years in the layout of the import template. With no years, it writes a blank one for {@code blankYear}. */
@SuppressWarnings("DoNotCallSuggester")
public final class StatementTemplate {
    private StatementTemplate() {}

    public static byte[] xlsx(List<FiscalYear> years, int blankYear, Function<Text, String> translator) {
        throw new UnsupportedOperationException("Templates are not written yet");
    }

    public static byte[] csv(List<FiscalYear> years, int blankYear, Function<Text, String> translator) {
        throw new UnsupportedOperationException("Templates are not written yet");
    }
}
