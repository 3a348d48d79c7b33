package org.tonthun.domain.whatif;

import java.util.List;
import org.tonthun.domain.check.Checks;

/** A named, ordered list of moves. */
public record Scenario(String name, List<Move> moves) {
    public static final int MOST_MOVES = 50;

    public Scenario {
        new Checks().name("name", name).atMost("moves", moves, MOST_MOVES).done();
        moves = List.copyOf(moves);
    }
}
