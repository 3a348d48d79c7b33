package org.tonthun.domain.reading.vocabulary;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Terms that follow one another in a name, perhaps with other words between. Each part is a choice of terms. */
record Phrase(Placing placing, List<Set<String>> parts) {
    /** Where in a name a phrase must stand, from the weakest sign to the strongest. Each is a key of the vocabulary file. */
    enum Placing {
        HINTS,
        IN_SECTION,
        GENERAL,
        ENDS,
        STARTS,
        EXACTLY,
        ANYWHERE
    }

    /** Whether it must begin the name. */
    boolean leads() {
        return placing != Placing.HINTS && placing != Placing.ENDS && placing != Placing.ANYWHERE;
    }

    /** The letters of the name that it covers, if it is there. */
    @Nullable
    BitSet in(NameWords name) {
        BitSet covered = new BitSet();
        for (Set<String> part : parts) {
            int start = 0;
            int end = 0;
            for (NameWords.Word word : name.words()) {
                boolean fits = word.start() >= covered.length()
                        && (placing != Placing.ENDS
                                || word.end() == name.length()
                                || (covered.isEmpty() && parts.size() > 1));
                if (fits && part.contains(word.term())) {
                    start = word.start();
                    end = word.end();
                    break;
                }
            }
            if (end == 0) {
                return null;
            }
            covered.set(start, end);
        }
        boolean placed = switch (placing) {
            case HINTS, ANYWHERE -> true;
            case ENDS -> covered.length() == name.length();
            case EXACTLY -> covered.cardinality() == name.length();
            case IN_SECTION, GENERAL, STARTS -> covered.get(0);
        };
        return placed ? covered : null;
    }
}
