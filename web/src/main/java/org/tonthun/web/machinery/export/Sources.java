package org.tonthun.web.machinery.export;

import org.tonthun.domain.figure.Source;
import org.tonthun.domain.text.Text;

/** Says where an input was entered. */
public final class Sources {
    private Sources() {}

    public static Text describe(Source source) {
        if (source instanceof Source.StatementLine line) {
            Text number = Text.count(line.index() + 1L);
            return line.period().isMonthEnd()
                    ? Text.of("trace.lineOfMonth", number, line.period().text())
                    : Text.of("trace.line", number, Text.year(line.year()));
        }
        if (source instanceof Source.YearFact fact) {
            return Text.of("trace.fact", fact.period().text());
        }
        return source instanceof Source.AbsentLine absent
                ? Text.of("trace.absentLine", absent.period().text())
                : Text.of("trace.field");
    }
}
