package org.tonthun.domain.figure;

import org.tonthun.domain.text.Text;

/** What a sentence must say of figures that it shows at two decimals. */
public final class Rounding {
    private Rounding() {}

    /** The sentence, which says that its figures are rounded where the parts as shown do not make the whole. */
    public static Text addingUp(Text sentence, Figure whole, Figure first, Figure second) {
        Figure sum = first.rounded(Operation.ROUND, 2).plus(second.rounded(Operation.ROUND, 2));
        return !sum.isDefined() || sum.showsAs(whole)
                ? sentence
                : Text.sentences(sentence, Text.of("sentences.rounded"));
    }
}
