package org.tonthun.domain.allocation;

import java.util.ArrayList;
import java.util.List;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Each limit, met or broken by one allocation. */
final class LimitChecks {
    static final String BROKEN = "LIMIT_BROKEN";
    static final String MAY_BE_BROKEN = "LIMIT_MAY_BE_BROKEN";
    /** The dividend caps that may be in force today, in percent. We have not seen the regulation. */
    private static final Figure LOWER_RATE_CAP = Figure.constant(8, Unit.PERCENT);

    private static final Figure LOWER_SHARE_CAP = Figure.constant(80, Unit.PERCENT);

    private final Allocation plan;
    private final List<Row> rows = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    LimitChecks(Allocation plan) {
        this.plan = plan;
        findings.addAll(new Limits(plan.plan.limits()).pastTheAct(plan.plan.year()));
        plan.limits.all().forEach(this::check);
        if (plan.deficit.isPositive()) {
            checkDeficit();
        }
        checkDraw();
        if (!plan.plan.limitsConfirmed()
                && areMet()
                && (exceeds(plan.rate, LOWER_RATE_CAP) || exceeds(plan.ofProfit(plan.dividend), LOWER_SHARE_CAP))) {
            findings.add(Finding.warning(
                    "ABOVE_UNCONFIRMED_CAP",
                    Text.of("allocation.lowerCaps", LOWER_RATE_CAP.text(), LOWER_SHARE_CAP.text())));
        }
    }

    boolean areMet() {
        return !has(BROKEN) && !has(MAY_BE_BROKEN);
    }

    boolean has(String code) {
        return findings.stream().anyMatch(finding -> finding.code().equals(code));
    }

    List<Finding> findings() {
        return findings;
    }

    Table table() {
        return Table.of(
                        "limits",
                        List.of(
                                Text.of("limits.rule"),
                                Text.of("column.status"),
                                Text.of("limits.value"),
                                Text.of("limits.planned"),
                                Text.of("limits.source")),
                        rows)
                .noted(Text.of("limits.checked"));
    }

    private void check(Limits.InForce limit) {
        Figure planned = switch (limit.rule()) {
            case RESERVE_MINIMUM -> plan.ofProfit(plan.reserve);
            case LEAGUE_FEE_RATE -> plan.ofProfit(plan.leagueFee);
            case LEAGUE_FEE_CAP -> plan.leagueFee;
            case DIVIDEND_RATE_CAP -> plan.rate;
            case BONUS_CAP -> plan.ofProfit(plan.bonus);
            case DIVIDEND_SHARE_CAP -> plan.ofProfit(plan.dividend);
        };
        // The fee is worked out from its limits, so it can't break them.
        boolean broken = switch (limit.rule()) {
            case RESERVE_MINIMUM -> exceeds(limit.value(), planned);
            case LEAGUE_FEE_RATE, LEAGUE_FEE_CAP -> false;
            default -> exceeds(planned, limit.value());
        };
        Text name = Text.of(limit.rule());
        boolean unsure = plan.plan.dividendBaseAssumed()
                && (limit.rule() == Limit.Rule.DIVIDEND_SHARE_CAP
                        || (limit.rule() == Limit.Rule.RESERVE_MINIMUM && turnsOnTheBase(plan.lawfulHeadroom)));
        String status = limit.value().isDefined() ? status(broken, unsure) : "limits.off";
        rows.add(Row.of(
                name,
                Cell.of(Text.of(status)),
                limit.value().isDefined() ? Cell.of(limit.value()) : Cell.EMPTY,
                Cell.of(planned),
                Cell.of(limit.source())));
        if (broken && unsure) {
            findings.add(Finding.warning(
                    MAY_BE_BROKEN,
                    Text.of("limits.mayBeBroken", name, limit.value().text(), planned.text())));
        } else if (broken) {
            findings.add(Finding.error(
                    BROKEN,
                    planned.showsAs(limit.value())
                            ? Text.of("limits.justBroken", name, limit.value().text())
                            : Text.of("limits.finding", name, limit.value().text(), planned.text())));
        }
    }

    private void checkDeficit() {
        boolean broken = plan.headroom.isNegative();
        boolean unsure = plan.plan.dividendBaseAssumed() && turnsOnTheBase(plan.headroom);
        rows.add(Row.of(
                Text.of("limits.deficit"),
                Cell.of(Text.of(status(broken, unsure))),
                Cell.of(plan.minimumReserve),
                Cell.of(plan.reserve),
                Cell.of(Text.of("limits.prudence"))));
        Text message = plan.deficitLeft.isPositive()
                ? Text.of("allocation.deficitRemains", plan.deficit.text(), plan.deficitLeft.text())
                : Text.of("allocation.deficitFirst", plan.deficit.text());
        findings.add(
                broken && !unsure
                        ? Finding.error(BROKEN, message)
                        : Finding.warning(broken ? MAY_BE_BROKEN : "DEFICIT_FIRST", message));
    }

    /** A shortfall that would remain with no dividend at all does not depend on the base. */
    private boolean turnsOnTheBase(Figure headroom) {
        return headroom.plus(plan.dividend).isPositive();
    }

    private static String status(boolean broken, boolean unsure) {
        return !broken ? "limits.met" : unsure ? "limits.unsure" : "limits.broken";
    }

    private void checkDraw() {
        if (exceeds(plan.plannedDraw, plan.draw)) {
            findings.add(Finding.warning(
                    "DRAW_MISUSED",
                    plan.deficitLeft.isPositive()
                            ? Text.of("allocation.drawOverDeficit")
                            : Text.of(
                                    "allocation.drawMisused",
                                    plan.plannedDraw.minus(plan.draw).text())));
        }
        if (plan.draw.isPositive() && plan.plan.equalisationBalance() == null) {
            findings.add(Finding.warning("DRAW_UNCHECKED", Text.of("allocation.drawUnchecked")));
        }
    }

    private static boolean exceeds(Figure value, Figure limit) {
        return value.minus(limit).isPositive();
    }
}
