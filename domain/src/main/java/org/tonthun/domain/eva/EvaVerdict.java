package org.tonthun.domain.eva;

import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;

/** EVA in a sentence. */
final class EvaVerdict {
    private EvaVerdict() {}

    static Text of(Text period, Figure eva) {
        return switch (eva.shownSign()) {
            case 1 -> Text.of("eva.adds", period, eva.text());
            case -1 -> Text.of("eva.destroys", period, eva.text());
            default -> Text.of("eva.justEarns", period);
        };
    }

    /** Thai puts a word before a bare year. */
    static Text period(Text heading) {
        return heading instanceof Text.Year ? Text.of("eva.inYear", heading) : heading;
    }
}
