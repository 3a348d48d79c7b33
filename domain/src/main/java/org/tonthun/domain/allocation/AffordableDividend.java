package org.tonthun.domain.allocation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.allocation.internal.LimitsOfYear;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The highest dividend rate that a profit would afford, by the rules of an allocation.  */
public final class AffordableDividend {

    private final Plan plan;
    private final LimitsOfYear limits;
    private final Map<String, Figure> given;

    /** What is set aside is the bonus and the funds together; the deficit is the loss brought forward. */
    public AffordableDividend(int year, List<Limit> own, Figure base, Figure refund, Figure setAside, Figure deficit) {
        this(year, own, base, refund, setAside, deficit, Figure.constant(0, Unit.MONEY));
    }

    /** With a draw on the dividend-equalisation fund. */
    public AffordableDividend(
            int year, List<Limit> own, Figure base, Figure refund, Figure setAside, Figure deficit, Figure draw) {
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
        limits = new LimitsOfYear(own, year);
        given = Map.of(
                "dividendBase",
                base,
                "refundPaid",
                refund,
                "bonus",
                setAside,
                "lossBroughtForward",
                deficit,
                "equalisationDraw",
                draw);
    }

    /** Rounded down to two decimals, as it would be declared. */
    public Figure from(Figure profit) {
        return rate(profit, true);
    }

    /** The same with nothing rounded, neither the rate nor the payments that come before it. */
    public Figure unroundedFrom(Figure profit) {
        return rate(profit, false);
    }

    private Figure rate(Figure profit, boolean rounded) {
        if (profit.isDefined() && profit.shownSign() <= 0) {
            return Figure.fixed(BigDecimal.ZERO, Unit.PERCENT, Text.of("allocation.loss"));
        }
        Text unknown = profit.reason();
        if (unknown != null) {
            return Figure.undefined(Unit.PERCENT, unknown);
        }
        Allocation allocation = allocationOf(profit, rounded);
        Figure rate = allocation.highestRate(allocation.refund);
        return rounded ? rate.rounded(Operation.ROUND_DOWN, 2) : rate;
    }

    /** What the profit leaves for the dividend and the refund together, before any draw. */
    public Figure forMembers(Figure profit) {
        return allocationOf(profit, true).forMembers;
    }

    private Allocation allocationOf(Figure profit, boolean toTheSatang) {
        Map<String, Figure> inputs = new HashMap<>(given);
        inputs.put("netProfit", profit);
        return new Allocation(plan, "", limits, inputs, toTheSatang);
    }
}
