package org.tonthun.domain.allocation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The highest dividend rate that a profit would afford, by the rules of an allocation. Nothing is drawn from a fund. */
public final class AffordableDividend {

    private final Plan plan;
    private final Map<Limit.Rule, Limits.InForce> limits;
    private final Map<String, Figure> given;

    /** What is set aside is the bonus and the funds together; the deficit is the loss brought forward. */
    public AffordableDividend(int year, List<Limit> own, Figure base, Figure refund, Figure setAside, Figure deficit) {
        plan = new Plan(
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                null,
                null,
                null,
                null,
                List.of(),
                null,
                null,
                year,
                own);
        limits = Allocation.inForce(plan);
        given = Map.of("dividendBase", base, "refundPaid", refund, "bonus", setAside, "lossBroughtForward", deficit);
    }

    /** Rounded down to two decimals, as it would be declared. */
    public Figure from(Figure profit) {
        if (profit.isDefined() && profit.shownSign() <= 0) {
            return Figure.fixed(BigDecimal.ZERO, Unit.PERCENT, Text.of("allocation.loss"));
        }
        Text unknown = profit.reason();
        if (unknown != null) {
            return Figure.undefined(Unit.PERCENT, unknown);
        }
        Map<String, Figure> inputs = new HashMap<>(given);
        inputs.put("netProfit", profit);
        inputs.putIfAbsent("equalisationDraw", Figure.constant(0, Unit.MONEY));
        Allocation allocation = new Allocation(plan, "", limits, inputs);
        return allocation.highestRate(allocation.refund).rounded(Operation.ROUND_DOWN, 2);
    }
}
