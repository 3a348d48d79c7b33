package org.tonthun.web.machinery.export;

import java.util.OptionalInt;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.loans.internal.LoanQuality;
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
        if (source instanceof Source.Field field && field.path().startsWith(LoanQuality.SOURCE)) {
            return Text.of("trace.contracts");
        }
        if (positionOf(source).isPresent()) {
            return Text.of("trace.position", Text.count(positionOf(source).getAsInt()));
        }
        return source instanceof Source.AbsentLine absent
                ? Text.of("trace.absentLine", absent.period().text())
                : Text.of("trace.field");
    }

    /** The row, from 1, of the position that an input belongs to. */
    public static OptionalInt positionOf(Source source) {
        return source instanceof Source.Field field && field.path().startsWith("positions[")
                ? OptionalInt.of(1 + Integer.parseInt(field.path().replaceAll("\\D", "")))
                : OptionalInt.empty();
    }
}
