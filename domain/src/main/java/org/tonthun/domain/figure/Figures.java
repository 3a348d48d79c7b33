package org.tonthun.domain.figure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Walks over the graph of figures. */
public final class Figures {
    private Figures() {}

    /** The given figures and all that they are made from, each once, a figure before its operands. */
    public static List<Figure> reachableFrom(List<Figure> roots) {
        Set<Figure> seen = new LinkedHashSet<>(roots);
        List<Figure> found = new ArrayList<>(seen);
        for (int next = 0; next < found.size(); next++) {
            for (Figure operand : found.get(next).operands()) {
                if (seen.add(operand)) {
                    found.add(operand);
                }
            }
        }
        return found;
    }

    /** The inputs that these figures wait for. */
    public static List<Source> missingFrom(List<Figure> roots) {
        Set<Source> missing = new LinkedHashSet<>();
        for (Figure figure : reachableFrom(roots)) {
            if (!figure.isDefined() && figure.origin() instanceof Origin.Entered entered) {
                missing.add(entered.source());
            }
        }
        return List.copyOf(missing);
    }
}
