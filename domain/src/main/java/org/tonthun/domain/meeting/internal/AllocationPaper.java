package org.tonthun.domain.meeting.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The allocation of profit, beside last year's. */
public final class AllocationPaper {
    private AllocationPaper() {}

    /** For a year with no plan that could be put to the meeting, and why. */
    public static Paper without(Text why) {
        return Paper.waiting(
                AgendaItem.ALLOCATION,
                Report.titled(Text.of(AgendaItem.ALLOCATION)).answering(why));
    }

    /** No resolution is drafted for a plan that could not be adopted. */
    public static Paper of(Proposal proposal, Books year, Limits limits, Report allocation) {
        Report facts = allocation.keeping(exhibit -> exhibit instanceof Table);
        Text when = Text.year(year.year().year());
        if (year.profit().shownSign() < 0) {
            return new Paper(
                    AgendaItem.ALLOCATION,
                    facts,
                    List.of(Text.of(
                            "meeting.resolve.loss",
                            when,
                            Paper.inWords(year.profit().negated()))),
                    List.of(year.profit()));
        }
        try {
            proposal.adoptedIn(year, limits);
        } catch (InvalidInput refused) {
            return Paper.waiting(
                    AgendaItem.ALLOCATION,
                    facts.precededBy(List.of(Finding.warning(
                            "NO_RESOLUTION",
                            Text.of(
                                    "meeting.noResolution",
                                    refused.problems().get(0).message())))));
        }
        List<Figure> parts = Stream.concat(
                        Stream.of("reserve", "leagueFee", "dividend", "refund", "bonus")
                                .map(allocation::figure),
                        proposal.funds().stream()
                                .map(fund -> Figure.constant(fund.amount(), Unit.MONEY)
                                        .labelled(Text.literal(fund.name()))))
                .filter(part -> !part.isZero())
                .toList();
        Figure profit = allocation.figure("netProfit");
        List<Text> resolution =
                new ArrayList<>(List.of(Text.of("meeting.resolve.ALLOCATION", when, Paper.inWords(profit))));
        for (Figure part : parts) {
            Text name = Objects.requireNonNull(part.label());
            BigDecimal rate = "dividend".equals(part.key())
                    ? proposal.dividendRate()
                    : "refund".equals(part.key()) && proposal.refundPaid() == null ? proposal.refundRate() : null;
            resolution.add(Text.of(
                    "meeting.part",
                    Text.count(resolution.size()),
                    rate == null ? name : Text.of("meeting.atRate", name, Text.percent(rate)),
                    Paper.inWords(part)));
        }
        Figure draw = allocation.figure("equalisationDraw");
        if (draw.isPositive()) {
            resolution.add(Text.of("meeting.resolve.draw", Paper.inWords(draw)));
        }
        return new Paper(
                AgendaItem.ALLOCATION,
                facts,
                resolution,
                Stream.concat(Stream.of(profit), parts.stream()).toList());
    }
}
