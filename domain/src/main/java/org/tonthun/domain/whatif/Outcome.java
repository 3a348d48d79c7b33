package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A scenario's spread, and how it differs from the year's own. */
record Outcome(
        Spread spread,
        Figure spreadChange,
        Figure amountChange,
        Figure dividendCash,
        boolean movesDividend,
        List<Problem> problems,
        List<Finding> objections) {

    /** The path is that of the scenario among the inputs. */
    static Outcome of(Baseline base, List<Move> moves, String path) {
        Trial trial = new Trial(base, moves, path);
        Spread spread = Spread.of(trial.position());
        Spread.View before = base.spread().economic();
        return new Outcome(
                spread,
                spread.economic()
                        .spread()
                        .changeFrom(asItStands(before.spread()))
                        .judged(Better.HIGHER)
                        .named("change.spread"),
                spread.economic()
                        .amount()
                        .changeFrom(asItStands(before.amount()))
                        .judged(Better.HIGHER)
                        .named("change.amount"),
                base.books()
                        .fact(Fact.DIVIDEND_BASE)
                        .at(Figure.sum(Unit.PERCENT, trial.dividendCuts()))
                        .named("change.dividendCash"),
                !trial.dividendCuts().isEmpty(),
                trial.problems(),
                trial.objections());
    }

    boolean savesDividendCash() {
        return movesDividend && dividendCash.isDefined();
    }

    private static Figure asItStands(Figure figure) {
        return figure.labelled(Text.of("whatIf.asItStands", requireNonNull(figure.label())));
    }
}
