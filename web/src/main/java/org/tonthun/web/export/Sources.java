package org.tonthun.web.export;

import org.tonthun.domain.figure.Source;
import org.tonthun.domain.text.Text;

/** Says where an input was entered. */
public final class Sources {
    private Sources() {}

    public static Text describe(Source source) {
        if (source instanceof Source.StatementLine line) {
            return Text.of("trace.line", Text.count(line.index() + 1L), Text.year(line.year()));
        }
        if (source instanceof Source.YearFact fact) {
            return Text.of("trace.fact", Text.year(fact.year()));
        }
        return source instanceof Source.AbsentLine absent
                ? Text.of("trace.absentLine", Text.year(absent.year()))
                : Text.of("trace.field");
    }
}
