package org.tonthun.web.features.dashboard;

import jakarta.enterprise.context.ApplicationScoped;
import org.tonthun.domain.books.History;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.dashboard.MonthOverview;
import org.tonthun.domain.dashboard.MonthRequest;
import org.tonthun.web.features.outlook.Outlooks;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** Gathers what the overview of a year or a month is made from. */
@ApplicationScoped
public class Dashboards {
    private final OpenBooks books;
    private final JudgedBy judgedBy;
    private final Outlooks outlooks;

    Dashboards(OpenBooks books, JudgedBy judgedBy, Outlooks outlooks) {
        this.outlooks = outlooks;
        this.books = books;
        this.judgedBy = judgedBy;
    }

    public Dashboard of(Workspace space) {
        return books.kept(space, "overview", Dashboard.class, () -> make(space));
    }

    public MonthOverview ofMonth(Workspace space) {
        return books.kept(
                space,
                "overview",
                MonthOverview.class,
                () -> MonthOverview.of(MonthRequest.of(
                        outlooks.request(space), judgedBy.budget(space).orElse(null), judgedBy.targets(space))));
    }

    private Dashboard make(Workspace space) {
        History history = books.forAdvice(space, Dashboard.YEARS_SHOWN).history();
        return Dashboard.of(
                history,
                judgedBy.scoring(space, history.last().year()),
                judgedBy.deductions(space),
                judgedBy.targets(space),
                judgedBy.limits(space).limits());
    }

    /** The page that shows a figure. */
    static Section sectionOf(String key) {
        return switch (key) {
            case "lossBroughtForward", "dividendRate.declared" -> Section.ALLOCATION;
            case "", "netProfit", "equity", "borrowing", "largestCoopDeposit", "profit.toDate" -> Section.STATEMENTS;
            case "score" -> Section.SCORECARD;
            case "profit.change", "profit.underlying" -> Section.WHY;
            case "totalAssets", "profit.month" -> Section.TRENDS;
            case "outlook", "dividendRate.affordable" -> Section.OUTLOOK;
            case "profit.variance" -> Section.BUDGET;
            case "months" -> Section.ALL_YEARS;
            case "wacc", "warr", "margin" -> Section.REALISED;
            default -> Measures.ratioOf(key).isPresent() ? Section.RATIOS : Section.SPREAD;
        };
    }
}
