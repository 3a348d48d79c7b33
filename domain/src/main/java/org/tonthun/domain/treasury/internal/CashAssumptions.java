package org.tonthun.domain.treasury.internal;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.CashPlanRequest;

/**
 * A cash plan's inputs as figures. The plans that one report compares share them, so that each is one cell of its workbook.
 *
 * @param flows one for each of the twelve months
 * @param members the percent of members' savings at call that leaves, as {@code cooperatives} is of theirs
 * @param mostRenewed a ceiling on every renewal, a position's own too
 */
public record CashAssumptions(
        List<Figure> flows,
        List<Credit> credit,
        Figure renewal,
        Figure haircut,
        Figure members,
        Figure cooperatives,
        @Nullable Figure mostRenewed) {
    public record Credit(String lender, Figure unused) {}

    public static CashAssumptions of(CashInputs inputs, CalendarMonth start) {
        CashPlanRequest.Withdrawal run = Objects.requireNonNullElse(inputs.withdrawal(), CashInputs.NO_RUN);
        return new CashAssumptions(
                flowsOf(inputs.flows(), start),
                IntStream.range(0, inputs.creditLines().size())
                        .mapToObj(at -> creditOf(inputs.creditLines().get(at), at))
                        .toList(),
                Holdings.setting("renewal", Unit.PERCENT, inputs.renewal(), 0),
                Holdings.setting("haircut", Unit.PERCENT, inputs.haircut(), 20),
                Holdings.setting("withdrawal.members", Unit.PERCENT, run.members(), 0),
                Holdings.setting("withdrawal.cooperatives", Unit.PERCENT, run.cooperatives(), 0),
                null);
    }

    /** With its own withdrawals as conventions, since a stress test has inputs of the same names. */
    public CashAssumptions beforeAnyRun() {
        return new CashAssumptions(
                flows, credit, renewal, haircut, asPlanned(members), asPlanned(cooperatives), mostRenewed);
    }

    private static Figure asPlanned(Figure percent) {
        return Figure.fixed(Objects.requireNonNull(percent.value()), Unit.PERCENT, Text.of("cash.asPlanned"));
    }

    /** A run is never smaller than the withdrawals that are planned anyway. */
    public CashAssumptions inARun(
            @Nullable Figure ofMembers, @Nullable Figure ofCooperatives, @Nullable Figure renewedAtMost) {
        return new CashAssumptions(
                flows,
                credit,
                renewal,
                haircut,
                larger(members, ofMembers),
                larger(cooperatives, ofCooperatives),
                renewedAtMost);
    }

    private static Figure larger(Figure planned, @Nullable Figure run) {
        return run == null ? planned : planned.isZero() ? run : run.atLeast(planned);
    }

    /** The percent of a listed liability that is renewed. A loan that is paid off by instalments is not one that rolls over. */
    Figure renewalOf(Held held) {
        Figure none = Figure.constant(0, Unit.PERCENT);
        return held.failed
                ? none
                : capped(held.renewal != null ? held.renewal : held.instalmentsAYear() > 0 ? none : renewal);
    }

    Figure capped(Figure usual) {
        return mostRenewed == null ? usual : usual.atMost(mostRenewed);
    }

    private static Credit creditOf(CashPlanRequest.CreditLine line, int index) {
        return new Credit(
                line.name(),
                Figure.field(
                        "creditLines[" + index + "].unused",
                        Text.of("label.partOf", Text.of("cash.credit"), Text.literal(line.name())),
                        Unit.MONEY,
                        line.unused()));
    }

    private static List<Figure> flowsOf(List<CashPlanRequest.Flow> flows, CalendarMonth start) {
        List<List<Figure>> each = IntStream.range(0, flows.size())
                .mapToObj(at -> {
                    CashPlanRequest.Flow flow = flows.get(at);
                    Text name = Text.literal(flow.name());
                    return flow.monthly() != null
                            ? Collections.nCopies(
                                    CalendarMonth.A_YEAR,
                                    Figure.field("flows[" + at + "].monthly", name, Unit.MONEY, flow.monthly()))
                            : IntStream.range(0, CalendarMonth.A_YEAR)
                                    .mapToObj(month -> Figure.field(
                                            "flows[" + at + "].values[" + month + "]",
                                            Text.of(
                                                    "label.partOf",
                                                    name,
                                                    start.plus(month + 1).text()),
                                            Unit.MONEY,
                                            flow.values().get(month)))
                                    .toList();
                })
                .toList();
        return IntStream.range(0, CalendarMonth.A_YEAR)
                .mapToObj(month -> Holdings.sum(each.stream().map(flow -> flow.get(month)))
                        .judged(Better.NEITHER)
                        .labelled(Text.of("label.partOf", start.plus(month + 1).text(), Text.of("cash.flows"))))
                .toList();
    }
}
