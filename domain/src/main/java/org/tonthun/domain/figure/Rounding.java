package org.tonthun.domain.figure;

import java.util.List;
import org.tonthun.domain.text.Text;

/** What a sentence must say of figures that it shows at two decimals. */
public final class Rounding {
    private Rounding() {}

    /** The sentence, which says that its figures are rounded where the parts as shown do not make the whole. */
    public static Text addingUp(Text sentence, Figure whole, Figure first, Figure second) {
        return addingUp(sentence, whole, List.of(first, second));
    }

    public static Text addingUp(Text sentence, Figure whole, List<Figure> parts) {
        Figure sum = Figure.sum(
                whole.unit(),
                parts.stream().map(part -> part.rounded(Operation.ROUND, 2)).toList());
        return !sum.isDefined() || sum.showsAs(whole)
                ? sentence
                : Text.sentences(sentence, Text.of("sentences.rounded"));
    }
}
