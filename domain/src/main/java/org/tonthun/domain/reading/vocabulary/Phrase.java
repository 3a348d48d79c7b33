package org.tonthun.domain.reading.vocabulary;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

    /** The letters of the name that it covers; none if it is not there. */
    BitSet in(NameWords name) {
        BitSet covered = new BitSet();
        for (Set<String> part : parts) {
            int start = Integer.MAX_VALUE;
            int end = 0;
            for (Map.Entry<String, List<Integer>> term : name.starts().entrySet()) {
                for (int at : part.contains(term.getKey()) ? term.getValue() : List.<Integer>of()) {
                    int to = at + term.getKey().length();
                    boolean fits = at >= covered.length()
                            && (placing != Placing.ENDS
                                    || to == name.length()
                                    || (covered.isEmpty() && parts.size() > 1));
                    if (fits && (at < start || (at == start && to > end))) {
                        start = at;
                        end = to;
                    }
                }
            }
            if (end == 0) {
                return new BitSet();
            }
            covered.set(start, end);
        }
        boolean placed = switch (placing) {
            case HINTS, ANYWHERE -> true;
            case ENDS -> covered.length() == name.length();
            case EXACTLY -> covered.cardinality() == name.length();
            case IN_SECTION, GENERAL, STARTS -> covered.get(0);
        };
        return placed ? covered : new BitSet();
    }
}
