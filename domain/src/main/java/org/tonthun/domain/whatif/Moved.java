package org.tonthun.domain.whatif;

import java.util.List;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A year's closing position after a scenario's moves, for a forecast to start from.
 *
 * @param findings what the moves do that can't be done
 */
public record Moved(Position position, Figure dividendRate, Figure refundRate, List<Finding> findings) {

    /** Refuses a move that can't be made. */
    public static Moved of(History history, List<Move> moves, List<Limit> limits) {
        Baseline base = Baseline.of(history, limits);
        Trial trial = new Trial(base, moves, "");
        if (!trial.problems().isEmpty()) {
            throw new InvalidInput(trial.problems());
        }
        Figure dividendRate = base.books().dividendRate();
        if (!trial.dividendCuts().isEmpty()) {
            dividendRate = dividendRate
                    .minus(Figure.sum(Unit.PERCENT, trial.dividendCuts()))
                    .labelled(Text.of(Fact.DIVIDEND_RATE));
        }
        return moves.isEmpty()
                ? new Moved(base.position(), dividendRate, base.refundRate(), List.of())
                : new Moved(trial.position(), dividendRate, trial.refundRate(), trial.objections());
    }
}
