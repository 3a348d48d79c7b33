package org.tonthun.domain.meeting.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.internal.BudgetProposal;
import org.tonthun.domain.budget.internal.YearBefore;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;

/** Next year's budget, beside this year's budget and actuals. */
public final class BudgetPaper {
    private BudgetPaper() {}

    public static Paper of(@Nullable Budget next, YearBefore thisYear) {
        Text year = Text.year(thisYear.year() + 1);
        if (next == null) {
            return Paper.waiting(
                    AgendaItem.BUDGET,
                    Report.titled(Text.of(AgendaItem.BUDGET)).answering(Text.of("meeting.noBudget", year)));
        }
        BudgetProposal proposal = new BudgetProposal(next.lines(), thisYear);
        List<Text> resolution =
                new ArrayList<>(List.of(Text.of("meeting.resolve.BUDGET", year, Paper.inWords(proposal.expense()))));
        if (!proposal.capital().isZero()) {
            resolution.add(Text.of("meeting.resolve.capital", Paper.inWords(proposal.capital())));
        }
        if (!proposal.income().isZero()) {
            resolution.add(Text.of("meeting.resolve.income", Paper.inWords(proposal.income())));
        }
        return new Paper(
                AgendaItem.BUDGET,
                proposal.report().keeping(exhibit -> !exhibit.key().equals("budgetTotals")),
                resolution,
                List.of(proposal.income(), proposal.expense(), proposal.capital()));
    }
}
