package org.tonthun.domain.stress.internal;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.KnownRisks;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.internal.CashAssumptions;
import org.tonthun.domain.treasury.internal.CashPlan;
import org.tonthun.domain.treasury.internal.Holdings;

/** The standing and saved tests, as a plan takes them. */
public record RisksOfAPlan(Holdings holdings, CashAssumptions cash, List<KnownRisks.Event> events)
        implements KnownRisks {
    /** A rise of rates and a run are left to the plan, where they last. */
    public static RisksOfAPlan of(StartingPoint start, List<StressTest> saved) {
        return new RisksOfAPlan(
                start.holdings(),
                start.cash(),
                Stream.concat(
                                Stream.of(StandingEvent.COUNTERPARTY, StandingEvent.LOANS, StandingEvent.ALL)
                                        .map(event ->
                                                eventOf(event.nameOn(start), new Chain(start, event.on(start), false))),
                                saved.stream().map(test -> eventOf(Text.literal(test.name()), test.on(start))))
                        .toList());
    }

    /** A year's statements alone show no events, no flows and no credit, and every debt is taken to be renewed. */
    public static RisksOfAPlan byStatements(Books year) {
        Figure none = Figure.constant(0, Unit.PERCENT);
        return new RisksOfAPlan(
                new Holdings(year, new CalendarMonth(year.year().year(), CalendarMonth.A_YEAR), List.of()),
                new CashAssumptions(
                        Collections.nCopies(CalendarMonth.A_YEAR, Holdings.NOTHING),
                        List.of(),
                        Holdings.ALL,
                        none,
                        none,
                        none,
                        null),
                List.of());
    }

    private static Event eventOf(Text name, Chain chain) {
        return new Event(name, chain.writtenOff(), chain.otherCosts());
    }

    @Override
    public Run run(Figure percent) {
        CashPlan plan = new CashPlan(holdings, cash.inARun(percent, percent, null));
        return new Run(
                plan.withdrawn(),
                plan.lowest().plus(plan.saleable()),
                holdings.unseen(List.of(Category.COOP_DEPOSIT)),
                cash.credit().stream().map(CashAssumptions.Credit::unused).toList());
    }
}
