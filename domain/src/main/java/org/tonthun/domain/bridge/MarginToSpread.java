package org.tonthun.domain.bridge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Rounding;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.realised.Realised;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The four steps from the realised margin to the economic spread, each signed by its effect. */
public record MarginToSpread(Figure margin, List<Figure> steps, Figure spread) {

    /** The code of a note that holds its sentence. */
    public static final String NOTE = "MARGIN_TO_SPREAD";

    /** Empty until both ends are known. */
    public static Optional<MarginToSpread> of(History history, Realised realised, Spread spread) {
        Figure end = spread.economic().spread();
        Realised closing = realised.basis() == Basis.CLOSING ? realised : Realised.of(history, Basis.CLOSING);
        if (!realised.margin().isDefined() || !closing.margin().isDefined() || !end.isDefined()) {
            return Optional.empty();
        }
        Figure unpaid = step("opportunityCost", realised.opportunityCost());
        Figure admin = step("adminCost", spread.adminCost().negated());
        Figure paidOnClosing =
                closing.margin().plus(closing.opportunityCost()).labelled(Text.of("bridge.paidOnClosing"));
        Figure balances =
                step("balances", paidOnClosing.minus(realised.margin()).minus(unpaid));
        Figure rates = step("rates", end.minus(paidOnClosing).minus(admin));
        return Optional.of(new MarginToSpread(realised.margin(), List.of(unpaid, admin, balances, rates), end));
    }

    public Finding note() {
        Figure timing = steps.get(2).plus(steps.get(3));
        Text sentence = Text.of(
                "bridge.reconciled",
                margin.text(),
                points(steps.get(0)),
                points(steps.get(1)),
                points(timing),
                spread.text());
        return Finding.note(
                NOTE, Rounding.addingUp(sentence, spread, List.of(margin, steps.get(0), steps.get(1), timing)));
    }

    Table table() {
        List<Row> rows = new ArrayList<>(List.of(Row.of(margin).subtotal()));
        steps.forEach(step -> rows.add(Row.of(step)));
        rows.add(Row.of(spread).total());
        return Table.of("marginToSpread", List.of(Text.of("column.item"), Text.of("column.rate")), rows)
                .noted(Text.of("bridge.marginNote"));
    }

    private static Figure step(String key, Figure size) {
        return size.judged(Better.NEITHER).named("toSpread." + key);
    }

    private static Text points(Figure step) {
        return new Text.Quantity(requireNonNull(step.value()), Unit.POINTS);
    }
}
