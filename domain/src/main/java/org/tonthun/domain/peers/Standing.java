package org.tonthun.domain.peers;

import java.util.List;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.text.Unit;

/**
 * Where one figure stands among others.
 *
 * @param middle the group's median, or the sector's average
 * @param quartiles the lower and the upper; empty beside a sector's average
 * @param extremes the lowest and the highest; empty where they would give a member's own figure away
 */
public record Standing(String key, Figure own, Figure middle, List<Figure> quartiles, List<Figure> extremes) {

    /** Beyond a quartile or, with none, beyond the middle. */
    public Tone tone() {
        Better better = Measures.better(key);
        Figure above = own.minus(quartiles.isEmpty() ? middle : quartiles.get(1));
        Figure below = own.minus(quartiles.isEmpty() ? middle : quartiles.get(0));
        Tone tone = above.shownSign() > 0
                ? better.toneOf(above)
                : below.shownSign() < 0 ? better.toneOf(below) : Tone.PLAIN;
        // A smaller loss than the others' is no strength.
        return tone == Tone.GOOD && own.isNegative() ? Tone.PLAIN : tone;
    }

    /** A total in baht tells only how large an organisation is. */
    public boolean isOfSize() {
        return own.unit() == Unit.MONEY && Measures.ratioOf(key).isEmpty();
    }
}
